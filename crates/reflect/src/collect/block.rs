//! Lays out the members of a block.

use glsl_front_symbols::{
    self as symbols, MatrixOrder, Packing, Placement, Storage, StructType, Type,
};

use super::{Collector, TooLarge, array_sizes, descriptor_count};
use crate::model::{Access, Block, BlockKind, Member};
use crate::unit::Global;

/// What a member takes from the block or member around it.
#[derive(Clone, Copy)]
struct Holder {
    packing: Packing,
    order: MatrixOrder,
    offset: u64,
    is_writable: bool,
    /// The access and the use of the block's own member that this one lies in.
    inherited: Option<(Access, bool)>,
}

impl<'a> Collector<'a> {
    pub(super) fn block(
        &mut self,
        global: Global<'a>,
        definition: &StructType,
        kind: BlockKind,
    ) -> Result<Block, TooLarge> {
        self.make_room(&global.symbol.name, global.ty(), 0)?;
        let layout = global.layout();
        let holder = Holder {
            packing: layout.packing().unwrap_or(Packing::Shared),
            order: layout.matrix_order().unwrap_or_default(),
            offset: 0,
            is_writable: global.storage() == Some(Storage::Buffer)
                && kind != BlockKind::ShaderRecord,
            inherited: None,
        };
        let definition = self.with_sized_members(definition);
        let members = self.members(&definition, holder)?;
        let end = |member: &Member| Some(member.offset?.saturating_add(member.size?));
        let any = |can: fn(Access) -> bool| members.iter().any(|member| can(member.access));
        let instance_type = self.sized(global.ty(), Some(global.object().0));
        Ok(Block {
            name: global.symbol.name.clone(),
            kind,
            instance: global.instance.map(|(_, instance)| instance.name.clone()),
            array: array_sizes(&instance_type),
            count: descriptor_count(&instance_type),
            set: self.set(layout).filter(|_| kind.is_descriptor()),
            binding: layout.binding(),
            packing: holder.packing,
            size: members.iter().filter_map(end).max(),
            alignment: (holder.packing.is_explicit())
                .then(|| definition.extent(holder.packing, holder.order).alignment),
            access: Access::new(any(Access::can_read), any(Access::can_write)),
            qualifiers: global.qualifiers().clone(),
            is_used: self.is_used(global.id),
            members,
            symbol: global.id,
        })
    }

    /// An array that is sized by its use moves the members after it.
    pub(super) fn with_sized_members(&self, block: &StructType) -> StructType {
        let mut members = block.members().to_vec();
        for member in &mut members {
            member.ty = self.sized(&member.ty, member.symbol);
        }
        StructType::new(None, true, members)
    }

    /// Recurses as deeply as structs nest, which the `nesting` limit bounds.
    fn members(&mut self, of: &StructType, holder: Holder) -> Result<Vec<Member>, TooLarge> {
        let mut members = Vec::with_capacity(of.members().len());
        for (declared, placement) in of.placements(holder.packing, holder.order) {
            self.make_room(&declared.name, &declared.ty, 0)?;
            let mut member = self.member(declared, &placement, holder);
            if let Some(inner) = declared.ty.innermost().as_struct() {
                let offset = holder.offset.saturating_add(placement.offset);
                let inherited = Some((member.access, member.is_used));
                let holder = Holder { order: placement.order, offset, inherited, ..holder };
                member.members = self.members(inner, holder)?;
            }
            members.push(member);
        }
        Ok(members)
    }

    fn member(&self, declared: &symbols::Member, placement: &Placement, holder: Holder) -> Member {
        let (ty, extent) = (&declared.ty, placement.extent);
        let known = |number: u64| holder.packing.is_explicit().then_some(number);
        let (access, is_used) = holder.inherited.unwrap_or_else(|| {
            let is_used = declared.symbol.is_some_and(|symbol| self.is_used(symbol));
            (Access::of(&declared.qualifiers, holder.is_writable), is_used)
        });
        let align = declared.qualifiers.layout.align().map_or(1, u64::from);
        let mut array_strides = ty.array_strides(holder.packing, placement.order);
        array_strides.retain(|_| holder.packing.is_explicit());
        Member {
            name: declared.name.clone(),
            ty: ty.clone(),
            array: array_sizes(ty),
            offset: known(placement.offset),
            absolute_offset: known(holder.offset.saturating_add(placement.offset)),
            size: known(extent.size),
            alignment: known(extent.alignment.max(align)),
            array_stride: extent.array_stride.and_then(known),
            array_strides,
            matrix_stride: extent.matrix_stride.and_then(known),
            is_row_major: placement.order == MatrixOrder::RowMajor
                && matches!(ty.innermost(), Type::Matrix { .. }),
            access,
            is_used,
            members: Vec::new(),
            symbol: declared.symbol,
        }
    }
}
