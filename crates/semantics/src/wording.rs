//! Phrases that many messages share.

use glsl_front_ast::ExprId;

use crate::checker::Checker;

/// "1 member" or "2 members".
pub(crate) fn count(number: impl TryInto<u64>, noun: &str) -> String {
    match number.try_into().unwrap_or(u64::MAX) {
        1 => format!("1 {noun}"),
        number => format!("{number} {noun}s"),
    }
}

impl Checker<'_> {
    /// The types of `args`, as in "`(vec3, float)`".
    pub(crate) fn argument_types(&self, args: &[ExprId]) -> String {
        const MOST_SHOWN: usize = 16;
        let mut types: Vec<_> =
            args.iter().take(MOST_SHOWN).map(|&argument| self.ty(argument).to_string()).collect();
        types.extend((args.len() > MOST_SHOWN).then(|| "...".to_owned()));
        format!("`({})`", types.join(", "))
    }
}
