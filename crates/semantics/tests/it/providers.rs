//! What a message quotes, and what it suggests for something that the shader lacks.

use expect_test::expect;

use crate::support::check;

#[test]
fn what_only_drivers_have_is_suggested_for_opengl_alone() {
    let text = "#version 450
        layout(binding = 0) buffer B { float sum; };
        layout(binding = 1, bindless_sampler) uniform sampler2D picture;
        void main() { atomicAdd(sum, 1.0); gl_ThreadInWarpNV; }";
    check(
        text,
        expect![[r#"
        3 not-in-version: `layout(bindless_sampler)` on a variable that is `uniform` needs GL_ARB_bindless_texture or GL_NV_bindless_texture
        4 not-in-version: `atomicAdd` with `(float, float)` needs GL_EXT_shader_atomic_float or GL_NV_shader_atomic_float
        4 not-in-version: `gl_ThreadInWarpNV` needs GL_NV_shader_thread_group
    "#]],
    );
    check(
        &format!("// target: vulkan\n{text}"),
        expect![[r#"
        3 not-in-version: `layout(bindless_sampler)` on a variable that is `uniform` needs the OpenGL target
        4 not-in-version: `atomicAdd` with `(float, float)` needs GL_EXT_shader_atomic_float
        4 not-in-version: `gl_ThreadInWarpNV` needs the OpenGL target
    "#]],
    );
}

#[test]
fn a_builtin_of_another_stage_names_the_extensions_that_bring_it_here() {
    check(
        "// stage: vert\n#version 450\nvoid main() { gl_Layer = 1; gl_FragCoord; }",
        expect![[r#"
            2 wrong-stage: `gl_Layer` does not exist in a vertex shader
              in this stage it needs GL_ARB_shader_viewport_layer_array, GL_AMD_vertex_shader_layer or GL_NV_viewport_array2
            2 wrong-stage: `gl_FragCoord` does not exist in a vertex shader
        "#]],
    );
}

#[test]
fn a_missing_function_names_what_has_the_overload() {
    check(
        "#version 330\nint lowest = findLSB(1);",
        expect![[r#"
        2 not-in-version: `findLSB` needs GLSL 4.00, GL_MESA_shader_integer_functions or GL_ARB_gpu_shader5
    "#]],
    );
}

#[test]
fn a_storage_qualifier_is_quoted_as_it_is_spelt() {
    check(
        "// stage: vert\n#define A attribute
        attribute attribute float twice;
        void f() { A float a; /* attribute */ varying float v; }",
        expect![[r#"
            2 conflicting-qualifiers: `attribute` is written twice
            3 misplaced-qualifier: `attribute` cannot qualify a local variable
            3 misplaced-qualifier: `varying` cannot qualify a local variable
        "#]],
    );
}

#[test]
fn a_buffer_reference_is_suggested_as_a_type() {
    check(
        "// target: vulkan\n#version 460\n#extension GL_EXT_buffer_reference : enable
        layout(buffer_reference) buffer Node { int value; }; Nod first;",
        expect![[r#"
            3 undeclared-name: type `Nod` is not declared
              did you mean `Node`?
        "#]],
    );
}
