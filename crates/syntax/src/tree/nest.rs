//! Nests regions and puts the tokens in them. A region that does not fit is left out.

use std::cmp::Reverse;
use std::ops::Range;

use glsl_front_ast::NodeId;
use glsl_front_preprocessor::{TextToken, TextTokenKind};
use glsl_front_source::hash::{HashMap, HashSet};
use glsl_front_symbols::Language;
use rowan::{GreenNode, GreenNodeBuilder, Language as _, TextRange};

use super::regions::Region;
use crate::names::word;
use crate::{Glsl, SyntaxKind};

/// Rowan drops and hashes recursively. This is twice the default limit on nesting, and fits a
/// 1 MiB stack in a debug build.
const MAX_DEPTH: usize = 512;

pub(super) fn build(
    text: &str,
    tokens: &[TextToken],
    mut regions: Vec<Region>,
    language: &Language,
) -> (GreenNode, HashMap<(TextRange, SyntaxKind), NodeId>) {
    regions.retain(|region| !region.tokens.is_empty() || region.kind == SyntaxKind::Error);
    regions.sort_by_key(|it| (it.tokens.start, !it.tokens.is_empty(), Reverse(it.tokens.end)));
    let calls = regions.iter().filter(|region| region.kind == SyntaxKind::MacroCall);
    let calls: HashSet<_> = calls.map(|call| call.tokens.clone()).collect();

    let mut nest = Nest { builder: GreenNodeBuilder::new(), open: Vec::new(), errors: 0 };
    let mut ast_nodes = HashMap::default();
    let mut regions = regions.into_iter().peekable();
    nest.builder.start_node(Glsl::kind_to_raw(SyntaxKind::File));
    for index in 0..=tokens.len() {
        nest.close_at(index);
        while let Some(region) = regions.next_if(|region| region.tokens.start == index) {
            if !region.tokens.is_empty() {
                nest.close_at(index);
            }
            if nest.admits(&region, &calls) {
                let key = (text_range(tokens, &region.tokens), region.kind);
                ast_nodes.extend(region.ast_node.map(|node| (key, node)));
                nest.open(region);
            }
        }
        nest.close_at(index);
        if let Some(token) = tokens.get(index) {
            let text = &text[token.range()];
            nest.builder.token(Glsl::kind_to_raw(token_kind(token, text, language)), text);
        }
    }
    nest.builder.finish_node();
    (nest.builder.finish(), ast_nodes)
}

/// The text of the tokens with these indices.
pub(super) fn text_range(tokens: &[TextToken], indices: &Range<usize>) -> TextRange {
    let offset = |index: usize| index.checked_sub(1).map_or(0, |before| tokens[before].end).into();
    TextRange::new(offset(indices.start), offset(indices.end))
}

fn token_kind(token: &TextToken, text: &str, language: &Language) -> SyntaxKind {
    match (SyntaxKind::of_token(token.scanned), token.kind) {
        (SyntaxKind::Identifier, TextTokenKind::Code)
            if language.keyword(&word(text)).is_some() =>
        {
            SyntaxKind::Keyword
        }
        (kind, _) => kind,
    }
}

struct Nest {
    builder: GreenNodeBuilder<'static>,
    open: Vec<Region>,
    /// How many of the open regions are errors.
    errors: usize,
}

impl Nest {
    fn admits(&self, region: &Region, calls: &HashSet<Range<usize>>) -> bool {
        let crosses = self.open.last().is_some_and(|outer| outer.tokens.end < region.tokens.end);
        let is_error = region.kind == SyntaxKind::Error;
        if crosses || self.open.len() >= MAX_DEPTH || (is_error && self.errors > 0) {
            return false;
        }
        // All that a macro makes has the text of the call, and the first node speaks for the rest.
        // An argument that is used twice gets the nodes of its first use.
        let is_made = !is_error && region.kind != SyntaxKind::MacroCall;
        let mut same_text = self.open.iter().rev().take_while(|it| it.tokens == region.tokens);
        !same_text.any(|it| it.kind == region.kind || (is_made && calls.contains(&region.tokens)))
    }

    fn open(&mut self, region: Region) {
        self.builder.start_node(Glsl::kind_to_raw(region.kind));
        self.errors += usize::from(region.kind == SyntaxKind::Error);
        self.open.push(region);
    }

    /// Closes the regions that end before the token `index`.
    fn close_at(&mut self, index: usize) {
        while let Some(region) = self.open.pop_if(|region| region.tokens.end <= index) {
            self.errors -= usize::from(region.kind == SyntaxKind::Error);
            self.builder.finish_node();
        }
    }
}
