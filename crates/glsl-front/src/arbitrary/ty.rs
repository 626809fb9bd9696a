//! The types of generated programs.

use std::fmt;
use std::rc::Rc;

use super::state::Generator;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scalar {
    Float,
    Int,
    Bool,
    Uint,
    Double,
}

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Ty {
    /// A scalar, if it has one component.
    Vector(Scalar, usize),
    Matrix {
        columns: usize,
        rows: usize,
    },
    Struct(Rc<Struct>),
    Array(Rc<Ty>, usize),
}

#[derive(PartialEq, Eq)]
pub(super) struct Struct {
    pub(super) name: String,
    pub(super) members: Vec<(String, Ty)>,
}

impl Ty {
    pub(super) const FLOAT: Ty = Ty::Vector(Scalar::Float, 1);
    pub(super) const INT: Ty = Ty::Vector(Scalar::Int, 1);
    pub(super) const BOOL: Ty = Ty::Vector(Scalar::Bool, 1);
    pub(super) const VEC4: Ty = Ty::Vector(Scalar::Float, 4);

    /// The vectors and matrices that a value is made of, each of which a constructor has to spell.
    fn leaves(&self) -> usize {
        match self {
            Ty::Vector(..) | Ty::Matrix { .. } => 1,
            Ty::Struct(definition) => definition.members.iter().map(|(_, ty)| ty.leaves()).sum(),
            Ty::Array(element, length) => element.leaves() * length,
        }
    }

    /// Whether indices, members and a swizzle without repeats lead from this type to `part`.
    pub(super) fn holds(&self, part: &Ty) -> bool {
        match (self, part) {
            _ if self == part => true,
            (Ty::Vector(a, size), Ty::Vector(b, fewer)) => a == b && fewer < size,
            (Ty::Vector(..), _) => false,
            (Ty::Matrix { rows, .. }, _) => Ty::Vector(Scalar::Float, *rows).holds(part),
            (Ty::Struct(definition), _) => definition.members.iter().any(|(_, ty)| ty.holds(part)),
            (Ty::Array(element, _), _) => element.holds(part),
        }
    }

    /// The type without its array sizes, and those.
    fn split(&self) -> (&Ty, String) {
        let Ty::Array(element, length) = self else { return (self, String::new()) };
        let (base, sizes) = element.split();
        (base, format!("[{length}]{sizes}"))
    }

    /// `name` as a declaration of this type.
    pub(super) fn declaring(&self, name: &str) -> String {
        let (base, sizes) = self.split();
        format!("{base} {name}{sizes}")
    }
}

impl fmt::Display for Ty {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Ty::Vector(scalar, size) => {
                let (name, prefix) = match scalar {
                    Scalar::Float => ("float", ""),
                    Scalar::Int => ("int", "i"),
                    Scalar::Bool => ("bool", "b"),
                    Scalar::Uint => ("uint", "u"),
                    Scalar::Double => ("double", "d"),
                };
                if *size == 1 { f.write_str(name) } else { write!(f, "{prefix}vec{size}") }
            }
            Ty::Matrix { columns, rows } if columns == rows => write!(f, "mat{rows}"),
            Ty::Matrix { columns, rows } => write!(f, "mat{columns}x{rows}"),
            Ty::Struct(definition) => f.write_str(&definition.name),
            Ty::Array(..) => {
                let (base, sizes) = self.split();
                write!(f, "{base}{sizes}")
            }
        }
    }
}

impl Generator<'_, '_> {
    pub(super) fn scalar(&mut self) -> Scalar {
        let all = [Scalar::Float, Scalar::Int, Scalar::Bool, Scalar::Uint, Scalar::Double];
        let count = 3 + usize::from(self.is_modern()) + usize::from(self.since_desktop(400));
        self.pick(&all[..count])
    }

    /// A number of columns or rows that goes with `other` in a matrix of this version.
    pub(super) fn side(&mut self, other: usize) -> usize {
        if self.since(120, 300) { 2 + self.below(3) } else { other }
    }

    pub(super) fn ty(&mut self) -> Ty {
        /// Keeps structs of arrays of structs from growing without bound.
        const MOST_LEAVES: usize = 12;
        let ty =
            match self.below(9) {
                0 | 1 => Ty::Vector(self.scalar(), 1),
                2..=4 => Ty::Vector(self.scalar(), 2 + self.below(3)),
                5 => {
                    let rows = 2 + self.below(3);
                    Ty::Matrix { columns: self.side(rows), rows }
                }
                6 | 7 => self.pick_any(&self.structs.clone()).unwrap_or(Ty::VEC4),
                _ => (0..usize::from(self.since(120, 300)) + usize::from(self.since(430, 310)))
                    .fold(self.element(), |ty, dimension| match dimension == 0 || self.one_in(3) {
                        true => Ty::Array(Rc::new(ty), 1 + self.below(4)),
                        false => ty,
                    }),
            };
        if ty.leaves() > MOST_LEAVES { Ty::FLOAT } else { ty }
    }

    fn element(&mut self) -> Ty {
        let structure = if self.one_in(3) { self.pick_any(&self.structs.clone()) } else { None };
        structure.unwrap_or_else(|| Ty::Vector(self.scalar(), 1 + self.below(4)))
    }
}
