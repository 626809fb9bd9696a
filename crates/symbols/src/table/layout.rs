//! The layout qualifiers of a declaration, with their values worked out.

use std::{fmt, sync::Arc};

use glsl_front_source::Span;
use smol_str::SmolStr;

use super::ImageFormat;

/// One name in `layout(...)`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LayoutEntry {
    /// The name, spelt as the specification does, whatever its case in the shader.
    pub name: SmolStr,
    /// The number after `=`.
    pub value: Option<u32>,
    /// Where it is written; for an inherited entry, in the block or default that it came from.
    pub span: Span,
    /// Whether nobody wrote it: a default packing, or the offset of an atomic counter.
    pub is_implied: bool,
}

impl LayoutEntry {
    #[doc(hidden)]
    pub fn new(name: SmolStr, value: Option<u32>, span: Span) -> Self {
        Self { name, value, span, is_implied: false }
    }

    #[doc(hidden)]
    pub fn implied(name: &str, value: Option<u32>) -> Self {
        Self { name: name.into(), value, span: Span::NONE, is_implied: true }
    }
}

crate::named_enum! {
    /// The rules by which a block's members are placed in memory. Each has the name of its layout qualifier.
    Packing, "packing" {
        /// `std140`
        Std140 = "std140",
        /// `std430`
        Std430 = "std430",
        /// `scalar`
        Scalar = "scalar",
        /// `shared`: the driver decides, the same way for all programs.
        Shared = "shared",
        /// `packed`: the driver decides.
        Packed = "packed",
    }
}

impl Packing {
    /// Whether the specification fixes the offsets, rather than the driver.
    pub fn is_explicit(self) -> bool {
        !matches!(self, Self::Shared | Self::Packed)
    }
}

/// Whether the columns or the rows of a matrix are contiguous in memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum MatrixOrder {
    /// `column_major`
    #[default]
    ColumnMajor,
    /// `row_major`
    RowMajor,
}

/// The layout qualifiers in force for a declaration. Of two that contradict, the later one counts.
#[derive(Clone, Debug, Default)]
pub struct Layout(Option<Arc<[LayoutEntry]>>);

impl Layout {
    /// All entries: the inherited ones, then the written ones.
    #[inline]
    pub fn entries(&self) -> &[LayoutEntry] {
        self.0.as_deref().unwrap_or_default()
    }

    /// Whether there is no entry.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// The last entry called `name`.
    #[inline]
    pub fn get(&self, name: &str) -> Option<&LayoutEntry> {
        self.entries().iter().rev().find(|entry| entry.name.as_str() == name)
    }

    /// Whether an entry is called `name`.
    #[inline]
    pub fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    /// The value of the last entry called `name`.
    #[inline]
    pub fn value(&self, name: &str) -> Option<u32> {
        self.get(name)?.value
    }

    /// The value of `location`.
    pub fn location(&self) -> Option<u32> {
        self.value("location")
    }

    /// The value of `binding`.
    pub fn binding(&self) -> Option<u32> {
        self.value("binding")
    }

    /// The value of `set`.
    pub fn set(&self) -> Option<u32> {
        self.value("set")
    }

    /// The value of `offset`.
    pub fn offset(&self) -> Option<u32> {
        self.value("offset")
    }

    /// The value of `align`.
    pub fn align(&self) -> Option<u32> {
        self.value("align")
    }

    /// The packing. Every uniform and buffer block has one, if only by default.
    pub fn packing(&self) -> Option<Packing> {
        self.entries().iter().rev().find_map(|entry| Packing::from_name(&entry.name))
    }

    /// The matrix order, where one was asked for.
    pub fn matrix_order(&self) -> Option<MatrixOrder> {
        self.entries().iter().rev().find_map(|entry| match entry.name.as_str() {
            "row_major" => Some(MatrixOrder::RowMajor),
            "column_major" => Some(MatrixOrder::ColumnMajor),
            _ => None,
        })
    }

    /// Whether it makes a block a record of the shader binding table.
    #[doc(hidden)]
    pub fn is_shader_record(&self) -> bool {
        self.has("shaderRecordEXT") || self.has("shaderRecordNV")
    }

    /// Whether it makes a block the record of a hit object (`GL_EXT_shader_invocation_reorder`).
    #[doc(hidden)]
    pub fn is_hit_object_record(&self) -> bool {
        self.has("hitobjectshaderrecordnv") || self.has("hitobjectshaderrecordext")
    }

    /// Whether it makes a block push constants.
    #[doc(hidden)]
    pub fn is_push_constant(&self) -> bool {
        self.has("push_constant")
    }

    /// Whether it makes a block the type of a reference.
    #[doc(hidden)]
    pub fn is_buffer_reference(&self) -> bool {
        self.has("buffer_reference") || self.has("buffer_type")
    }

    /// Whether both have the same names, in any order and with any values.
    #[doc(hidden)]
    pub fn has_same_names(&self, other: &Self) -> bool {
        let covers = |a: &Self, b: &Self| b.entries().iter().all(|entry| a.has(&entry.name));
        covers(self, other) && covers(other, self)
    }

    /// The entry that gives an image's format, such as `rgba8`.
    pub fn format(&self) -> Option<&LayoutEntry> {
        self.image_format().map(|(entry, _)| entry)
    }

    /// The same entry, with what its name says.
    #[doc(hidden)]
    pub fn image_format(&self) -> Option<(&LayoutEntry, ImageFormat<'_>)> {
        let mut entries = self.entries().iter().rev();
        entries.find_map(|entry| Some((entry, ImageFormat::from_name(&entry.name)?)))
    }
}

impl FromIterator<LayoutEntry> for Layout {
    fn from_iter<I: IntoIterator<Item = LayoutEntry>>(entries: I) -> Self {
        let entries = entries.into_iter();
        // Collected at once, an iterator of known length takes one allocation, and an empty one none.
        let entries = (entries.size_hint().1 != Some(0)).then(|| entries.collect::<Arc<[_]>>());
        Self(entries.filter(|entries| !entries.is_empty()).map(without_floods))
    }
}

/// Every look-up searches the entries, so of many only the last of each name is kept.
#[inline]
fn without_floods(entries: Arc<[LayoutEntry]>) -> Arc<[LayoutEntry]> {
    /// More than there are names.
    const MOST_ENTRIES: usize = 256;
    /// Each member of a block gets a copy of what it inherits.
    const MOST_WITH_REPEATS: usize = 12;
    if entries.len() <= MOST_WITH_REPEATS {
        return entries;
    }
    let mut seen = glsl_front_source::hash::HashSet::default();
    let counting = entries.iter().rev().filter(|entry| seen.insert(&entry.name));
    counting.take(MOST_ENTRIES).collect::<Vec<_>>().into_iter().rev().cloned().collect()
}

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, entry) in self.entries().iter().enumerate() {
            write!(f, "{}{}", if index == 0 { "layout(" } else { ", " }, entry.name)?;
            if let Some(value) = entry.value {
                write!(f, " = {value}")?;
            }
        }
        if self.is_empty() { Ok(()) } else { f.write_str(")") }
    }
}
