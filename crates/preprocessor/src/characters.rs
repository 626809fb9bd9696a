//! The diagnostics about characters, comments and line continuations.

use glsl_front_scanner::TokenKind;
use glsl_front_source::{Diagnostic, Span, undecoded_byte};

use crate::lexeme::Lexeme;
use crate::token::Flags;
use crate::{Dialect, Preprocessor, Token, codes};

impl<D: Dialect> Preprocessor<'_, D> {
    /// Judges a continuation, a continued comment or an open comment outside excluded text.
    #[cold]
    pub(crate) fn check_trivia(&mut self, lexeme: Lexeme) {
        let span = self.reader.span(lexeme);
        match lexeme.kind {
            TokenKind::Continuation => {
                self.check_continuation(Span::new(span.start, span.start + 1))
            }
            TokenKind::UnterminatedComment => {
                let opening = Span::new(span.start, span.start + 2);
                let diagnostic = Diagnostic::new(
                    codes::UNTERMINATED_COMMENT,
                    opening,
                    "this comment is never closed",
                );
                self.reporter.report(diagnostic.with_help("end it with `*/`"), &self.sources);
            }
            _ => self.check_continued_comment(lexeme),
        }
    }

    pub(crate) fn check_continuation(&mut self, span: Span) {
        // A macro of twenty lines is one mistake, and so is a shader full of them.
        if !self.rules.line_continuation
            && !std::mem::replace(&mut self.continuation_reported, true)
        {
            let message = "a line continuation needs GLSL 4.20, GLSL ES 3.00 or GL_ARB_shading_language_420pack";
            self.error(codes::LINE_CONTINUATION, span, message);
        }
    }

    fn check_continued_comment(&mut self, lexeme: Lexeme) {
        let comment = &self.reader.file.text()[lexeme.range()];
        let is_code =
            |line: &str| !matches!(line.trim(), "" | "\\") && !line.trim_start().starts_with("//");
        if let Some(first_end) = comment.find(['\n', '\r'])
            && comment[first_end..].split(['\n', '\r']).any(is_code)
        {
            let end = self.reader.span(lexeme).start + first_end as u32;
            let message = "this comment ends in a backslash, so the next line is a part of it";
            let mut diagnostic =
                Diagnostic::new(codes::CONTINUED_COMMENT, Span::new(end - 1, end), message);
            if comment[..first_end - 1].ends_with(|c: char| !c.is_ascii()) {
                diagnostic = diagnostic.with_note(
                    "in Shift-JIS, GBK and Big5 the second byte of a character can be `\\`",
                );
            }
            self.report(
                diagnostic
                    .with_help("if that is not meant, add a space or a full stop to the comment"),
            );
        }
    }

    pub(crate) fn report_unknown(&mut self, token: Token) {
        match self.text(token).chars().next().unwrap_or_default() {
            quote if quote == '"' || (quote == '\'' && self.rules.is_c) => {
                self.error(
                    codes::UNTERMINATED_STRING,
                    token.span,
                    format!("this `{quote}` is not closed on its line"),
                );
            }
            first => self.report(describe(first, token.span)),
        }
    }

    /// Reports an unknown token. In its place come the tokens that it looks like, which spares further errors.
    #[cold]
    pub(crate) fn replace_unknown(&mut self, token: Token) {
        self.report_unknown(token);
        let meant: String =
            self.text(token).chars().map_while(|c| Some(look_alike(c)?.1)).collect();
        if !self.spend(meant.len(), token.span) {
            return;
        }
        for (index, mut token_meant) in
            self.scan_text(&meant, token.span).into_iter().enumerate().rev()
        {
            if index == 0 {
                token_meant.flags = Flags::SYNTHETIC.with_layout_of(token.flags);
            }
            if token_meant.kind != TokenKind::Unknown {
                self.expander.put_back(token_meant);
            }
        }
    }
}

fn describe(c: char, span: Span) -> Diagnostic {
    let diagnostic = |message: String| Diagnostic::new(codes::INVALID_CHARACTER, span, message);
    let code_point = format!("U+{:04X}", u32::from(c));
    if let Some(byte) = undecoded_byte(c) {
        let note = "the file is not UTF-8; outside comments, only ASCII is allowed";
        return diagnostic(format!("invalid byte 0x{byte:02X}")).with_note(note);
    }
    match (c, look_alike(c)) {
        (_, Some((name, ascii))) => diagnostic(format!("invalid character {code_point}, {name}"))
            .with_help(match ascii {
                '\t' => "remove it".to_owned(),
                ' ' => "replace it with a plain space".to_owned(),
                _ => format!("it looks like `{ascii}`; write that instead"),
            }),
        ('\\', _) => diagnostic("invalid character `\\`".to_owned())
            .with_help("to continue a line, the backslash has to be its very last character"),
        _ if c.is_ascii_graphic() => diagnostic(format!("invalid character `{c}`")),
        _ if c.is_alphanumeric() => diagnostic(format!("invalid character {code_point}, `{c}`"))
            .with_note("outside comments, only ASCII is allowed"),
        _ => diagnostic(format!("invalid character {code_point}")),
    }
}

/// The name of a character that editors, input methods and web pages put in, and the one that it is taken for: a tab if
/// it cannot be seen at all.
fn look_alike(c: char) -> Option<(&'static str, char)> {
    Some(match c {
        '\u{A0}' => ("no-break space", ' '),
        '\u{202F}' => ("narrow no-break space", ' '),
        '\u{2000}'..='\u{200A}' | '\u{205F}' => ("typographic space", ' '),
        '\u{3000}' => ("ideographic space", ' '),
        '\u{85}' | '\u{2028}' | '\u{2029}' => ("Unicode line break", ' '),
        '\u{AD}' => ("soft hyphen", '\t'),
        '\u{200B}' => ("zero-width space", '\t'),
        '\u{200C}' => ("zero-width non-joiner", '\t'),
        '\u{200D}' => ("zero-width joiner", '\t'),
        '\u{2060}' => ("word joiner", '\t'),
        '\u{FEFF}' => ("byte-order mark", '\t'),
        '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
            ("text direction mark", '\t')
        }
        '\u{2010}'..='\u{2012}' => ("typographic hyphen", '-'),
        '\u{2013}' => ("en dash", '-'),
        '\u{2014}' => ("em dash", '-'),
        '\u{2212}' => ("minus sign", '-'),
        '\u{D7}' => ("multiplication sign", '*'),
        '\u{B7}' | '\u{22C5}' => ("middle dot", '*'),
        '\u{2217}' => ("asterisk operator", '*'),
        '\u{F7}' => ("division sign", '/'),
        '\u{2044}' | '\u{2215}' => ("division slash", '/'),
        '\u{2C6}' => ("modifier circumflex", '^'),
        '\u{2DC}' | '\u{223C}' => ("typographic tilde", '~'),
        '\u{37E}' => ("Greek question mark", ';'),
        '\u{3001}' => ("ideographic comma", ','),
        '\u{3002}' => ("ideographic full stop", '.'),
        '\u{3010}' => ("left lenticular bracket", '['),
        '\u{3011}' => ("right lenticular bracket", ']'),
        '\u{201C}'..='\u{201E}' => ("typographic quotation mark", '"'),
        '\u{2018}' | '\u{2019}' => ("typographic apostrophe", '\''),
        '\u{FF08}' => ("full-width left parenthesis", '('),
        '\u{FF09}' => ("full-width right parenthesis", ')'),
        '\u{FF0C}' => ("full-width comma", ','),
        '\u{FF1A}' => ("full-width colon", ':'),
        '\u{FF1B}' => ("full-width semicolon", ';'),
        '\u{FF01}'..='\u{FF5E}' => {
            ("full-width character", char::from_u32(u32::from(c) - 0xFF01 + u32::from('!'))?)
        }
        _ => return None,
    })
}
