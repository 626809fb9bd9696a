//! Linear algebra on constants (GLSL 4.60, sections 5.10 and 8.6). Matrices are stored column by column.

use glsl_front_symbols::{Component, Type};

use super::Operand;

/// The matrix that a constructor makes of one scalar or one matrix.
pub(super) fn from_one(only: Operand<'_>, columns: u8, rows: u8) -> Option<Vec<Component>> {
    let cell = |column: u8, row: u8| match *only.ty {
        Type::Matrix { columns, rows, .. } if column < columns && row < rows => {
            only.components.get(usize::from(column * rows + row)).copied()
        }
        Type::Scalar(_) if column == row => only.components.first().copied(),
        _ => Some(Component::Int((column == row).into())),
    };
    (0..columns).flat_map(|column| (0..rows).map(move |row| cell(column, row))).collect()
}

/// The algebraic product, or `None` where `*` works component by component.
pub(super) fn product(lhs: Operand<'_>, rhs: Operand<'_>) -> Option<Vec<f64>> {
    let (rows, inner, columns) = match (lhs.ty, rhs.ty) {
        (&Type::Matrix { columns: inner, rows, .. }, &Type::Matrix { columns, .. }) => {
            (rows, inner, columns)
        }
        (&Type::Matrix { columns: inner, rows, .. }, Type::Vector(..)) => (rows, inner, 1),
        (&Type::Vector(_, inner), &Type::Matrix { columns, .. }) => (1, inner, columns),
        _ => return None,
    };
    let at = |operand: Operand<'_>, index: u8| {
        Some(operand.components.get(usize::from(index))?.to_f64())
    };
    let cell = |column: u8, row: u8| -> Option<f64> {
        (0..inner).map(|k| Some(at(lhs, k * rows + row)? * at(rhs, column * inner + k)?)).sum()
    };
    (0..columns).flat_map(|column| (0..rows).map(move |row| cell(column, row))).collect()
}

pub(super) fn transpose(matrix: &[f64], rows: usize) -> Vec<f64> {
    (0..rows).flat_map(|row| matrix.iter().skip(row).step_by(rows).copied()).collect()
}

pub(super) fn determinant(matrix: &[f64]) -> f64 {
    match *matrix {
        [only] => only,
        [a, b, c, d] => a * d - b * c,
        [a, b, c, d, e, f, g, h, i] => {
            a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)
        }
        _ => (0..matrix.len().isqrt()).map(|row| matrix[row] * cofactor(matrix, 0, row)).sum(),
    }
}

pub(super) fn inverse(matrix: &[f64]) -> Vec<f64> {
    let (size, determinant) = (matrix.len().isqrt(), determinant(matrix));
    (0..size * size)
        .map(|index| cofactor(matrix, index % size, index / size) / determinant)
        .collect()
}

fn cofactor(matrix: &[f64], column: usize, row: usize) -> f64 {
    let (size, mut kept) = (matrix.len().isqrt(), [0.0; 9]);
    let without = |left_out: usize, index: usize| index + usize::from(index >= left_out);
    for i in 0..size - 1 {
        for j in 0..size - 1 {
            kept[i * (size - 1) + j] = matrix[without(column, i) * size + without(row, j)];
        }
    }
    let minor = determinant(&kept[..(size - 1).pow(2)]);
    if (column + row).is_multiple_of(2) { minor } else { -minor }
}
