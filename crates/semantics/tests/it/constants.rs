//! The values of constant expressions.

use glsl_front_semantics::Constness;

use crate::support::valid;

#[track_caller]
fn assert_values(setup: &str, cases: &[(&str, &str, &str)]) {
    for (ty, expression, expected) in cases {
        let checked = valid(&format!("#version 460\n{setup}\nconst {ty} x = {expression};"));
        let symbols = checked.analysis.symbols();
        let value = symbols[symbols.global("x").unwrap()].value.as_ref().map(ToString::to_string);
        assert_eq!(value.as_deref(), Some(*expected), "{expression}");
    }
}

#[test]
fn integers_wrap() {
    assert_values(
        "",
        &[
            ("int", "2147483647 + 1", "-2147483648"),
            ("int", "0xffffffff", "-1"),
            ("uint", "0u - 1u", "4294967295"),
            ("uint", "-1", "4294967295"),
            ("int", "(-2147483647 - 1) / -1", "-2147483648"),
            ("int", "-7 / 2", "-3"),
            ("int", "-8 >> 1", "-4"),
            ("uint", "0x80000000u >> 31", "1"),
            ("int", "1 << 31", "-2147483648"),
            ("int", "~5 & 0xf ^ 1", "11"),
            ("bool", "-1 < 1u", "false"),
        ],
    );
}

#[test]
fn a_matrix_takes_the_components_of_a_long_vector() {
    let expression = "mat2(vector<float, 5>(5.0, 6.0, 7.0, 8.0, 9.0))[0][1]";
    assert_values("#extension GL_EXT_long_vector : require", &[("float", expression, "6.0")]);
}

#[test]
fn sized_types_keep_their_width() {
    assert_values(
        "#extension GL_EXT_shader_explicit_arithmetic_types : require",
        &[
            ("int8_t", "int8_t(200)", "-56"),
            ("uint16_t", "65535us + 2us", "1"),
            ("uint64_t", "1ul << 40", "1099511627776"),
            ("float16_t", "float16_t(2049.0)", "2048.0"),
        ],
    );
}

#[test]
fn floats_round_to_their_type() {
    assert_values(
        "",
        &[
            ("float", "16777216.0 + 1.0", "16777216.0"),
            ("double", "16777216.0lf + 1.0", "16777217.0"),
            ("float", "1 / 2", "0.0"),
            ("int", "int(-1.9)", "-1"),
            ("float", "true ? 1 : 2.5", "1.0"),
        ],
    );
}

#[test]
fn constructors_and_selections() {
    assert_values(
        "struct S { int a; vec2 b[2]; }; const S s = S(1, vec2[](vec2(2, 3), vec2(4)));",
        &[
            ("vec4", "vec4(vec2(1, 2).yx, ivec3(3, 4, 5))", "{2.0, 1.0, 3.0, 4.0}"),
            ("mat2", "mat2(3)", "{3.0, 0.0, 0.0, 3.0}"),
            ("mat3x2", "mat3x2(mat2(1, 2, 3, 4))", "{1.0, 2.0, 3.0, 4.0, 0.0, 0.0}"),
            ("float", "s.b[0].y", "3.0"),
            ("int", "s.b.length()", "2"),
            ("bool", "s == S(1, vec2[](vec2(2, 3), vec2(4, 4)))", "true"),
            ("vec2[]", "{{1, 2}, vec2(3)}", "{1.0, 2.0, 3.0, 3.0}"),
        ],
    );
}

#[test]
fn matrices_multiply_by_columns() {
    assert_values(
        "const mat2 m = mat2(1, 2, 3, 4);",
        &[
            ("vec2", "m * vec2(1, 10)", "{31.0, 42.0}"),
            ("vec2", "vec2(1, 10) * m", "{21.0, 43.0}"),
            ("mat2", "m * m", "{7.0, 10.0, 15.0, 22.0}"),
            ("mat2", "inverse(m)", "{-2.0, 1.0, 1.5, -0.5}"),
            ("float", "determinant(mat3(2, 0, 0, 1, 3, 0, 5, 7, 4))", "24.0"),
            ("mat3x2", "transpose(mat2x3(1, 2, 3, 4, 5, 6))", "{1.0, 4.0, 2.0, 5.0, 3.0, 6.0}"),
            ("mat2", "outerProduct(vec2(1, 2), vec2(10, 20))", "{10.0, 20.0, 20.0, 40.0}"),
        ],
    );
}

#[test]
fn built_in_functions() {
    assert_values(
        "",
        &[
            ("float", "mod(-1.0, 4.0)", "3.0"),
            ("vec2", "clamp(vec2(-1, 5), 0.0, 2.0)", "{0.0, 2.0}"),
            ("vec3", "cross(vec3(1, 0, 0), vec3(0, 1, 0))", "{0.0, 0.0, 1.0}"),
            ("vec2", "mix(vec2(0), vec2(4), bvec2(true, false))", "{4.0, 0.0}"),
            ("float", "degrees(atan(1.0, -1.0))", "135.0"),
            ("bool", "all(lessThan(ivec2(1, 2), ivec2(2, 3)))", "true"),
            ("int", "abs(-3) + sign(-9)", "2"),
            ("int", "floatBitsToInt(1.0)", "1065353216"),
            ("uint", "packHalf2x16(vec2(1.0, -2.0))", "3221240832"),
            ("vec2", "unpackHalf2x16(0xc0003c00u)", "{1.0, -2.0}"),
            ("uint", "packSnorm4x8(vec4(1.0, -1.0, 0.0, 0.0))", "33151"),
            ("ivec3", "ivec3(bitCount(-1), findLSB(8), findMSB(-1))", "{32, 3, -1}"),
            ("int", "bitfieldExtract(0xf0, 4, 4)", "-1"),
            ("uint", "bitfieldInsert(0xffu, 0u, 2, 2)", "243"),
        ],
    );
}

#[test]
fn specialization_constants_have_their_defaults() {
    let checked = valid(
        "// stage: comp, target: vulkan
        #version 450
        layout(local_size_x = 8, local_size_x_id = 1) in;
        layout(constant_id = 0) const int n = 3;
        const uint cells = n * gl_WorkGroupSize.x;",
    );
    let (ast, analysis) = (&checked.ast, &checked.analysis);
    let initializer =
        ast[*ast.items.last().unwrap()].as_variables().unwrap().declarators[0].initializer.unwrap();
    assert_eq!(analysis.constness_of(initializer), Constness::Specialized);
    assert_eq!(analysis.value_of(ast, initializer).unwrap().as_integer(), Some(24));
}
