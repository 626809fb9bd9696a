//! The bindings and offsets of atomic counters (GLSL 4.60, section 4.4.6).

use glsl_front_source::Span;
use glsl_front_source::hash::HashMap;
use glsl_front_symbols::{Contents, Layout, LayoutEntry, SymbolId};

use super::{layout::may_have, ranges::Ranges};
use crate::{checker::Checker, codes};

#[derive(Debug, Default)]
pub(super) struct Counters {
    /// Where the next counter of each binding goes.
    next: HashMap<u32, u64>,
    taken: Ranges,
}

impl Checker<'_> {
    fn counter_binding(&mut self, layout: &Layout, span: Span) -> Option<u32> {
        if !may_have(layout, "binding") && !self.is_vulkan() {
            self.error(
                codes::MISSING_BINDING,
                span,
                "an atomic counter needs `layout(binding = ...)`",
            );
        }
        let binding = layout.binding()?;
        if let Some(limit) =
            self.builtin_limit("gl_MaxAtomicCounterBindings").filter(|&limit| binding >= limit)
        {
            self.error(
                codes::RESOURCE_LIMIT,
                span,
                format!(
                    "the binding must be below `gl_MaxAtomicCounterBindings`, which is {limit}"
                ),
            );
        }
        Some(binding)
    }

    pub(super) fn set_counter_default(&mut self, layout: &Layout, span: Span) {
        if let Some((binding, offset)) = self.counter_binding(layout, span).zip(layout.offset()) {
            self.interface.counters.next.insert(binding, offset.into());
        }
    }

    pub(super) fn check_atomic_counter(&mut self, id: SymbolId) {
        let symbol = &self.table[id];
        let (ty, layout, span) = (symbol.ty.clone(), symbol.qualifiers.layout.clone(), symbol.span);
        if ty.holds(Contents::UNSIZED) {
            self.check_sized(&ty, span, "an array of atomic counters");
        }
        let Some(binding) = self.counter_binding(&layout, span) else { return };
        let counters = &mut self.interface.counters;
        let start =
            layout.offset().map(u64::from).or(counters.next.get(&binding).copied()).unwrap_or(0);
        let end = start.saturating_add(ty.counter_bytes());
        counters.next.insert(binding, end);
        let clash = counters.taken.overlapping(binding, start..end).map(|run| run.owner);
        if !start.is_multiple_of(ty.innermost().counter_bytes()) {
            self.error(
                codes::BAD_OFFSET,
                span,
                format!("the offset of an atomic counter must be a multiple of 4, but is {start}"),
            );
        } else if let Some(other) = clash {
            self.error_about(
                codes::OVERLAP,
                span,
                format!("this counter overlaps `{}`", self.table[other].name),
                other,
            );
        } else {
            counters.taken.insert(binding, start..end, id);
            if let Some(limit) = self
                .builtin_limit("gl_MaxAtomicCounterBufferSize")
                .filter(|&limit| end > limit.into())
            {
                self.error(
                    codes::BENT_RULE,
                    span,
                    format!(
                        "this counter ends at {end}, but `gl_MaxAtomicCounterBufferSize` is {limit}"
                    ),
                );
            }
            let offset = LayoutEntry::new("offset".into(), start.try_into().ok(), Span::NONE);
            let implied = layout.offset().is_none().then_some(offset);
            self.table.symbol_mut(id).qualifiers.layout =
                implied.into_iter().chain(layout.entries().iter().cloned()).collect();
        }
    }
}
