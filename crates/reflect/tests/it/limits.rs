//! Huge interfaces are reflected, serialized and linked on a small stack, or end with a diagnostic.

use glsl_front::{Limits, Options, codes};

use crate::support::{link, reflect, shaders};

fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(1 << 20).spawn(test).unwrap().join().unwrap();
}

fn numbered(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

/// `S0` holds `leaf`, and each further struct holds `members` of the one before.
fn nested(levels: usize, leaf: &str, members: &str) -> String {
    let level = |n| format!("struct S{} {{ S{n} {members}; }};\n", n + 1);
    format!("struct S0 {{ {leaf} x; }};\n{}", numbered(levels, level))
}

fn shader(stage: &str, body: &str) -> String {
    format!("// stage: {stage}\n#version 450\n{body}\nvoid main() {{}}\n")
}

fn pair(vertex: &str, fragment: &str) -> String {
    shader("vert", vertex) + &shader("frag", fragment)
}

#[test]
fn structs_that_double_reach_the_limit() {
    on_small_stack(|| {
        for declaration in ["layout(std140) uniform B { S29 s; };", "uniform S29 s;", "out S29 s;"]
        {
            let text = shader("vert", &(nested(29, "float", "a, b") + declaration));
            let error = shaders(&text)[0].reflect(&Options::new()).unwrap_err();
            assert_eq!(error.diagnostics()[0].code(), codes::LIMIT_EXCEEDED);
            assert!(error.to_string().contains("reflected_members"), "{error}");
        }
    });
}

#[test]
fn long_names_count_against_the_limit() {
    let options = Options::new().with_limits(Limits::new().with_reflected_members(5));
    let fits = |name: &str| {
        shaders(&shader("vert", &format!("uniform B {{ float {name}; }};")))[0]
            .reflect(&options)
            .is_ok()
    };
    assert!(fits("x") && !fits(&"x".repeat(1000)));
}

#[test]
fn structs_that_double_are_linked() {
    on_small_stack(|| {
        let body = |leaf| {
            nested(29, leaf, "a, b") + "layout(location = 0) uniform S29 s; uniform B { S29 t; };"
        };
        assert_eq!(link(&pair(&body("float"), &body("float"))), []);
        assert_eq!(link(&pair(&body("float"), &body("int"))).len(), 2);
    });
}

#[test]
fn the_deepest_structs_fit_the_stack() {
    on_small_stack(|| {
        let body = |leaf| {
            nested(254, leaf, "a")
                + "layout(std140) uniform B { S254 s; }; layout(location = 0) uniform S254 t;"
        };
        let found = reflect(&shader("vert", &body("float")));
        assert_eq!(found.blocks[0].offset_of(&format!("s{}.x", ".a".repeat(254))), Some(0));
        assert_eq!(
            serde_json::to_string(&found.clone()).unwrap().matches(r#""name":"x""#).count(),
            2
        );
        assert_eq!(format!("{found:?}").matches(r#"name: "x""#).count(), 2);
        assert_eq!(link(&pair(&body("float"), &body("int"))).len(), 2);
    });
}

#[test]
fn a_huge_array_is_one_member() {
    let body = "layout(std140) uniform B { float a[1000000000]; float b; };";
    assert_eq!(reflect(&shader("vert", body)).blocks[0].members[1].offset, Some(16_000_000_000));
    assert_eq!(link(&pair(body, body)), []);
}

#[test]
fn fifty_thousand_globals_are_reflected_and_linked() {
    on_small_stack(|| {
        let body =
            |storage| numbered(25_000, |n| format!("uniform float u{n}; {storage} float v{n};\n"));
        let (program, options) = (shaders(&pair(&body("out"), &body("in"))), Options::new());
        assert_eq!(program[0].reflect(&options).unwrap().outputs.len(), 25_000);
        assert!(glsl_front::link(&program, &options).is_ok());
    });
}

#[test]
fn a_long_chain_of_calls_between_shaders_is_followed() {
    on_small_stack(|| {
        let half = |first: usize| {
            numbered(5_000, |n| {
                let (own, next) = (2 * n + first, (2 * n + first + 1) % 10_000);
                format!("void f{next}(); void f{own}() {{ f{next}(); }}\n")
            })
        };
        let found =
            link(&format!("{}// stage: vert\n#version 450\n{}", shader("vert", &half(0)), half(1)));
        assert_eq!(
            found.iter().map(|own| own.code()).collect::<Vec<_>>(),
            [codes::LINKED_RECURSION]
        );
    });
}

#[test]
fn comparing_huge_constants_reaches_the_limit() {
    let body = "const vec4 a = vec4(1), b = a, c = a, d = a;";
    let program = shaders(&format!("{}// stage: vert\n#version 450\n{body}", shader("vert", body)));
    let options = Options::new().with_limits(Limits::new().with_constant_size(4));
    let error = glsl_front::link(&program, &options).unwrap_err();
    assert_eq!(error.diagnostics()[0].code(), codes::LIMIT_EXCEEDED);
}

#[test]
fn each_shader_is_compared_with_the_first_initializer_alone() {
    let library = "// stage: vert\n#version 450\nconst vec4 a = vec4(1);\n".repeat(40);
    let program = shaders(&(shader("vert", "") + &library));
    // All pairs would take over 6,000 components.
    let options = Options::new().with_limits(Limits::new().with_constant_size(100));
    glsl_front::link(&program, &options).unwrap();
}
