//! The codes of the errors of linking.
//!
//! An example is several shaders, each of which starts at a `// stage:` line.

glsl_front_source::codes! {
    /// Shaders cannot be in one program because of their versions, targets or stages, or a shader has no stage.
    INCOMPATIBLE_SHADERS = "incompatible-shaders", Error,
        "// stage: vert\n#version 330\nvoid main() {}\n// stage: frag\n#version 300 es\nvoid main() {}";
    /// No shader of a stage defines `main`.
    MISSING_MAIN = "missing-main", Error,
        "// stage: frag\n#version 450\nvoid mainImage() {}";
    /// `main` reaches a call of a function that no shader of the stage defines.
    UNDEFINED_FUNCTION = "undefined-function", Error,
        "// stage: frag\n#version 450\nvoid shade();\nvoid main() { shade(); }";
    /// Two shaders of a stage define the same function, or declare it with other results or qualifiers.
    FUNCTION_CONFLICT = "function-conflict", Error,
        "// stage: frag\n#version 450\nvoid main() {}\n// stage: frag\n#version 450\nvoid main() {}";
    /// A function calls itself through another shader of its stage, or in a shader where `recursion` was let pass.
    LINKED_RECURSION = "linked-recursion", Error,
        "// stage: frag\n#version 450\nvoid b();\nvoid a() { b(); }\nvoid main() { a(); }\n// stage: frag\n#version 450\nvoid a();\nvoid b() { a(); }";
    /// A stage reads an input that the stage before it does not declare as an output.
    MISSING_OUTPUT = "missing-output", Error,
        "// stage: vert\n#version 330\nvoid main() {}\n// stage: frag\n#version 330\nin vec4 tint;\nout vec4 color;\nvoid main() { color = tint; }";
    /// An input differs from its output in type, members or a qualifier that has to match.
    INTERFACE_MISMATCH = "interface-mismatch", Error,
        "// stage: vert\n#version 330\nout vec3 tint;\nvoid main() {}\n// stage: frag\n#version 330\nin vec4 tint;\nvoid main() {}";
    /// An input differs from its output in interpolation (ESSL, and GLSL before 4.30) or invariance (ESSL 1.00).
    INTERPOLATION_MISMATCH = "interpolation-mismatch", Lenient,
        "// stage: vert\n#version 330\nout vec4 tint;\nvoid main() {}\n// stage: frag\n#version 330\nflat in vec4 tint;\nvoid main() {}";
    /// Two shaders declare one uniform, block or global variable in different ways.
    DECLARATION_MISMATCH = "declaration-mismatch", Error,
        "// stage: vert\n#version 330\nuniform float time;\nvoid main() {}\n// stage: frag\n#version 330\nuniform int time;\nvoid main() {}";
    /// Two stages for SPIR-V declare one uniform or block in different ways. GLSL forbids it, but the API never sees the names.
    SPIRV_DECLARATION_MISMATCH = "spirv-declaration-mismatch", Lenient,
        "// stage: vert, target: vulkan\n#version 450\nlayout(binding = 0) uniform Data { mat4 view; };\nvoid main() {}\n// stage: frag, target: vulkan\n#version 450\nlayout(binding = 1) uniform Data { vec4 tint; };\nvoid main() {}";
    /// Two shaders give one location, offset, index or `constant_id` to different things, or each have a push-constant block for the same stage.
    LINKED_OVERLAP = "linked-overlap", Error,
        "// stage: vert\n#version 450\nlayout(location = 0) uniform mat4 view;\nvoid main() {}\n// stage: frag\n#version 450\nlayout(location = 0) uniform vec4 tint;\nvoid main() {}";
    /// Two stages use one Vulkan set and binding for different kinds of descriptors, so no pipeline layout serves both.
    DESCRIPTOR_CONFLICT = "descriptor-conflict", Warning,
        "// stage: vert, target: vulkan\n#version 450\nlayout(binding = 0) uniform Data { vec4 at; };\nvoid main() { gl_Position = at; }\n// stage: frag, target: vulkan\n#version 450\nlayout(binding = 0) uniform sampler2D picture;\nvoid main() { textureSize(picture, 0); }";
    /// No shader of a stage declares a layout that the stage needs, such as its primitive or work-group size.
    MISSING_STAGE_LAYOUT = "missing-stage-layout", Error,
        "// stage: tesc\n#version 450\nvoid main() {}";
    /// The shaders of a stage disagree on a layout of the stage, on an `xfb_stride`, or on the size that it gives an array.
    STAGE_LAYOUT_MISMATCH = "stage-layout-mismatch", Error,
        "// stage: tesc\n#version 450\nlayout(vertices = 3) out;\nvoid main() {}\n// stage: tesc\n#version 450\nlayout(vertices = 4) out;";
    /// Two shaders of a stage use outputs that exclude each other, or only one of them redeclares a built-in.
    BUILTIN_CONFLICT = "builtin-conflict", Error,
        "// stage: frag\n#version 120\nvoid main() { gl_FragColor = vec4(0); }\n// stage: frag\n#version 120\nvoid tint() { gl_FragData[0] = vec4(0); }";
    /// A shader that drew the warning `fails-to-link` is linked.
    UNLINKABLE_SHADER = "unlinkable-shader", Error,
        "// stage: frag\n#version 300 es\nout lowp vec4 a, b;\nvoid main() {}";
}
