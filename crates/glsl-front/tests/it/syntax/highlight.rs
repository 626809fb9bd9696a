//! The kinds of highlight, and their renderers.

use expect_test::expect;
use glsl_front::source::{FileId, RenderStyle};
use glsl_front::syntax::{HighlightKind, Highlights};

use super::read;

/// The words as `word:kind`, with `*` for a built-in, `!` for a declaration and `^` for a link.
fn words(highlights: &Highlights<'_>) -> String {
    let mut out = String::new();
    for token in highlights.as_slice() {
        let text = &highlights.text()[token.range()];
        let mark = match token {
            _ if token.is_builtin => "*",
            _ if token.is_declaration => "!",
            _ if token.declaration.is_some() => "^",
            _ => "",
        };
        match token.kind {
            HighlightKind::Whitespace | HighlightKind::Punctuation | HighlightKind::Operator => {
                out += text;
            }
            kind => out += &format!("{text}:{}{mark}", kind.name()),
        }
    }
    out
}

#[test]
fn names_are_refined() {
    let shader = read(
        "#include <lib.glsl>
#define GET(v) v.x + scale
struct S { vec2 uv[2]; };
layout(location = 0) uniform float scale;
float f(S s) {
return GET(s.uv[0]) + sum(gl_FragCoord.xy) + sin(__LINE__) + s.uv.length() + nothing;
}
#ifdef NO
float g;
#endif // NO",
    );
    expect![[r#"
        #:directiveinclude:directive <lib.glsl>:path
        #:directivedefine:directive GET:macro!(v:macro-parameter!) v:macro-parameter^.x:swizzle + scale:variable^
        struct:keyword S:type! { vec2:type* uv:field![2:number]; };
        layout:keyword(location:attribute = 0:number) uniform:keyword float:type* scale:variable!;
        float:type* f:function!(S:type^ s:parameter!) {
        return:keyword GET:macro^(s:parameter^.uv:field^[0:number]) + sum:function^(gl_FragCoord:variable*.xy:swizzle) + sin:function*(__LINE__:macro*) + s:parameter^.uv:field^.length:function*() + nothing:identifier;
        }
        #:directiveifdef:directive NO:macro
        float g;
        :excluded#:directiveendif:directive // NO:comment"#]].assert_eq(&words(&shader.document().highlight(FileId::MAIN)));
}

#[test]
#[cfg(feature = "osl")]
fn osl_shares_the_kinds() {
    use glsl_front::syntax::osl;

    let text =
        "struct S { float f; };\nsurface m(output S s = {1}) {\nif (P.x > s.f) Ci = diffuse(N);\n}";
    let shader = osl::parse_tolerant(glsl_front::SourceFile::new("a", text), &super::options());
    expect![[r#"
        struct:keyword S:type! { float:type* f:field!; };
        surface:keyword m:function!(output:keyword S:type^ s:parameter! = {1:number}) {
        if:keyword (P:variable*.x:swizzle > s:parameter^.f:field^) Ci:variable* = diffuse:function*(N:variable*);
        }"#]].assert_eq(&words(&osl::highlight(&shader, FileId::MAIN)));
}

#[test]
fn depth_counts_the_braces_of_live_code() {
    let shader = read("void f(){\n#define OPEN {\n#if 0\n{\n#endif\n{1;}2;}");
    let highlights = shader.document().highlight(FileId::MAIN);
    let last: Vec<_> =
        highlights.as_slice().iter().rev().take(7).rev().map(|it| it.depth).collect();
    assert_eq!(last, [1, 2, 2, 1, 1, 1, 0]);
}

#[test]
fn control_codes_never_reach_a_terminal() {
    let shader = read("// \x1b[2J\u{9b}\u{202e}\r\x07int\r\n");
    let highlights = shader.document().highlight(FileId::MAIN);
    assert_eq!(highlights.render(RenderStyle::Plain), "// ␛[2J\u{fffd}\u{fffd}\n␇int\n");
    assert_eq!(
        highlights.render(RenderStyle::Colored),
        "\x1b[90m// ␛[2J\u{fffd}\u{fffd}\x1b[0m\n\x1b[7;31m␇\x1b[0m\x1b[36mint\x1b[0m\n"
    );
}

#[test]
fn the_page_is_escaped_and_its_links_lead_somewhere() {
    let shader = read("#include \"lib.glsl\"\n// </pre><script>&\nfloat a = sum(vec2(1)), b = a;");
    let page = shader.document().html().to_string();
    assert!(page.contains("// &lt;/pre&gt;&lt;script&gt;&amp;") && !page.contains("<script"));
    let links = page.split("href=\"#").skip(1).map(|rest| rest.split('"').next().unwrap());
    let links: Vec<_> = links.collect();
    assert_eq!(links.len(), 4, "`sum`, `a` and twice `v`");
    for link in links {
        assert_eq!(page.matches(&format!("id=\"{link}\"")).count(), 1);
    }
}
