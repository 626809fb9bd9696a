//! The macro calls that a tree of the written text has nodes for.

use crate::{SourceMap, Span};

/// The calls that end in written text. The name of such a call may still come from another macro.
pub fn written_calls(sources: &SourceMap) -> impl Iterator<Item = Span> {
    let calls = sources.expansions().calls.values().map(|expansion| expansion.call);
    calls.filter(|call| !call.at_end().is_from_macro())
}
