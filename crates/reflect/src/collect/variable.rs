//! Lists an input, output or uniform with its members, and works out their locations.

use glsl_front_symbols::{Member, Qualifiers, Stage, Storage, SymbolId, Target, Type};
use smol_str::SmolStr;

use super::{Collector, TooLarge, array_sizes};
use crate::model::{Interpolation, Variable};
use crate::unit::Global;

impl<'a> Collector<'a> {
    pub(super) fn variable(&mut self, global: Global<'a>) -> Result<Variable, TooLarge> {
        let mut variable = self.outline(global)?;
        self.add_members(&mut variable, global.storage())?;
        if global.as_block().is_some() && variable.location.is_none() {
            variable.location = variable.members.iter().filter_map(|member| member.location).min();
        }
        Ok(variable)
    }

    /// A built-in has no location, and the members of its type are the specification's.
    pub(super) fn builtin(&mut self, global: Global<'a>) -> Result<Variable, TooLarge> {
        Ok(Variable { location_count: 0, interpolation: None, ..self.outline(global)? })
    }

    /// The variable without its members.
    fn outline(&mut self, global: Global<'a>) -> Result<Variable, TooLarge> {
        let (symbol, qualifiers) = (global.symbol, global.qualifiers());
        let numbers = symbol.value.as_ref().map_or(0, |value| value.components().len());
        self.make_room(&symbol.name, global.ty(), numbers)?;
        let ty = self.sized(global.ty(), Some(global.object().0));
        let is_per_vertex = self.unit.is_arrayed(global);
        let is_between_stages = match (self.unit.environment().stage(), qualifiers.storage) {
            (Some(Stage::Vertex), Some(Storage::In)) => false,
            (Some(Stage::Fragment), Some(Storage::Out)) => false,
            (_, storage) => matches!(storage, Some(Storage::In | Storage::Out)),
        };
        let one_vertex = if is_per_vertex { self.unit.per_vertex(global) } else { &ty };
        Ok(Variable {
            instance: global.instance.map(|(_, instance)| instance.name.clone()),
            is_per_vertex,
            location: qualifiers.layout.location(),
            location_count: self.location_count(one_vertex, qualifiers),
            interpolation: is_between_stages.then(|| Interpolation::of(qualifiers.modifiers)),
            default: symbol.value.clone(),
            is_used: self.is_used(global.id),
            ..bare(&symbol.name, ty.clone(), qualifiers, Some(global.id))
        })
    }

    /// In OpenGL a vertex input takes one location for each vector, however wide (section 4.4.1).
    fn location_count(&self, ty: &Type, qualifiers: &Qualifiers) -> u64 {
        let environment = self.unit.environment();
        let is_attribute = qualifiers.storage == Some(Storage::In)
            && environment.stage() == Some(Stage::Vertex)
            && environment.target() != Target::Vulkan;
        match *ty.innermost() {
            _ if qualifiers.storage == Some(Storage::Uniform) => ty.uniform_location_count(),
            Type::Struct(ref block) if block.is_block() => {
                let one = Type::Struct(self.with_sized_members(block).into()).location_count();
                one.saturating_mul(ty.element_count())
            }
            Type::Vector(..) if is_attribute => ty.element_count(),
            Type::Matrix { columns, .. } if is_attribute => {
                ty.element_count().saturating_mul(columns.into())
            }
            _ => ty.location_count(),
        }
    }

    /// Recurses as deeply as structs nest, which the `nesting` limit bounds.
    fn add_members(
        &mut self,
        whole: &mut Variable,
        storage: Option<Storage>,
    ) -> Result<(), TooLarge> {
        let ty = whole.ty.clone();
        let Some(definition) = ty.innermost().as_struct() else { return Ok(()) };
        let sized = definition.is_block().then(|| self.with_sized_members(definition));
        let definition = sized.as_ref().unwrap_or(definition);
        whole.members.reserve_exact(definition.members().len());
        let first = whole.location.map(u64::from);
        let mut next_uniform = first;
        for (declared, location) in definition.located_members(first) {
            let is_uniform = storage == Some(Storage::Uniform);
            let location = if is_uniform { next_uniform } else { location };
            let mut member = self.member_of(whole, declared, definition.is_block(), location)?;
            if is_uniform {
                member.location_count = member.ty.uniform_location_count();
                next_uniform =
                    next_uniform.map(|first| first.saturating_add(member.location_count));
            }
            self.add_members(&mut member, storage)?;
            whole.members.push(*member);
        }
        Ok(())
    }

    /// The result is boxed to keep the frames of the recursion small.
    fn member_of(
        &mut self,
        whole: &Variable,
        declared: &Member,
        is_in_block: bool,
        location: Option<u64>,
    ) -> Result<Box<Variable>, TooLarge> {
        self.make_room(&declared.name, &declared.ty, 0)?;
        let (ty, qualifiers) = (&declared.ty, &declared.qualifiers);
        let own = |_| Interpolation::of(qualifiers.modifiers);
        let is_reached = declared.symbol.is_some_and(|symbol| self.is_used(symbol));
        Ok(Box::new(Variable {
            location: location.map(|location| location.try_into().unwrap_or(u32::MAX)),
            location_count: ty.per_view(qualifiers).location_count(),
            interpolation: if is_in_block {
                whole.interpolation.map(own)
            } else {
                whole.interpolation
            },
            is_used: if is_in_block { is_reached } else { whole.is_used },
            ..bare(&declared.name, ty.clone(), qualifiers, declared.symbol)
        }))
    }
}

/// A variable with only what its own declaration says.
fn bare(name: &SmolStr, ty: Type, qualifiers: &Qualifiers, symbol: Option<SymbolId>) -> Variable {
    Variable {
        name: name.clone(),
        instance: None,
        array: array_sizes(&ty),
        ty,
        is_per_vertex: false,
        location: None,
        location_count: 0,
        component: qualifiers.layout.value("component"),
        index: qualifiers.layout.value("index"),
        interpolation: None,
        default: None,
        qualifiers: qualifiers.clone(),
        is_used: false,
        members: Vec::new(),
        symbol,
    }
}
