//! Finds the name that a misspelt one was probably meant to be.

/// Longer names are not compared, which bounds the cost of each candidate.
const LONGEST: usize = 64;

/// The candidate nearest to `name`, if any is near enough to be worth a "did you mean".
///
/// One slip is allowed for every three characters, up to three slips; a difference in case alone is always near. Of
/// equally near candidates the first in alphabetical order wins, so their order does not matter.
///
/// ```
/// assert_eq!(glsl_front_source::suggest("nromalize", ["normal", "normalize"]), Some("normalize"));
/// assert_eq!(glsl_front_source::suggest("x", ["y"]), None);
/// ```
#[doc(hidden)]
pub fn suggest<S: AsRef<str>>(name: &str, candidates: impl IntoIterator<Item = S>) -> Option<S> {
    if name.len() > LONGEST {
        return None;
    }
    let allowed = (name.len() / 3).min(3);
    let near = candidates.into_iter().filter_map(|candidate| {
        let other = candidate.as_ref();
        let slips =
            if other == name { None } else { distance(name.as_bytes(), other.as_bytes(), allowed) };
        Some((slips?, candidate))
    });
    near.min_by(|a, b| (a.0, a.1.as_ref()).cmp(&(b.0, b.1.as_ref())))
        .map(|(_, candidate)| candidate)
}

/// The insertions, deletions, changes and swaps that lead from `a` to `b`, case aside, if no more than `allowed`.
fn distance(a: &[u8], b: &[u8], allowed: usize) -> Option<usize> {
    if a.len().abs_diff(b.len()) > allowed || b.len() > LONGEST {
        return None;
    }
    let same = |i: usize, j: usize| a[i].eq_ignore_ascii_case(&b[j]);
    let mut row: [u8; LONGEST + 1] = std::array::from_fn(|j| j as u8);
    let mut above = row;
    for i in 0..a.len() {
        let two_above = std::mem::replace(&mut above, row);
        row[0] = i as u8 + 1;
        for j in 0..b.len() {
            row[j + 1] = (above[j] + u8::from(!same(i, j))).min(above[j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && same(i, j - 1) && same(i - 1, j) {
                row[j + 1] = row[j + 1].min(two_above[j - 1] + 1);
            }
        }
        if row[..=b.len()].iter().all(|&slips| usize::from(slips) > allowed) {
            return None;
        }
    }
    Some(usize::from(row[b.len()])).filter(|&slips| slips <= allowed)
}
