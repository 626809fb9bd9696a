//! No function may call itself, directly or not (GLSL 4.60, section 6.1.1).

use glsl_front_source::Diagnostic;
use glsl_front_symbols::{Reference, ReferenceKind, SymbolId};

use crate::{checker::Checker, codes};

const MOST_CALLERS_SHOWN: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    Unseen,
    /// It is on the path, at this depth.
    Open(usize),
    Done,
}

impl Checker<'_> {
    pub(crate) fn check_recursion(&mut self) {
        let is_call = |call: &&Reference| {
            call.kind == ReferenceKind::Call
                && call.within.is_some()
                && !self.table[call.symbol].is_builtin
        };
        let calls = self.table.references().iter().filter(is_call);
        // A cycle needs a call of a function that was not declared before its caller.
        if calls.clone().all(|call| Some(call.symbol) < call.within) {
            return;
        }
        let mut calls: Vec<Reference> = calls.copied().collect();
        calls.sort_by_key(|call| call.within);
        let first_call =
            |function: SymbolId| calls.partition_point(|call| call.within < Some(function));
        let mut visits = vec![Visit::Unseen; self.table.iter().len()];
        for start in calls.iter().filter_map(|call| call.within) {
            if visits[start.index()] != Visit::Unseen {
                continue;
            }
            visits[start.index()] = Visit::Open(0);
            let mut path = vec![(start, first_call(start))];
            while let Some((caller, next)) = path.last_mut() {
                let Some(call) = calls.get(*next).filter(|call| call.within == Some(*caller))
                else {
                    visits[caller.index()] = Visit::Done;
                    path.pop();
                    continue;
                };
                *next += 1;
                match visits[call.symbol.index()] {
                    Visit::Unseen => {
                        visits[call.symbol.index()] = Visit::Open(path.len());
                        path.push((call.symbol, first_call(call.symbol)));
                    }
                    Visit::Open(depth) => {
                        self.recursion(call, &path[depth..]);
                        // One report for each function, however many calls lead back to it.
                        visits[call.symbol.index()] = Visit::Done;
                    }
                    Visit::Done => {}
                }
            }
        }
    }

    fn recursion(&mut self, call: &Reference, cycle: &[(SymbolId, usize)]) {
        let callee = &self.table[call.symbol];
        let span = if call.span.is_none() { callee.span } else { call.span };
        let mut diagnostic = Diagnostic::new(
            codes::RECURSION,
            span,
            format!("`{}` calls itself, and GLSL has no recursion", callee.name),
        );
        if cycle.len() > 1 {
            let names: Vec<_> = cycle
                .iter()
                .skip(1)
                .take(MOST_CALLERS_SHOWN)
                .map(|&(id, _)| format!("`{}`", self.table[id].name))
                .collect();
            let more = if cycle.len() > MOST_CALLERS_SHOWN + 1 { " and others" } else { "" };
            diagnostic =
                diagnostic.with_note(format!("it does so through {}{more}", names.join(", ")));
        }
        self.report(diagnostic);
    }
}
