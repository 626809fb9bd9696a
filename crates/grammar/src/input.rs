//! Takes all tokens from the preprocessor, and gives each word the terminal that it has there.

use glsl_front_ast::{Behavior, Decl, DeclKind, Directive, Ident, SmolStr};
use glsl_front_preprocessor::{self as pp, DirectiveKind, Preprocessor, TokenKind};
use glsl_front_source::{Diagnostic, Limit, Span};
use glsl_front_symbols::{Feature, GlslDialect, Keyword, Language, SyntaxKeyword};

use crate::build::Placed;
use crate::classify::{self, TypeNames, keyword_terminal, punctuator_terminal};
use crate::codes::RESERVED_WORD;
use crate::token::{Terminal, TextId, Token};

/// Everything that the parser reads.
pub(crate) struct Input {
    /// A token that says what is to be parsed, the tokens of the text, and [`Terminal::End`].
    pub(crate) tokens: Vec<Token>,
    pub(crate) directives: Vec<Placed<Decl>>,
    pub(crate) keeps_spans: bool,
    /// The tokens that start a line after one that ends in a qualifier, in order.
    pub(crate) after_qualifier: Vec<usize>,
    /// By the preprocessor's atom, so that a word is copied and looked up once.
    texts: Vec<Text>,
}

#[derive(Clone)]
struct Text {
    text: SmolStr,
    terminal: Terminal,
    /// Whether each use needs a look at its neighbours.
    is_special: bool,
    /// The state of the language for which `terminal` holds, or 0 for an atom that was not met.
    generation: u32,
}

const UNSEEN: Text = Text {
    text: SmolStr::new_static(""),
    terminal: Terminal::Identifier,
    is_special: false,
    generation: 0,
};

type Source<'a> = Preprocessor<'a, GlslDialect>;

impl Input {
    /// Reads `source`, whose main file has `size` bytes, to its end.
    pub(crate) fn read(
        source: &mut Source<'_>,
        size: usize,
        goal: Terminal,
        keeps_spans: bool,
    ) -> Self {
        let most = source.reporter().limits().token_count();
        let mut tokens = Vec::with_capacity(((size / 4).min(1 << 16) + 16).min(most).max(1));
        tokens.push(Token::marker(goal, Span::new(0, 0)));
        let texts = Vec::with_capacity((size / 16).min(1 << 10) + 16);
        let mut input = Input {
            tokens,
            directives: Vec::new(),
            keeps_spans,
            after_qualifier: Vec::new(),
            texts,
        };

        let has_casts = |source: &Source<'_>| source.dialect().language().has(Feature::Casts);
        let mut casts_from = has_casts(source).then_some(1);
        let mut type_names = TypeNames::default();
        let (mut generation, mut errors) = (1, source.reporter().error_count());
        while let Some(token) = source.next() {
            let terminal = match token.kind {
                TokenKind::Identifier | TokenKind::Number | TokenKind::String => {
                    match input.texts.get(token.atom.index()) {
                        Some(known) if known.generation == generation && !known.is_special => {
                            Some(known.terminal)
                        }
                        _ => input.classify(source, token, generation),
                    }
                }
                TokenKind::Directive => {
                    input.add_directive(source, token);
                    generation += 1;
                    casts_from = casts_from.or(has_casts(source).then_some(input.tokens.len()));
                    errors = source.reporter().error_count();
                    None
                }
                kind => Some(punctuator_terminal(kind)),
            };
            let Some(terminal) = terminal else { continue };
            let has_error = errors != source.reporter().error_count();
            errors = source.reporter().error_count();
            if token.starts_line()
                && input.tokens[input.tokens.len() - 1].terminal == Terminal::Qualifier
            {
                input.after_qualifier.push(input.tokens.len());
            }
            type_names.note(terminal, &mut input.tokens);
            // `push` makes the same test, so a token costs no more for it.
            if input.tokens.len() == input.tokens.capacity() && !input.make_room(source, token.span)
            {
                return input;
            }
            input.tokens.push(Token {
                terminal,
                starts_line: token.starts_line(),
                has_error,
                text: token.atom.into(),
                span: token.span,
            });
        }
        let has_error = errors != source.reporter().error_count();
        input.tokens.push(Token { has_error, ..Token::marker(Terminal::End, source.end_span()) });
        if let Some(first) = casts_from {
            classify::mark_casts(&mut input.tokens[first - 1..]);
        }
        input
    }

    /// Makes room for more tokens, or ends the run because the one at `next` is past the limit.
    #[cold]
    fn make_room(&mut self, source: &mut Source<'_>, next: Span) -> bool {
        // The first token is the marker.
        let left = source.reporter().limits().token_count().saturating_sub(self.tokens.len() - 1);
        if left == 0 {
            source.limit_exceeded(Limit::TokenCount, next);
        }
        self.tokens.reserve_exact(left.min(self.tokens.len()));
        left > 0
    }

    /// The text of a word, a number or a string.
    #[inline]
    pub(crate) fn text(&self, token: usize) -> &str {
        self.texts.get(self.tokens[token].text.index()).map_or("", |known| &known.text)
    }

    #[inline]
    pub(crate) fn name(&self, token: usize) -> SmolStr {
        self.texts[self.tokens[token].text.index()].text.clone()
    }

    /// Gives one token another text.
    pub(crate) fn respell(&mut self, token: usize, text: SmolStr) {
        self.tokens[token].text = TextId::new(self.texts.len());
        self.texts.push(Text { text, ..UNSEEN });
    }

    /// The terminal of a token that the table does not settle; none if it joins the one before.
    fn classify(
        &mut self,
        source: &mut Source<'_>,
        token: pp::Token,
        generation: u32,
    ) -> Option<Terminal> {
        let (atom, text) = (token.atom.index(), source.atom_text(token.atom));
        let keyword = (token.kind == TokenKind::Identifier)
            .then(|| source.dialect().language().keyword(text))
            .flatten();
        let terminal = match (token.kind, keyword) {
            (TokenKind::Number, _) => Terminal::Number,
            (TokenKind::String, _) => Terminal::StringLiteral,
            (_, Some(keyword)) => keyword_terminal(keyword, text),
            (_, None) => Terminal::Identifier,
        };
        let is_reserved = keyword == Some(Keyword::Reserved);
        let may_join = text == "int"
            && source.dialect().language().keyword("unsigned") == Some(Keyword::Qualifier);
        let known =
            Text { text: text.into(), terminal, is_special: is_reserved || may_join, generation };
        if atom < self.texts.len() {
            self.texts[atom] = known;
        } else {
            self.texts.resize(atom, UNSEEN);
            self.texts.push(known);
        }
        if is_reserved {
            Some(self.reserved_word(source, token))
        } else if may_join && self.join_unsigned(token) {
            None
        } else {
            Some(terminal)
        }
    }

    /// Makes one type of the `unsigned int` of `GL_EXT_gpu_shader4`.
    #[cold]
    fn join_unsigned(&mut self, int: pp::Token) -> bool {
        let last = self.tokens.len() - 1;
        let is_unsigned =
            self.tokens[last].terminal == Terminal::Qualifier && self.text(last) == "unsigned";
        if is_unsigned {
            let text = TextId::UNSIGNED_INT;
            self.texts[text.index()].text = SmolStr::new_static("unsigned int");
            let span = self.tokens[last].span.to(int.span);
            self.tokens[last] = Token { terminal: Terminal::Type, text, span, ..self.tokens[last] };
        }
        is_unsigned
    }

    /// Reports a reserved word, and reads it as what it most likely stands for.
    #[cold]
    fn reserved_word(&self, source: &mut Source<'_>, token: pp::Token) -> Terminal {
        if classify::takes_any_word(&self.tokens) {
            return Terminal::Identifier;
        }
        let word = source.atom_text(token.atom);
        let is_name =
            matches!(self.tokens[self.tokens.len() - 1].terminal, Terminal::Type | Terminal::Dot);
        let terminal = match SyntaxKeyword::from_name(word) {
            Some(keyword) if !is_name => keyword_terminal(Keyword::Syntax(keyword), word),
            _ => Terminal::Identifier,
        };
        if source.reporter().wants(RESERVED_WORD) {
            source.report(reserved_message(word, token.span, source.dialect().language()));
        }
        terminal
    }

    /// Keeps a directive for the tree. One that is malformed has been reported by the dialect.
    fn add_directive(&mut self, source: &Source<'_>, token: pp::Token) {
        let Some(written) = source.directive(token) else { return };
        let span = |span| if self.keeps_spans { span } else { Span::NONE };
        let ident = |word: pp::Word<'_>| Ident::new(word.text, span(word.span));
        let mut words = written.words();
        let directive = match written.kind() {
            DirectiveKind::Version => (words.next().and_then(|word| word.text.parse().ok()))
                .map(|number| Directive::Version { number, profile: words.next().map(ident) }),
            DirectiveKind::Extension => {
                words.next().zip(words.nth(1)).and_then(|(name, behavior)| {
                    let behavior =
                        *Behavior::ALL.iter().find(|each| each.as_str() == behavior.text)?;
                    Some(Directive::Extension { name: ident(name), behavior })
                })
            }
            DirectiveKind::Pragma => Some(Directive::Pragma(written.text().into())),
            _ => None,
        };
        if let Some(directive) = directive {
            let node = Decl::new(DeclKind::Directive(Box::new(directive)), span(written.span()));
            self.directives.push(Placed { node, token: self.tokens.len() as u32 });
        }
    }
}

fn reserved_message(word: &str, span: Span, language: &Language) -> Diagnostic {
    let version = language.environment().version().label();
    let message = format!("`{word}` is a reserved word in {version}");
    let diagnostic = Diagnostic::new(RESERVED_WORD, span, message);
    let providers = language.providers_of_keyword(word);
    if providers.is_empty() {
        return diagnostic;
    }
    diagnostic.with_help(format!("as a keyword, `{word}` needs {providers}"))
}
