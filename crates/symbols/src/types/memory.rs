//! Sizes, alignments and offsets in a buffer (OpenGL 4.6, section 7.6.2.2; `GL_EXT_scalar_block_layout`).

use super::{ArrayType, Member, Scalar, Size, StructType, Type};
use crate::{MatrixOrder, Packing};

/// The room that a value takes in a buffer, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[doc(hidden)]
pub struct Extent {
    /// An array without a size takes none.
    pub size: u64,
    pub alignment: u64,
    /// The distance between elements, if it is an array.
    pub array_stride: Option<u64>,
    /// The distance between columns (or rows), if it is a matrix or an array of matrices.
    pub matrix_stride: Option<u64>,
}

/// Where a member lies in its struct or block.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Placement {
    pub offset: u64,
    pub extent: Extent,
    pub order: MatrixOrder,
}

const VEC4_ALIGNMENT: u64 = 16;
const PACKINGS: [Packing; 3] = [Packing::Std140, Packing::Std430, Packing::Scalar];
const ORDERS: [MatrixOrder; 2] = [MatrixOrder::ColumnMajor, MatrixOrder::RowMajor];

fn round_up(offset: u64, alignment: u64) -> u64 {
    offset.checked_next_multiple_of(alignment.max(1)).unwrap_or(u64::MAX)
}

fn vector(scalar: Scalar, size: u64, packing: Packing) -> Extent {
    let bytes = u64::from(scalar.bits().div_ceil(8));
    let alignment =
        if packing == Packing::Scalar { bytes } else { bytes * size.min(4).next_power_of_two() };
    Extent { size: bytes * size, alignment, ..Extent::default() }
}

fn array(element: Extent, count: u64, packing: Packing) -> Extent {
    let alignment = if packing == Packing::Std140 {
        element.alignment.max(VEC4_ALIGNMENT)
    } else {
        element.alignment
    };
    let stride = round_up(element.size, alignment);
    let size = match count.checked_sub(1) {
        // The scalar layout does not pad the last element.
        Some(before_last) if packing == Packing::Scalar => {
            stride.saturating_mul(before_last).saturating_add(element.size)
        }
        _ => stride.saturating_mul(count),
    };
    Extent { size, alignment, array_stride: Some(stride), matrix_stride: element.matrix_stride }
}

impl Type {
    /// The extent under `packing`; `shared` and `packed` have none of their own and count as `std430`.
    #[doc(hidden)]
    pub fn extent(&self, packing: Packing, order: MatrixOrder) -> Extent {
        match *self {
            Self::Scalar(scalar) => vector(scalar, 1, packing),
            Self::Vector(scalar, size) => vector(scalar, size.into(), packing),
            Self::Matrix { scalar, columns, rows } => {
                let (count, size) =
                    if order == MatrixOrder::RowMajor { (rows, columns) } else { (columns, rows) };
                let vectors = array(vector(scalar, size.into(), packing), count.into(), packing);
                Extent { array_stride: None, matrix_stride: vectors.array_stride, ..vectors }
            }
            Self::Array(ref elements) => {
                elements.extent(elements.element().extent(packing, order), packing)
            }
            Self::Struct(ref definition) => definition.extent(packing, order),
            _ => match self.long_vector() {
                Some((scalar, size)) => vector(scalar, size.get().unwrap_or(1).into(), packing),
                // References and bindless handles are 64-bit addresses.
                None => vector(Scalar::Uint64, 1, packing),
            },
        }
    }

    /// The bytes that it takes in a buffer of atomic counters (GLSL 4.60, section 4.4.6).
    #[doc(hidden)]
    pub fn counter_bytes(&self) -> u64 {
        self.element_count().saturating_mul(4)
    }

    /// The distance between the elements of each array dimension, outermost first.
    #[doc(hidden)]
    pub fn array_strides(&self, packing: Packing, order: MatrixOrder) -> Vec<u64> {
        let arrays: Vec<_> =
            std::iter::successors(self.as_array(), |array| array.element().as_array()).collect();
        let mut extent = self.innermost().extent(packing, order);
        let outwards = arrays.iter().rev().filter_map(|array| {
            extent = array.extent(extent, packing);
            extent.array_stride
        });
        let mut strides: Vec<_> = outwards.collect();
        strides.reverse();
        strides
    }
}

impl ArrayType {
    fn extent(&self, element: Extent, packing: Packing) -> Extent {
        let count = if self.size() == Size::Runtime { 0 } else { self.size().get().unwrap_or(1) };
        array(element, count.into(), packing)
    }
}

impl StructType {
    /// Lays out the members in order, minding their `offset`, `align` and matrix order.
    #[doc(hidden)]
    pub fn placements(
        &self,
        packing: Packing,
        order: MatrixOrder,
    ) -> impl Iterator<Item = (&Member, Placement)> {
        let mut next = 0;
        self.members().iter().map(move |member| {
            let layout = &member.qualifiers.layout;
            let order = layout.matrix_order().unwrap_or(order);
            let extent = member.ty.extent(packing, order);
            let alignment = extent.alignment.max(layout.align().map_or(1, u64::from));
            let offset = round_up(layout.offset().map_or(next, u64::from), alignment);
            next = offset.saturating_add(extent.size);
            (member, Placement { offset, extent, order })
        })
    }

    #[doc(hidden)]
    pub fn extent(&self, packing: Packing, order: MatrixOrder) -> Extent {
        let extents = self.extents.get_or_init(|| {
            let mut extents = Box::new([Extent::default(); 6]);
            for (index, extent) in extents.iter_mut().enumerate() {
                *extent = self.measure(PACKINGS[index / 2], ORDERS[index % 2]);
            }
            extents
        });
        let row = PACKINGS.iter().position(|&known| known == packing).unwrap_or(1);
        extents[row * 2 + usize::from(order == MatrixOrder::RowMajor)]
    }

    fn measure(&self, packing: Packing, order: MatrixOrder) -> Extent {
        let (mut end, mut alignment) =
            (0, if packing == Packing::Std140 { VEC4_ALIGNMENT } else { 1 });
        for (_, placement) in self.placements(packing, order) {
            end = placement.offset.saturating_add(placement.extent.size).max(end);
            alignment = alignment.max(placement.extent.alignment);
        }
        let size = if packing == Packing::Scalar { end } else { round_up(end, alignment) };
        Extent { size, alignment, ..Extent::default() }
    }
}
