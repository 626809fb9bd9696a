//! `offset` and `align` on the members of a block (GLSL 4.60, section 4.4.5).

use glsl_front_symbols::{Contents, Layout, MatrixOrder, StructType, SymbolId};

use crate::{checker::Checker, codes, linkage::Runs};

impl Checker<'_> {
    pub(super) fn check_offsets(&mut self, definition: &StructType, block: &Layout) {
        let members = definition.members();
        let mut placed = members.iter().flat_map(|member| member.qualifiers.layout.entries());
        let Some(first) = placed.find(|entry| matches!(entry.name.as_str(), "offset" | "align"))
        else {
            return;
        };
        let Some(packing) = block.packing().filter(|packing| packing.is_explicit()) else {
            return self.error(
                codes::BAD_LAYOUT,
                first.span,
                format!("`{}` needs a block that is `std140` or `std430`", first.name),
            );
        };
        if members.iter().any(|member| member.ty.holds(Contents::ERROR)) {
            return;
        }
        // Where a descriptor's block leaves its packing out, the reference compiler checks no alignment.
        let is_unchecked = block.get(packing.name()).is_some_and(|entry| entry.is_implied)
            && !block.is_push_constant()
            && !block.is_shader_record();
        let mut taken = Runs::<(), SymbolId>::default();
        let mut previous_end = 0;
        for (member, placement) in definition.placements(packing, MatrixOrder::ColumnMajor) {
            let (start, extent) = (placement.offset, placement.extent);
            let end = start.saturating_add(extent.size.max(1));
            let written = member.qualifiers.layout.get("offset");
            let offset = written.and_then(|entry| entry.value).map_or(start, u64::from);
            let alignment = extent.alignment;

            let is_aligned = offset.is_multiple_of(alignment);
            let fault = if !is_aligned {
                Some(format!("must be a multiple of {alignment}, the alignment of `{}`", member.ty))
            } else if let Some(other) = taken.overlapping((), start..end) {
                Some(format!("makes it overlap `{}`", self.table[other.owner].name))
            } else {
                (offset < previous_end && !self.is_spirv())
                    .then(|| format!("lies before {previous_end}, the end of the member before it"))
            };
            if let Some(fault) = fault {
                let span = written.map_or(member.span, |entry| entry.span);
                let code =
                    if is_unchecked && !is_aligned { codes::BENT_RULE } else { codes::BAD_OFFSET };
                self.error(code, span, format!("offset {offset} of `{}` {fault}", member.name));
            } else if let Some(owner) = member.symbol {
                _ = taken.claim((), start..end, owner);
            }
            previous_end = end;
        }
    }
}
