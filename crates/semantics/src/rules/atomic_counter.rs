//! The bindings and offsets of atomic counters (GLSL 4.60, section 4.4.6).

use glsl_front_source::Span;
use glsl_front_symbols::{Contents, LayoutEntry, Qualifiers, SymbolId};

use crate::{
    checker::Checker,
    codes,
    linkage::{Run, Series},
};

impl Checker<'_> {
    fn counter_binding(&mut self, qualifiers: &Qualifiers, span: Span) -> Option<u32> {
        if !qualifiers.may_have("binding") && !self.is_vulkan() {
            self.error(
                codes::MISSING_BINDING,
                span,
                "an atomic counter needs `layout(binding = ...)`",
            );
        }
        let binding = qualifiers.layout.binding()?;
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

    pub(crate) fn set_counter_default(&mut self, qualifiers: &Qualifiers, span: Span) {
        let binding = self.counter_binding(qualifiers, span);
        if let Some((binding, offset)) = binding.zip(qualifiers.layout.offset()) {
            self.interface.next_counters.insert(binding, offset.into());
        }
    }

    pub(super) fn check_atomic_counter(&mut self, id: SymbolId) {
        let symbol = &self.table[id];
        let (ty, qualifiers, span) = (symbol.ty.clone(), symbol.qualifiers.clone(), symbol.span);
        if ty.holds(Contents::UNSIZED) {
            self.check_sized(&ty, span, "an array of atomic counters");
        }
        let Some(binding) = self.counter_binding(&qualifiers, span) else { return };
        let (layout, next) = (&qualifiers.layout, &mut self.interface.next_counters);
        let start = layout.offset().map(u64::from).or(next.get(&binding).copied()).unwrap_or(0);
        let end = start.saturating_add(ty.counter_bytes());
        next.insert(binding, end);
        if !start.is_multiple_of(ty.innermost().counter_bytes()) {
            self.error(
                codes::BAD_OFFSET,
                span,
                format!("the offset of an atomic counter must be a multiple of 4, but is {start}"),
            );
        } else if let Err(Run { owner: other, .. }) =
            self.linkage.runs.claim(Series::Counters { binding }, start..end, id)
        {
            self.error_about(
                codes::OVERLAP,
                span,
                format!("this counter overlaps `{}`", self.table[other].name),
                other,
            );
        } else {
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
            let offset = LayoutEntry::implied("offset", start.try_into().ok());
            let implied = layout.offset().is_none().then_some(offset);
            self.table.symbol_mut(id).qualifiers.layout =
                implied.into_iter().chain(layout.entries().iter().cloned()).collect();
        }
    }
}
