//! The `tokens` command.

use serde_json::json;

use crate::Project;

#[test]
fn json_links_a_use_to_its_declaration_in_an_include() {
    let project =
        Project::new(&[("a.frag", "#include \"b.glsl\"\nvoid main(){x;}"), ("b.glsl", "\nint x;")]);
    let tokens = project.run("tokens --format json a.frag").json();
    let x = tokens.as_array().unwrap().iter().find(|token| token["start"] == 30).unwrap();
    let expected = json!({
        "kind": "variable", "start": 30, "end": 31, "depth": 1, "builtin": false, "declares": false,
        "declaration": {"file": "b.glsl", "line": 2, "start": 5, "end": 6},
    });
    assert_eq!(*x, expected);
}

#[test]
fn json_counts_the_bytes_of_the_saved_file() {
    let project = Project::new(&[]);
    for (bytes, expected) in
        [(&b"\xFF\xFE;\0;\0"[..], json!([2, 4, 6])), (b"/*\xE9*/;", json!([5, 6]))]
    {
        std::fs::write(project.0.path().join("a.frag"), bytes).unwrap();
        let tokens = project.run("tokens --format json a.frag").json();
        let ends = tokens.as_array().unwrap().iter().map(|token| token["end"].clone());
        assert_eq!(ends.collect::<serde_json::Value>(), expected);
    }
}

#[test]
fn the_file_is_shown_despite_errors() {
    let too_deep = format!("int a = {}1;\n", "(".repeat(10_000));
    for text in ["int a = ;\n", &too_deep] {
        let run = Project::new(&[]).run_with_input("tokens -", text);
        assert_eq!((run.status, run.stdout.as_str()), (1, text));
        assert!(run.stderr.contains("error"));
    }
}

#[test]
fn colour_and_html_serve_both_languages() {
    let project =
        Project::new(&[("a.frag", "int a;"), ("a.osl", "shader s(int a = 1) { int b = a; }")]);
    assert_eq!(project.run("tokens --color always a.frag").stdout, "\x1b[36mint\x1b[0m a;\n");
    let page = project.run("tokens --format html a.osl").stdout;
    assert!(page.contains("<a class=\"parameter\" href=\"#d0-13\">a</a>"), "{page}");
}

#[test]
fn a_large_file_over_a_limit_is_not_shown() {
    let large = format!("int a = {}{}", "(".repeat(300), " ".repeat(1 << 20));
    let project = Project::new(&[("small", "int a, b;"), ("large", &large)]);
    for arguments in ["--limit source-size=4 small", "large", "--language osl large"] {
        let run = project.run(&format!("tokens {arguments}"));
        assert_eq!((run.status, run.stdout.as_str()), (1, ""));
        assert!(run.stderr.contains("limit-exceeded"));
    }
}

#[test]
fn a_later_extension_does_not_lengthen_a_comment() {
    let text = "#version 330\n// a \\\nfloat x;\n#extension GL_ARB_shading_language_420pack : enable\n// b \\\nint y;";
    let tokens = Project::new(&[]).run_with_input("tokens --format json -", text).json();
    let comments = tokens.as_array().unwrap().iter().filter(|token| token["kind"] == "comment");
    let ends: Vec<_> = comments.map(|token| token["end"].clone()).collect();
    assert_eq!(ends, [text.find("\nfloat").unwrap(), text.len()]);
}
