//! Highlights as text for a terminal.

use glsl_front_source::RenderStyle;

use crate::{Highlight, HighlightKind, Highlights};

impl Highlights<'_> {
    /// The file for a terminal, with ANSI colours or without.
    ///
    /// Lines end in LF, and any other control code of the text is shown as in
    /// [`printable`](glsl_front_source::printable).
    pub fn render(&self, style: RenderStyle) -> String {
        let mut out = String::with_capacity(self.text().len());
        for token in &self.tokens {
            let color = color(token).filter(|_| style == RenderStyle::Colored);
            // Each line sets its own colour, so that a pager can start anywhere.
            for (index, line) in self.lines(token).enumerate() {
                out.push_str(if index == 0 { "" } else { "\n" });
                match color.filter(|_| !line.is_empty()) {
                    Some(color) => out.extend(["\x1b[", color, "m", &line, "\x1b[0m"]),
                    None => out.push_str(&line),
                }
            }
        }
        out
    }
}

/// The SGR parameters. They keep to the terminal's own palette, which suits its background.
fn color(token: &Highlight) -> Option<&'static str> {
    use HighlightKind as Kind;
    Some(match (token.kind, token.is_builtin) {
        (Kind::Comment, _) => "90",
        (Kind::Excluded, _) => "2",
        (Kind::Keyword, _) => "1;35",
        (Kind::Type, true) => "36",
        (Kind::Type, false) => "1;36",
        (Kind::Function, true) => "34",
        (Kind::Function, false) => "1;34",
        (Kind::Variable | Kind::Field, true) => "1",
        (Kind::Parameter | Kind::MacroParameter, _) => "3",
        (Kind::Field, false) => "94",
        (Kind::Swizzle | Kind::Attribute, _) => "3;94",
        (Kind::Number, _) => "33",
        (Kind::String | Kind::Path | Kind::DirectiveWord, _) => "32",
        (Kind::Directive, _) => "35",
        (Kind::Macro, _) => "31",
        (Kind::Unknown, _) => "7;31",
        _ => return None,
    })
}
