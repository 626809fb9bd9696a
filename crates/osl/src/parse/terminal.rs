//! The terminals that messages ask about. The generated parser gives them as text, which is read only here.

macro_rules! terminals {
    ($($variant:ident = $spelling:literal,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) enum Terminal {
            $($variant,)+
        }

        /// Each as the grammar spells it, without quotes.
        const SPELLINGS: &[(&str, Terminal)] = &[$(($spelling, Terminal::$variant),)+];
    };
}

terminals! {
    Type = "TYPE",
    Name = "NAME",
    Int = "INT",
    Float = "FLOAT",
    Additive = "ADDITIVE",
    Closure = "closure",
    If = "if",
    Output = "output",
    Struct = "struct",
    While = "while",
    OpenParen = "(",
    CloseParen = ")",
    OpenBracket = "[",
    CloseBracket = "]",
    OpenMetadata = "[[",
    OpenBlock = "{",
    CloseBlock = "}",
    Semicolon = ";",
    OpenList = "list {",
    CloseList = "list }",
    ForSemicolon = "for ;",
    Comma = ",",
    Colon = ":",
    Assign = "=",
}

impl Terminal {
    /// The terminal that the parser calls `name`, if it is one of these.
    pub(super) fn named(name: &str) -> Option<Terminal> {
        let name = name.trim_matches('"');
        SPELLINGS.iter().find(|(spelling, _)| *spelling == name).map(|&(_, terminal)| terminal)
    }
}

#[cfg(test)]
mod tests {
    use super::{SPELLINGS, Terminal};

    #[test]
    fn the_grammar_has_each_terminal() {
        let lines = include_str!("../osl.lalrpop").lines();
        let declared = lines.filter_map(|line| Some(line.split_once(" => Tok::")?.0.trim()));
        assert_eq!(declared.filter_map(Terminal::named).count(), SPELLINGS.len());
    }
}
