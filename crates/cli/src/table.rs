//! Text in aligned columns.

use std::io::{self, Write};

use glsl_front::source::printable;

/// A longer cell pushes the rest of its row aside, rather than widening all rows.
const WIDEST_COLUMN: usize = 48;

/// Writes the rows under `headings`, without the columns that are empty in all of them.
pub(crate) fn write<const N: usize>(
    headings: [&str; N],
    rows: &[[String; N]],
    output: &mut impl Write,
) -> io::Result<()> {
    let widths: [usize; N] = std::array::from_fn(|column| {
        match rows.iter().map(|row| row[column].len().min(WIDEST_COLUMN)).max().unwrap_or(0) {
            0 => 0,
            widest => widest.max(headings[column].len()),
        }
    });
    let mut line = String::new();
    let cells = rows.iter().map(|row| row.each_ref().map(String::as_str));
    for row in [headings].into_iter().chain(cells) {
        line.clear();
        for (cell, width) in row.into_iter().zip(widths).filter(|&(_, width)| width > 0) {
            line.push_str("  ");
            line.push_str(&printable(cell));
            line.extend(std::iter::repeat_n(' ', width.saturating_sub(cell.len())));
        }
        writeln!(output, "{}", line.trim_end())?;
    }
    Ok(())
}
