//! `xfb_buffer`, `xfb_offset`, `xfb_stride` and `stream` (GLSL 4.60, sections 4.4.2.1 and 4.4.2.3).

use glsl_front_symbols::{
    Contents, Layout, MatrixOrder, Packing, Qualifiers, StructType, SymbolId, Type,
};

use crate::{checker::Checker, codes, linkage::Series};

/// The bytes that `ty` takes in a feedback buffer, and what its offset is a multiple of.
fn size_and_alignment(ty: &Type) -> (u64, u64) {
    let extent = ty.extent(Packing::Scalar, MatrixOrder::ColumnMajor);
    (extent.size.checked_next_multiple_of(extent.alignment).unwrap_or(u64::MAX), extent.alignment)
}

fn buffer_of(layout: &Layout) -> u32 {
    layout.value("xfb_buffer").unwrap_or(0)
}

impl Checker<'_> {
    pub(super) fn capture_variable(&mut self, id: SymbolId) {
        let mut qualifiers = self.table[id].qualifiers.clone();
        self.inherit_defaults(&mut qualifiers);
        self.set_stride(&qualifiers.layout);
        if let Some(offset) = qualifiers.layout.value("xfb_offset") {
            self.capture(id, buffer_of(&qualifiers.layout), offset.into());
        }
        self.table.symbol_mut(id).qualifiers = qualifiers;
    }

    pub(super) fn capture_block(&mut self, block: SymbolId, definition: &StructType) {
        let layout = self.table[block].qualifiers.layout.clone();
        self.set_stride(&layout);
        let captures_all = layout.has("xfb_offset");
        let mut next = layout.value("xfb_offset").map(u64::from);
        for (index, member) in definition.members().iter().enumerate() {
            self.set_stride(&member.qualifiers.layout);
            let written = member.qualifiers.layout.value("xfb_offset").map(u64::from);
            let following = next.filter(|_| captures_all).map(|next| match index {
                0 => next,
                _ => {
                    next.checked_next_multiple_of(size_and_alignment(&member.ty).1).unwrap_or(next)
                }
            });
            next = written.or(following).map(|offset| {
                self.capture(member.symbol.unwrap_or(block), buffer_of(&layout), offset)
            });
        }
    }

    /// Returns the offset after the captured value.
    fn capture(&mut self, output: SymbolId, buffer: u32, offset: u64) -> u64 {
        let (ty, span) = (&self.table[output].ty.clone(), self.table[output].span);
        let (size, alignment) = size_and_alignment(ty);
        let end = offset.saturating_add(size);
        if ty.holds(Contents::ERROR) || !self.check_sized(ty, span, "`xfb_offset`") {
            return end;
        }
        if !offset.is_multiple_of(alignment) {
            self.error(
                codes::BAD_OFFSET,
                span,
                format!(
                    "the `xfb_offset` of `{ty}` must be a multiple of {alignment}, but is {offset}"
                ),
            );
        } else if self.linkage.runs.claim(Series::Feedback { buffer }, offset..end, output).is_err()
        {
            self.error(
                codes::OVERLAP,
                span,
                format!("`xfb_offset` {offset} overlaps another output of buffer {buffer}"),
            );
        } else if let Some(&(stride, _)) = self.linkage.strides.get(&buffer)
            && end > stride
        {
            self.error(
                codes::FAILS_TO_LINK,
                span,
                format!("this output ends at {end}, after the `xfb_stride` of {stride}"),
            );
        }
        end
    }

    pub(crate) fn set_stride(&mut self, layout: &Layout) {
        let Some((stride, span)) =
            layout.get("xfb_stride").and_then(|entry| Some((u64::from(entry.value?), entry.span)))
        else {
            return;
        };
        let (buffer, limit) =
            (buffer_of(layout), self.builtin_limit("gl_MaxTransformFeedbackInterleavedComponents"));
        let is_new = !self.linkage.strides.contains_key(&buffer);
        let (first, _) = *self.linkage.strides.entry(buffer).or_insert((stride, span));
        let overflow = self.linkage.runs.overlapping(Series::Feedback { buffer }, stride..u64::MAX);
        if first != stride {
            self.error(
                codes::CONFLICTING_LAYOUTS,
                span,
                format!("buffer {buffer} already has the `xfb_stride` {first}"),
            );
        } else if let Some(limit) = limit.filter(|&limit| stride / 4 > limit.into()) {
            self.error(
                codes::RESOURCE_LIMIT,
                span,
                format!("`xfb_stride` holds at most {limit} components of 4 bytes"),
            );
        } else if is_new && !stride.is_multiple_of(4) {
            self.error(
                codes::FAILS_TO_LINK,
                span,
                format!("`xfb_stride` must be a multiple of 4, but is {stride}"),
            );
        } else if let Some(end) = overflow.filter(|_| is_new).map(|run| run.end) {
            self.error(
                codes::FAILS_TO_LINK,
                span,
                format!("`xfb_stride` is {stride}, but an output of buffer {buffer} ends at {end}"),
            );
        }
    }

    pub(super) fn check_member_keeps_buffer_and_stream(
        &mut self,
        member: &Qualifiers,
        block: &Qualifiers,
    ) {
        for entry in ["xfb_buffer", "stream"].iter().filter_map(|name| member.layout.get(name)) {
            let inherited = block.layout.value(&entry.name).unwrap_or(0);
            if entry.value.is_some_and(|value| value != inherited) {
                self.error(
                    codes::CONFLICTING_LAYOUTS,
                    entry.span,
                    format!("a member must keep the `{}` of its block, {inherited}", entry.name),
                );
            }
        }
    }
}
