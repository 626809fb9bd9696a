//! Checks the arguments of `printf` and its kin against their format.

use glsl_front_source::Span;

use super::Checker;
use crate::ast::{ExprId, ExprKind, Literal};
use crate::codes;
use crate::symbols::Type;

/// The letters that end a conversion. What stands between `%` and one of them is not looked at.
const CONVERSIONS: &str = "cdefgimnopsuvxX";

impl Checker<'_> {
    pub(super) fn check_format(&mut self, call: Span, format: ExprId, args: &[ExprId]) {
        let ExprKind::Literal(Literal::String(text)) = &self.ast[format].kind else {
            let message =
                "the format is not a literal, so nothing checks that the arguments match it";
            self.fault(codes::UNCHECKED_FORMAT, self.span(format), message);
            return;
        };
        let letters = conversions(text);
        if letters.len() != args.len() {
            let message = format!(
                "the number of values is {}, but the format asks for {}",
                args.len(),
                letters.len()
            );
            self.fault(codes::FORMAT_MISMATCH, call, message);
            return;
        }
        for (&letter, &arg) in letters.iter().zip(args) {
            let fitting = match self.ty(arg).element() {
                Type::INT => "dioxX",
                Type::STRING | Type::CLOSURE => "s",
                ty if ty.is_numeric() => "gfecmnpv",
                _ => "",
            };
            if !letter.is_some_and(|letter| fitting.contains(letter)) {
                let ty = self.name_of(self.ty(arg));
                let message = match fitting.chars().next() {
                    Some(usual) => {
                        format!("the format does not fit this `{ty}`, which needs `%{usual}`")
                    }
                    None => format!("no format can print a `{ty}`"),
                };
                self.fault(codes::FORMAT_MISMATCH, self.span(arg), message);
            }
        }
    }
}

/// The letter of each conversion; none for one that the end of the format cuts short.
fn conversions(format: &str) -> Vec<Option<char>> {
    let mut letters = Vec::new();
    let mut chars = format.chars().peekable();
    while chars.any(|c| c == '%') {
        if chars.next_if_eq(&'%').is_none() {
            letters.push(chars.find(|&c| CONVERSIONS.contains(c)));
        }
    }
    letters
}
