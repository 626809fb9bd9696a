//! Finds the keywords that a name may have been meant as. Each search is made once for each word.

use std::cell::RefCell;

use glsl_front_ast::SmolStr;
use glsl_front_source::hash::HashMap;
use glsl_front_source::suggest;
use glsl_front_symbols::{Keyword, Language, SyntaxKeyword};

use super::Recovery;
use super::repair::Change;
use crate::classify::keyword_terminal;
use crate::token::TextId;

/// What the searches of one parse share.
pub(super) struct Keywords {
    /// Those in force that a slip can turn into a syntax error. A misspelt type is still a type.
    in_force: Vec<(SmolStr, Keyword)>,
    readings: RefCell<HashMap<TextId, Vec<Change>>>,
}

impl Keywords {
    fn new(language: &Language) -> Self {
        let in_force = (language.keywords().into_iter())
            .filter(|(_, kind)| matches!(kind, Keyword::Qualifier | Keyword::Syntax(_)))
            .map(|(word, kind)| (word.into(), kind));
        Keywords { in_force: in_force.collect(), readings: RefCell::default() }
    }

    fn search(&self, word: &str, language: &Language) -> Vec<Change> {
        if !language.providers_of_keyword(word).is_empty() {
            let kinds = match SyntaxKeyword::from_name(word) {
                Some(keyword) => vec![Keyword::Syntax(keyword)],
                None => vec![Keyword::Qualifier, Keyword::Type],
            };
            let read_as = |kind| Change::ForeignKeyword(keyword_terminal(kind, word));
            return kinds.into_iter().map(read_as).collect();
        }
        let near = suggest(word, self.in_force.iter().map(|(keyword, _)| keyword));
        (self.in_force.iter().filter(|(keyword, _)| Some(keyword) == near))
            .map(|(keyword, kind)| {
                Change::Misspelt(keyword_terminal(*kind, keyword), keyword.clone())
            })
            .collect()
    }
}

impl Recovery<'_, '_> {
    /// The keywords that the name at `token` may have been meant as.
    pub(super) fn keyword_readings(&self, token: usize) -> Vec<Change> {
        let keywords = self.memory.keywords.get_or_init(|| Keywords::new(self.language));
        let search = || keywords.search(self.text(token), self.language);
        keywords
            .readings
            .borrow_mut()
            .entry(self.tokens()[token].text)
            .or_insert_with(search)
            .clone()
    }

    /// Whether `token` is a name here, and a keyword in another version or with an extension.
    pub(super) fn is_foreign_keyword(&self, token: usize) -> bool {
        self.terminal(token).is_name()
            && matches!(self.keyword_readings(token)[..], [Change::ForeignKeyword(_), ..])
    }
}
