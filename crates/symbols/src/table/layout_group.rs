//! Which layout qualifiers are rivals (GLSL 4.60, sections 4.4.1, 4.4.2 and 4.4.5).

/// The primitives that a geometry shader can take, with the number of vertices of each.
#[doc(hidden)]
pub const INPUT_PRIMITIVES: [(&str, u32); 5] = [
    ("points", 1),
    ("lines", 2),
    ("lines_adjacency", 4),
    ("triangles", 3),
    ("triangles_adjacency", 6),
];

/// The names that choose one thing, so that a shader can have only one of each group.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LayoutGroup<'n> {
    Primitive,
    Spacing,
    Winding,
    Packing,
    MatrixOrder,
    Coverage,
    Interlock,
    Derivatives,
    /// A name that has no rivals.
    Alone(&'n str),
}

impl<'n> LayoutGroup<'n> {
    pub fn of(name: &'n str) -> Self {
        match name {
            "quads" | "isolines" | "line_strip" | "triangle_strip" => Self::Primitive,
            "equal_spacing" | "fractional_even_spacing" | "fractional_odd_spacing" => Self::Spacing,
            "cw" | "ccw" => Self::Winding,
            "row_major" | "column_major" => Self::MatrixOrder,
            "inner_coverage" | "post_depth_coverage" => Self::Coverage,
            _ if INPUT_PRIMITIVES.iter().any(|&(primitive, _)| primitive == name) => {
                Self::Primitive
            }
            _ if super::Packing::from_name(name).is_some() => Self::Packing,
            _ if name.contains("_interlock_") => Self::Interlock,
            _ if name.starts_with("derivative_group_") => Self::Derivatives,
            _ => Self::Alone(name),
        }
    }
}
