//! Builds the [`Reflection`] of a shader from its symbol table. Start at [`reflect`].
//!
//! Invariant: the result is no larger than the `reflected_members` limit allows, although structs
//! that hold each other twice spell out exponentially many members.

mod block;
mod variable;

use std::cell::OnceCell;

use glsl_front_source::hash::HashSet;
use glsl_front_source::{Limit, Reporter, Span};
use glsl_front_symbols::{
    GroupSizing, Layout, ScopeId, Size, Stage, Storage, SymbolId, SymbolKind, Target, Type,
};

use crate::model::{
    Access, BlockKind, Reflection, Resource, ResourceKind, SpecializationConstant, WorkGroup,
};
use crate::unit::{Global, Unit};

/// A name, a type or a value counts as one more member for each stretch of this many bytes.
const BYTES_PER_MEMBER: usize = 128;

/// Lists the interface of `unit`. There is none if it goes past a limit, which is reported.
pub fn reflect(unit: Unit<'_>, reporter: &mut Reporter) -> Option<Reflection> {
    let limit = reporter.limits().reflected_members();
    let reached = unit.main().map(|main| unit.symbols().reachable_from(main)).unwrap_or_default();
    let mut collector = Collector { unit, reached, variably_indexed: OnceCell::new(), room: limit };
    let overflow = |span| reporter.limit_exceeded(Limit::ReflectedMembers, span, unit.sources);
    collector.collect().map_err(overflow).ok()
}

/// The result would go past the limit.
struct TooLarge;

struct Collector<'a> {
    unit: Unit<'a>,
    /// What `main` reaches, sorted.
    reached: Vec<SymbolId>,
    variably_indexed: OnceCell<HashSet<SymbolId>>,
    /// How many more members may be listed.
    room: usize,
}

impl<'a> Collector<'a> {
    /// Fails with the place of the declaration that does not fit.
    fn collect(&mut self) -> Result<Reflection, Span> {
        let (environment, input_layout) =
            (self.unit.environment(), self.unit.stage_layout(Storage::In));
        let has_groups =
            matches!(environment.stage(), Some(Stage::Compute | Stage::Task | Stage::Mesh));
        let is_size_known = input_layout.sizes_group(GroupSizing::Fixed)
            || has_groups
                && !input_layout.sizes_group(GroupSizing::Variable)
                && !input_layout.sizes_group(GroupSizing::ShadingRate);
        let mut reflection = Reflection {
            environment,
            inputs: Vec::new(),
            outputs: Vec::new(),
            uniforms: Vec::new(),
            resources: Vec::new(),
            blocks: Vec::new(),
            buffer_references: Vec::new(),
            shader_records: Vec::new(),
            specialization_constants: Vec::new(),
            variables: Vec::new(),
            builtins: Vec::new(),
            work_group: is_size_known.then(|| WorkGroup::of(&input_layout)),
            input_layout,
            output_layout: self.unit.stage_layout(Storage::Out),
        };
        for global in self.unit.globals().into_iter().filter(|global| !global.symbol.is_builtin) {
            self.add(global, &mut reflection).map_err(|TooLarge| global.symbol.span)?;
        }
        for (id, symbol) in self.unit.symbols().iter().filter(|(_, symbol)| symbol.is_builtin) {
            let is_object = matches!(symbol.kind, SymbolKind::Variable | SymbolKind::Member)
                && matches!(symbol.scope, ScopeId::BUILTIN | ScopeId::GLOBAL)
                && symbol.qualifiers.storage.is_some_and(|storage| storage != Storage::Const);
            if is_object && (self.is_used(id) || symbol.is_redeclared) {
                let variable = self.builtin(Global { id, symbol, instance: None });
                reflection.builtins.push(variable.map_err(|TooLarge| symbol.span)?);
            }
        }
        Ok(reflection)
    }

    fn add(&mut self, global: Global<'a>, to: &mut Reflection) -> Result<(), TooLarge> {
        let block = global.as_block().zip(BlockKind::of(global.storage(), global.layout()));
        if let Some((definition, kind)) = block {
            let list = match kind {
                BlockKind::BufferReference => &mut to.buffer_references,
                BlockKind::ShaderRecord => &mut to.shader_records,
                _ => &mut to.blocks,
            };
            list.push(self.block(global, definition, kind)?);
            return Ok(());
        }
        match (global.storage(), ResourceKind::of(global.ty())) {
            (None, _) => {}
            (Some(Storage::Const), _) => to.specialization_constants.extend(self.constant(global)),
            (Some(Storage::In), _) => to.inputs.push(self.variable(global)?),
            (Some(Storage::Out), _) => to.outputs.push(self.variable(global)?),
            (Some(Storage::Uniform), Some(kind)) => to.resources.push(self.resource(global, kind)?),
            (Some(Storage::Uniform), None) => to.uniforms.push(self.variable(global)?),
            (Some(_), _) => to.variables.push(self.variable(global)?),
        }
        Ok(())
    }

    fn constant(&self, global: Global<'a>) -> Option<SpecializationConstant> {
        Some(SpecializationConstant {
            id: global.layout().value("constant_id")?,
            name: global.symbol.name.clone(),
            ty: global.ty().clone(),
            default: global.symbol.value.clone(),
            is_used: self.is_used(global.id),
            symbol: global.id,
        })
    }

    fn resource(&mut self, global: Global<'a>, kind: ResourceKind) -> Result<Resource, TooLarge> {
        self.make_room(&global.symbol.name, global.ty(), 0)?;
        let (layout, ty) = (global.layout(), self.sized(global.ty(), Some(global.id)));
        Ok(Resource {
            name: global.symbol.name.clone(),
            kind,
            array: array_sizes(&ty),
            count: descriptor_count(&ty),
            ty,
            set: self.set(layout),
            binding: layout.binding(),
            location: layout.location(),
            offset: layout.offset(),
            input_attachment_index: layout.value("input_attachment_index"),
            format: layout.format().map(|entry| entry.name.clone()),
            access: Access::of(global.qualifiers(), kind.is_writable()),
            qualifiers: global.qualifiers().clone(),
            is_used: self.is_used(global.id),
            symbol: global.id,
        })
    }

    fn set(&self, layout: &Layout) -> Option<u32> {
        (self.unit.environment().target() == Target::Vulkan).then(|| layout.set().unwrap_or(0))
    }

    fn is_used(&self, symbol: SymbolId) -> bool {
        self.reached.binary_search(&symbol).is_ok()
    }

    /// `ty`, with the size that the constant indices of `symbol` give it if it has none.
    fn sized(&self, ty: &Type, symbol: Option<SymbolId>) -> Type {
        let sized = || {
            let array = ty.as_array().filter(|array| array.size() == Size::Unsized)?;
            let size = self.unit.symbols()[symbol?].implicit_size?;
            let variably_indexed =
                self.variably_indexed.get_or_init(|| self.unit.variably_indexed());
            (!variably_indexed.contains(&symbol?))
                .then(|| array.element().clone().array(Size::Fixed(size)))
        };
        sized().unwrap_or_else(|| ty.clone())
    }

    /// Counts an item against the limit, by what it takes to hold and to print.
    fn make_room(&mut self, name: &str, ty: &Type, numbers: usize) -> Result<(), TooLarge> {
        let type_name = match ty.innermost() {
            Type::Struct(definition) => definition.name().unwrap_or_default(),
            Type::Reference(declared) | Type::Subroutine(declared) => &declared.name,
            Type::Intrinsic(description) => description,
            _ => "",
        };
        let bytes = name.len() + type_name.len() + 16 * (numbers + ty.dimensions().count());
        self.room = self.room.checked_sub(1 + bytes / BYTES_PER_MEMBER).ok_or(TooLarge)?;
        Ok(())
    }
}

fn array_sizes(ty: &Type) -> Vec<Option<u32>> {
    ty.dimensions().map(Size::get).collect()
}

fn descriptor_count(ty: &Type) -> Option<u64> {
    ty.dimensions().try_fold(1, |count: u64, size| count.checked_mul(size.get()?.into()))
}
