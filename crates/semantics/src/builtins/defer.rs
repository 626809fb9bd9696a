//! Sets the plain prototypes of a preamble aside, to be parsed when a shader first calls them.
//!
//! They are most of a preamble, and a shader calls a handful. Only a line that is one whole
//! prototype and uses no macro is set aside, so it means the same wherever it is parsed.

use std::ops::Range;

/// A prototype that was taken out.
#[derive(Debug)]
pub(super) struct Deferred {
    /// The function's name, in the original text.
    pub(super) name: Range<usize>,
    /// The prototype, in the original text.
    pub(super) line: Range<usize>,
    /// Where it would stand in the text that is left.
    pub(super) at: usize,
}

/// The text that is left, with as many lines as before, and the prototypes that it lacks.
pub(super) fn split(text: &str) -> (String, Vec<Deferred>) {
    let (mut left, mut deferred) = (String::new(), Vec::new());
    let mut macros: Vec<&str> = Vec::new();
    // A block comment could hide any line.
    let may_defer = !text.contains("/*");
    let (mut start, mut is_between_declarations, mut is_in_directive) = (0, true, false);
    for whole in text.split_inclusive('\n') {
        let line = whole.trim_ascii();
        let mut name = None;
        if is_in_directive || line.starts_with('#') {
            note_macro(line, &mut macros);
            is_in_directive = line.ends_with('\\');
        } else if !line.is_empty() && !line.starts_with("//") {
            let stands_alone = may_defer && is_between_declarations;
            name = function_name(whole)
                .filter(|_| stands_alone && !macros.iter().any(|name| line.contains(name)));
            is_between_declarations = line.ends_with(';');
        }
        match name {
            Some(name) => {
                let (name, line) =
                    (start + name.start..start + name.end, start..start + whole.len());
                deferred.push(Deferred { name, line, at: left.len() });
                left.push('\n');
            }
            None => left.push_str(whole),
        }
        start += whole.len();
    }
    (left, deferred)
}

fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// Keeps the macros that may be defined at this line. The built-in `GL_*` ones stand in no prototype.
fn note_macro<'t>(directive: &'t str, macros: &mut Vec<&'t str>) {
    let mut words = directive
        .split(|c: char| !u8::try_from(c).is_ok_and(is_word))
        .filter(|word| !word.is_empty());
    match (words.next(), words.next()) {
        (Some("define"), Some(name)) if !name.starts_with("GL_") => macros.push(name),
        (Some("undef"), Some(name)) => macros.retain(|&known| known != name),
        _ => {}
    }
}

/// The place of the name in `line`, if that is `[[attributes]] type name(parameters);`.
fn function_name(line: &str) -> Option<Range<usize>> {
    let bytes = line.trim_ascii_end().strip_suffix(");")?.as_bytes();
    let first = if line.trim_ascii_start().starts_with("[[") { line.find("]]")? + 2 } else { 0 };
    let end =
        first + bytes.get(first..)?.iter().position(|&byte| !is_word(byte) && byte != b' ')?;
    let start = first + bytes[first..end].iter().rposition(|&byte| byte == b' ')? + 1;
    let has_type = bytes[first..start].iter().copied().any(is_word);
    (bytes[end] == b'(' && start < end && has_type && !bytes.contains(&b';')).then_some(start..end)
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_whole_prototypes_without_macros_are_set_aside() {
        let text = "float a(float x);\n[[needs(GL_x)]] void b();\nconst vec2 c = vec2(1.0);\nvoid d(int x,\n  int y(z));\n\
            #define T int\nT e();\n#undef T\nvoid f(); void g();\n";
        let (left, deferred) = super::split(text);
        let names: Vec<_> = deferred.into_iter().map(|prototype| &text[prototype.name]).collect();
        assert_eq!(names, ["a", "b"]);
        assert_eq!(left, format!("\n\n{}", &text[text.find("const").unwrap()..]));
    }
}
