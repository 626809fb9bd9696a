//! Numbers types so that those of different shaders can be compared.
//!
//! Invariant: each struct is looked at once, however often it is used.

use std::sync::Arc;

use glsl_front_source::hash::HashMap;
use glsl_front_symbols::{Member, Precision, Scalar, StructType, Template, Type};
use smol_str::SmolStr;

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
    /// These three leave out the ids of their own shader's symbols.
    Reference(SmolStr),
    Subroutine(SmolStr),
    Template(Template, Option<Scalar>, Vec<Option<u32>>),
    Array(ShapeId, Vec<Option<u32>>),
    Struct(Option<SmolStr>, Vec<MemberShape>),
}

type MemberShape = (Option<SmolStr>, Option<Precision>, ShapeId);

/// Structs are known by their address, which holds while their shaders are borrowed.
#[derive(Default)]
pub(super) struct Shapes {
    ids: HashMap<Shape, ShapeId>,
    structs: HashMap<(*const StructType, Likeness), ShapeId>,
    first_unlike: HashMap<[ShapeId; 2], usize>,
}

impl Shapes {
    /// Recurses as deeply as structs nest, which the `nesting` limit bounds.
    pub(super) fn of(&mut self, ty: &Type, likeness: Likeness) -> ShapeId {
        let element = match ty.innermost() {
            Type::Struct(definition) => self.of_struct(definition, likeness),
            Type::Reference(declared) => self.intern(Shape::Reference(declared.name.clone())),
            Type::Subroutine(declared) => self.intern(Shape::Subroutine(declared.name.clone())),
            Type::Template(own) => {
                let sizes = own.sizes.iter().map(|size| size.get()).collect();
                self.intern(Shape::Template(own.template, own.scalar, sizes))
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
        let members =
            definition.members().iter().map(|own| self.of_member(own, likeness)).collect();
        let name = definition.name().filter(|_| likeness >= Likeness::Names).map(SmolStr::from);
        let id = self.intern(Shape::Struct(name, members));
        self.structs.insert(key, id);
        id
    }

    fn of_member(&mut self, member: &Member, likeness: Likeness) -> MemberShape {
        let name = (likeness >= Likeness::Names).then(|| member.name.clone());
        let precision =
            member.qualifiers.precision.filter(|_| likeness == Likeness::NamesAndPrecision);
        (name, precision, self.of(&member.ty, likeness))
    }

    /// The position of the first member in which two structs differ, whose `shapes` are those for `likeness`.
    /// A precision that is left out is like any.
    pub(super) fn first_unlike_member(
        &mut self,
        both: [&StructType; 2],
        shapes: [ShapeId; 2],
        likeness: Likeness,
    ) -> usize {
        if let Some(&index) = self.first_unlike.get(&shapes) {
            return index;
        }
        let pairs = both[0].members().iter().zip(both[1].members());
        let is_alike = |(a, b): &(&Member, &Member)| {
            let [(name, precision, shape), other] = [a, b].map(|own| self.of_member(own, likeness));
            (name, shape) == (other.0, other.2)
                && precision.zip(other.1).is_none_or(|(a, b)| a == b)
        };
        let index = pairs.take_while(is_alike).count();
        self.first_unlike.insert(shapes, index);
        index
    }

    fn intern(&mut self, shape: Shape) -> ShapeId {
        let next = ShapeId(self.ids.len());
        *self.ids.entry(shape).or_insert(next)
    }
}
