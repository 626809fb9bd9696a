//! Runs the parse tables that LALRPOP makes. Start at [`Parser::feed`].
//!
//! It stands in for LALRPOP's own loop for three reasons. It takes a chain of rules that only pass
//! a value on, such as the sixteen from a name to an expression, in one step. It keeps no error
//! value on the stack, which would make every entry several times as large. And it lets error
//! recovery [try](Parser::reach) a repair before making it.
//!
//! `cargo xtask codegen` adds the [`Tables`] to a grammar that has the line `// driver: lr`. Such a
//! grammar has `()` as its location, and ends its start rule with a terminal for the end of input.

/// The tables of one grammar. States, terminals, nonterminals and rules are indices.
#[derive(Debug)]
pub struct Tables {
    /// The names of the terminals.
    pub terminals: &'static [&'static str],
    /// The number of nonterminals.
    pub nonterminals: usize,
    /// By state and terminal: `state + 1` to shift, `-(rule + 1)` to reduce, or 0 for an error.
    pub actions: &'static [i16],
    /// By rule: its length, and the nonterminal that it makes.
    pub rules: &'static [(u8, u8)],
    /// By state and nonterminal: the next state.
    pub gotos: &'static [u16],
    /// By state and nonterminal: a row of `shortcuts`.
    pub shortcut_rows: &'static [u16],
    /// By row and terminal: the nonterminal that is left after all rules that pass a value on.
    pub shortcuts: &'static [u8],
}

impl Tables {
    #[inline]
    fn action(&self, state: u16, terminal: u8) -> i16 {
        self.actions[usize::from(state) * self.terminals.len() + usize::from(terminal)]
    }

    /// The state after `nonterminal` is made in `state`, with `terminal` next.
    #[inline]
    fn goto(&self, state: u16, nonterminal: u8, terminal: u8) -> u16 {
        let cells = usize::from(state) * self.nonterminals;
        let row = usize::from(self.shortcut_rows[cells + usize::from(nonterminal)]);
        let made = self.shortcuts[row * self.terminals.len() + usize::from(terminal)];
        self.gotos[cells + usize::from(made)]
    }
}

/// The numbers of the first and the last token that a rule covers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extent {
    /// The first token.
    pub first: u32,
    /// The last token.
    pub last: u32,
}

/// A grammar's tables, and the stack of values that its actions work on.
pub trait Actions {
    /// The tables.
    const TABLES: &'static Tables;
    /// Pushes the value of the token numbered `token`.
    fn shift(&mut self, terminal: u8, token: u32);
    /// Runs the action of `rule`, which is never an empty one.
    fn reduce(&mut self, rule: i16, extent: Extent);
    /// Drops all but the lowest `depth` values.
    fn truncate(&mut self, depth: usize);
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    state: u16,
    first: u32,
}

/// The state of a parse, together with its actions.
#[derive(Debug)]
pub struct Parser<A> {
    /// The actions.
    pub actions: A,
    /// The start state, then an entry for each value.
    stack: Vec<Entry>,
    last: u32,
    deepest: usize,
}

/// The most reductions that [`Parser::reach`] does, so that a trial takes constant time.
const TRIAL_STEPS: usize = 1024;

impl<A: Actions> Parser<A> {
    /// A parser in the start state.
    pub fn new(actions: A) -> Self {
        let mut stack = Vec::with_capacity(64);
        stack.push(Entry { state: 0, first: 0 });
        Parser { actions, stack, last: 0, deepest: 0 }
    }

    /// Takes the token numbered `token`, or returns `false` if the grammar has no place for it.
    #[inline(always)]
    pub fn feed(&mut self, terminal: u8, token: u32) -> bool {
        let mut state = self.stack[self.stack.len() - 1].state;
        loop {
            let action = A::TABLES.action(state, terminal);
            if action > 0 {
                self.stack.push(Entry { state: action.cast_unsigned() - 1, first: token });
                self.deepest = self.deepest.max(self.stack.len());
                self.last = token;
                self.actions.shift(terminal, token);
                return true;
            } else if action == 0 {
                return false;
            }
            let (length, nonterminal) = A::TABLES.rules[!action as usize];
            let top = self.stack.len() - usize::from(length);
            state = A::TABLES.goto(self.stack[top - 1].state, nonterminal, terminal);
            self.stack[top].state = state;
            let extent = Extent { first: self.stack[top].first, last: self.last };
            self.stack.truncate(top + 1);
            self.actions.reduce(!action, extent);
        }
    }

    /// Makes the token that was fed last stand for all tokens up to `last`.
    pub fn stretch_to(&mut self, last: u32) {
        self.last = last;
    }

    /// The number of values on the stack.
    pub fn depth(&self) -> usize {
        self.stack.len() - 1
    }

    /// At least the greatest depth so far.
    pub fn deepest(&self) -> usize {
        self.deepest
    }

    /// The first token that [`rewind(depth)`](Self::rewind) would undo, if any.
    pub fn first_token_above(&self, depth: usize) -> Option<u32> {
        self.stack.get(depth + 1).map(|entry| entry.first)
    }

    /// Forgets all but the lowest `depth` values.
    pub fn rewind(&mut self, depth: usize) {
        if let Some(first) = self.first_token_above(depth) {
            self.last = first.saturating_sub(1);
            self.stack.truncate(depth + 1);
            self.actions.truncate(depth);
        }
    }

    /// How many of `terminals` the parser would take after a rewind to `depth`. Changes nothing.
    pub fn reach(&self, depth: usize, terminals: impl IntoIterator<Item = u8>) -> usize {
        let (mut kept, mut added) = (&self.stack[..=depth], Vec::new());
        let top = |kept: &[Entry], added: &[u16]| {
            added.last().copied().unwrap_or(kept[kept.len() - 1].state)
        };
        let (mut taken, mut steps) = (0, 0);
        for terminal in terminals {
            let mut action = A::TABLES.action(top(kept, &added), terminal);
            while action < 0 {
                steps += 1;
                if steps > TRIAL_STEPS {
                    // The terminal ends a very deep construct, so it is most likely in its place.
                    return taken + 1;
                }
                let (length, nonterminal) = A::TABLES.rules[!action as usize];
                let from_added = usize::from(length).min(added.len());
                added.truncate(added.len() - from_added);
                kept = &kept[..kept.len() - (usize::from(length) - from_added)];
                let state = A::TABLES.goto(top(kept, &added), nonterminal, terminal);
                added.push(state);
                action = A::TABLES.action(state, terminal);
            }
            if action == 0 {
                break;
            }
            added.push(action.cast_unsigned() - 1);
            taken += 1;
        }
        taken
    }
}
