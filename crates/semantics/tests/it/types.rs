//! The types of expressions, and the messages where there is none.

use expect_test::expect;
use glsl_front_ast::{ExprId, StmtKind};
use glsl_front_symbols::Precision;

use crate::support::{Checked, check, valid};

fn last_expression(checked: &Checked) -> ExprId {
    let mut statements = checked.ast.stmts().rev();
    statements
        .find_map(
            |(_, statement)| {
                if let StmtKind::Expr(expr) = statement.kind { Some(expr) } else { None }
            },
        )
        .unwrap()
}

#[track_caller]
fn assert_types(setup: &str, cases: &[(&str, &str)]) {
    for (expression, expected) in cases {
        let checked = valid(&format!("{setup}\nvoid main() {{ {expression}; }}"));
        assert_eq!(
            checked.analysis.type_of(last_expression(&checked)).to_string(),
            *expected,
            "{expression}"
        );
    }
}

#[test]
fn operators_convert_and_broadcast() {
    assert_types(
        "#version 460\nmat2x3 m; float a[2][3];",
        &[
            ("1 + 2u", "uint"),
            ("ivec2(1) * 0.5", "vec2"),
            ("vec3(1) + 1.0lf", "dvec3"),
            ("m * vec2(1)", "vec3"),
            ("vec3(1) * m", "vec2"),
            ("m * mat4x2(1)", "mat4x3"),
            ("m[1].zx", "vec2"),
            ("a[0]", "float[3]"),
            ("uvec2(1) << 1", "uvec2"),
            ("true ? 1 : 2.0", "float"),
            ("1, m == m", "bool"),
            ("float[][](a[0], a[1], a[0])", "float[3][3]"),
        ],
    );
}

#[test]
fn built_in_families_expand() {
    assert_types(
        "#version 460\nuniform usampler2DArray s; uniform sampler2DShadow z;",
        &[
            ("texture(s, vec3(0))", "uvec4"),
            ("texture(z, vec3(0))", "float"),
            ("textureSize(s, 0)", "ivec3"),
            ("pow(2, 3)", "float"),
            ("max(uvec2(1), 2)", "uvec2"),
            ("transpose(dmat2x4(1))", "dmat4x2"),
        ],
    );
}

#[test]
fn sized_and_generic_types() {
    let setup = "// stage: comp, target: vulkan
        #version 460
        #extension GL_EXT_shader_explicit_arithmetic_types : require
        #extension GL_KHR_memory_scope_semantics : require
        #extension GL_KHR_cooperative_matrix : require
        #extension GL_EXT_buffer_reference2 : require
        #extension GL_EXT_long_vector : require
        layout(buffer_reference) buffer Node { Node next; float value; };
        coopmat<float, gl_ScopeSubgroup, 8, 8, gl_MatrixUseAccumulator> m;
        vector<float, 8> long_one;";
    assert_types(
        setup,
        &[
            ("1s + 1.0hf", "float16_t"),
            ("int8_t(1) * 1ul", "uint64_t"),
            ("(Node(0ul) + 1).next.value", "float"),
            ("m * 2.0", "coopmat<float, 3, 8, 8, 2>"),
            ("lessThan(long_one, long_one)", "vector<bool, 8>"),
        ],
    );
}

#[test]
fn an_operation_has_the_greatest_precision_of_its_operands() {
    let precision = |expression| {
        let text = format!(
            "#version 300 es\nprecision mediump float; highp vec2 h; float m; uniform sampler2D s;\nvoid main() {{ {expression}; }}"
        );
        let checked = valid(&text);
        checked.analysis.precision_of(last_expression(&checked))
    };
    let found = ["1.0", "m * 2.0", "m + h", "texture(s, h)"].map(precision);
    assert_eq!(found, [None, Some(Precision::Medium), Some(Precision::High), Some(Precision::Low)]);
}

#[test]
fn one_mistake_gives_one_message() {
    check(
        "#version 330
        uniform vec3 normal;
        void main() {
            float a = dot(nromal, nromal) * 2.0;
            Light light;
            vec3 b = light.color + a;
            const int n = missing;
            float c[n];
            c[0] = normal.w;
        }",
        expect![[r#"
            4 undeclared-name: `nromal` is not declared
              did you mean `normal`?
            5 undeclared-name: type `Light` is not declared
            7 undeclared-name: `missing` is not declared
            9 bad-swizzle: `vec3` has no component `w`
        "#]],
    );
}

#[test]
fn a_failed_call_lists_the_closest_overloads() {
    check(
        "#version 330\nuniform sampler2D s;\nvoid main() { textureLod(s, vec3(0), 0.0); }",
        expect![[r#"
            3 no-matching-overload: no overload of `textureLod` takes `(sampler2D, vec3, float)`
              close: `vec4 textureLod(sampler2D tex, vec2 P, float lod)`
              close: `uvec4 textureLod(usampler2DArray tex, vec3 P, float lod)`
              close: `ivec4 textureLod(isampler2DArray tex, vec3 P, float lod)`
              close: `vec4 textureLod(sampler2DArray tex, vec3 P, float lod)`
        "#]],
    );
}

#[test]
fn what_the_version_lacks_names_what_has_it() {
    check(
        "#version 330\nvoid main() { fma(1.0, 2.0, 3.0); uint u = 1; }",
        expect![[r#"
            2 not-in-version: `fma` needs GLSL 4.00, GL_ARB_gpu_shader5 or GL_NV_gpu_shader5
            2 not-in-version: the implicit conversion of `int` to `uint` needs GLSL 4.00, GL_ARB_gpu_shader5, GL_MESA_shader_integer_functions or GL_NV_gpu_shader5
        "#]],
    );
    check(
        "void main() { uvec2 u; max(1, 2); 1 % 2; }",
        expect![[r#"
        1 not-in-version: the type `uvec2` needs GLSL 1.30 or GL_EXT_gpu_shader4
          there is no `#version`, so GLSL 1.10 was assumed
        1 not-in-version: `max` with `(int, int)` needs GLSL 1.30 or GL_EXT_gpu_shader4
          there is no `#version`, so GLSL 1.10 was assumed
        1 not-in-version: `%`, a shift or a bitwise operator needs GLSL 1.30 or GL_EXT_gpu_shader4
          there is no `#version`, so GLSL 1.10 was assumed
    "#]],
    );
    check(
        "#version 450\nvoid main() { gl_FragColor; subgroupElect(); gl_VertexIndex; }",
        expect![[r#"
            2 not-in-version: `gl_FragColor` needs the compatibility profile or GL_ARB_compatibility
            2 not-in-version: `subgroupElect` needs GL_KHR_shader_subgroup_basic
            2 undeclared-name: `gl_VertexIndex` is not declared
        "#]],
    );
}

#[test]
fn an_extension_holds_from_its_line_on() {
    check(
        "#version 330
        void before() { fma(1.0, 2.0, 3.0); }
        #extension GL_ARB_gpu_shader5 : enable
        void during() { fma(1.0, 2.0, 3.0); }
        #extension GL_ARB_gpu_shader5 : disable
        void after() { fma(1.0, 2.0, 3.0); }",
        expect![[r#"
            2 not-in-version: `fma` needs GLSL 4.00, GL_ARB_gpu_shader5 or GL_NV_gpu_shader5
            6 not-in-version: `fma` needs GLSL 4.00, GL_ARB_gpu_shader5 or GL_NV_gpu_shader5
        "#]],
    );
}
