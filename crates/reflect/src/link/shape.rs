//! Numbers types so that those of different shaders can be compared.
//!
//! Invariant: each struct is looked at once, however often it is used.

use std::sync::Arc;

use glsl_front_source::hash::HashMap;
use glsl_front_symbols::{Precision, StructType, Type};
use smol_str::{SmolStr, ToSmolStr};

/// What two structs have to agree in, besides the types of their members.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Likeness {
    Structure,
    Names,
    NamesAndPrecision,
}

/// Equal for types that are alike.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct ShapeId(usize);

#[derive(PartialEq, Eq, Hash)]
enum Shape {
    Plain(Type),
    /// A type that holds ids of its own shader's symbols, by its spelling.
    Spelt(SmolStr),
    Array(ShapeId, Vec<Option<u32>>),
    Struct(Option<SmolStr>, Vec<(Option<SmolStr>, Option<Precision>, ShapeId)>),
}

/// Structs are known by their address, which holds while their shaders are borrowed.
#[derive(Default)]
pub(super) struct Shapes {
    ids: HashMap<Shape, ShapeId>,
    structs: HashMap<(*const StructType, Likeness), ShapeId>,
}

impl Shapes {
    /// Recurses as deeply as structs nest, which the `nesting` limit bounds.
    pub(super) fn of(&mut self, ty: &Type, likeness: Likeness) -> ShapeId {
        let element = match ty.innermost() {
            Type::Struct(definition) => self.of_struct(definition, likeness),
            other @ (Type::Reference(_) | Type::Subroutine(_) | Type::Template(_)) => {
                self.intern(Shape::Spelt(other.to_smolstr()))
            }
            other => self.intern(Shape::Plain(other.clone())),
        };
        if ty.as_array().is_none() {
            return element;
        }
        self.intern(Shape::Array(element, ty.dimensions().map(|size| size.get()).collect()))
    }

    fn of_struct(&mut self, definition: &Arc<StructType>, likeness: Likeness) -> ShapeId {
        let key = (Arc::as_ptr(definition), likeness);
        if let Some(&id) = self.structs.get(&key) {
            return id;
        }
        let has_names = likeness >= Likeness::Names;
        let mut members = Vec::with_capacity(definition.members().len());
        for member in definition.members() {
            let precision =
                member.qualifiers.precision.filter(|_| likeness == Likeness::NamesAndPrecision);
            let shape = self.of(&member.ty, likeness);
            members.push((has_names.then(|| member.name.clone()), precision, shape));
        }
        let name = definition.name().filter(|_| has_names).map(SmolStr::from);
        let id = self.intern(Shape::Struct(name, members));
        self.structs.insert(key, id);
        id
    }

    fn intern(&mut self, shape: Shape) -> ShapeId {
        let next = ShapeId(self.ids.len());
        *self.ids.entry(shape).or_insert(next)
    }
}
