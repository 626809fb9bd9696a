//! No function may call itself, directly or not (GLSL 4.60, section 6.1.1).

use glsl_front_source::Diagnostic;
use glsl_front_symbols::{Reference, ReferenceKind, SymbolId};

use crate::{checker::Checker, codes, linkage::find_cycles};

const MOST_CALLERS_SHOWN: usize = 8;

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
        let calls_from = |function| {
            let first = calls.partition_point(|call| call.within < Some(function));
            let own = calls[first..].iter().take_while(move |call| call.within == Some(function));
            own.map(|call| (call, call.symbol))
        };
        let callers = calls.iter().filter_map(|call| call.within);
        find_cycles(callers, calls_from, |call, cycle| self.recursion(call, cycle));
    }

    fn recursion(&mut self, call: &Reference, cycle: &[SymbolId]) {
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
                .map(|&id| format!("`{}`", self.table[id].name))
                .collect();
            let more = if cycle.len() > MOST_CALLERS_SHOWN + 1 { " and others" } else { "" };
            diagnostic =
                diagnostic.with_note(format!("it does so through {}{more}", names.join(", ")));
        }
        self.report(diagnostic);
    }
}
