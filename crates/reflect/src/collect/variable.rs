//! Lists an input, output or uniform with its members, and works out their locations.

use glsl_front_symbols::{Member, Qualifiers, Stage, Storage, SymbolId, Type};
use smol_str::SmolStr;

use super::{Collector, TooLarge, array_sizes};
use crate::model::{Interpolation, Variable};
use crate::unit::{Global, element_count, located_members, per_view};

impl<'a> Collector<'a> {
    pub(super) fn variable(&mut self, global: Global<'a>) -> Result<Variable, TooLarge> {
        let mut variable = self.outline(global)?;
        self.add_members(&mut variable, global.storage() == Some(Storage::Uniform))?;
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
        let is_per_vertex = self.unit.is_arrayed(qualifiers);
        let is_between_stages = match (self.unit.environment().stage(), qualifiers.storage) {
            (Some(Stage::Vertex), Some(Storage::In)) => false,
            (Some(Stage::Fragment), Some(Storage::Out)) => false,
            (_, storage) => matches!(storage, Some(Storage::In | Storage::Out)),
        };
        let one_vertex = if is_per_vertex { self.unit.per_vertex(global) } else { &ty };
        Ok(Variable {
            instance: global.instance.map(|(_, instance)| instance.name.clone()),
            is_per_vertex,
            location: qualifiers.layout.location().map(u64::from),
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
            && environment.target() != glsl_front_symbols::Target::Vulkan;
        match *ty.innermost() {
            Type::Vector(..) if is_attribute => element_count(ty),
            Type::Matrix { columns, .. } if is_attribute => {
                element_count(ty).saturating_mul(columns.into())
            }
            _ => ty.location_count(),
        }
    }

    /// Recurses as deeply as structs nest, which the `nesting` limit bounds.
    fn add_members(&mut self, whole: &mut Variable, is_uniform: bool) -> Result<(), TooLarge> {
        let ty = whole.ty.clone();
        // A uniform takes one location for each innermost value (section 4.4.3).
        let mut uniform_locations = 0u64;
        if let Some(definition) = ty.innermost().as_struct() {
            whole.members.reserve_exact(definition.members().len());
            for (declared, location) in located_members(definition, whole.location) {
                let location = match is_uniform {
                    true => whole.location.map(|first| first.saturating_add(uniform_locations)),
                    false => location,
                };
                let mut member =
                    self.member_of(whole, declared, definition.is_block(), location)?;
                self.add_members(&mut member, is_uniform)?;
                uniform_locations = uniform_locations.saturating_add(member.location_count);
                whole.members.push(*member);
            }
        }
        if is_uniform {
            whole.location_count = element_count(&ty).saturating_mul(uniform_locations.max(1));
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
        let (ty, qualifiers) = (self.sized(&declared.ty, declared.symbol), &declared.qualifiers);
        let own = |_| Interpolation::of(qualifiers.modifiers);
        let is_reached = declared.symbol.is_some_and(|symbol| self.is_used(symbol));
        Ok(Box::new(Variable {
            location,
            location_count: per_view(&ty, qualifiers).location_count(),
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
