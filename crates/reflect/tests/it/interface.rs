//! Inputs, outputs, uniforms, resources and the layouts of a stage.

use glsl_front::reflect::{Access, Interpolation, ResourceKind, Variable};
use serde_json::json;

use crate::support::{link, reflect};

fn locations(list: &[Variable]) -> Vec<(&str, Option<u32>, u64)> {
    list.iter().map(|own| (own.name.as_str(), own.location, own.location_count)).collect()
}

#[test]
fn members_of_an_output_follow_their_block() {
    let found = reflect(
        "// stage: vert\n#version 450
        layout(location = 1) in dvec4 wide;
        layout(location = 2) out Data { mat3 basis; flat int id; layout(location = 9) dvec4 far; vec2 uv; } data;
        noperspective out float depth;
        void main() { data.id = gl_VertexID; }",
    );
    assert_eq!(locations(&found.inputs), [("wide", Some(1), 1)]);
    assert_eq!(found.inputs[0].interpolation, None);
    let members = &found.outputs[0].members;
    assert_eq!(
        locations(members),
        [("basis", Some(2), 3), ("id", Some(5), 1), ("far", Some(9), 2), ("uv", Some(11), 1)]
    );
    assert_eq!(
        (members[0].interpolation, members[0].is_used),
        (Some(Interpolation::Smooth), false)
    );
    assert_eq!((members[1].interpolation, members[1].is_used), (Some(Interpolation::Flat), true));
    assert_eq!(found.outputs[1].location, None);
    assert_eq!(found.outputs[1].interpolation, Some(Interpolation::NoPerspective));
    assert_eq!(locations(&found.builtins), [("gl_VertexID", None, 0)]);
}

#[test]
fn attributes_and_varyings_are_inputs_and_outputs() {
    let found = reflect(
        "// stage: vert\n#version 100
        attribute vec4 position; varying vec2 uv; uniform mat4 view;
        void main() { gl_Position = view * position; }",
    );
    assert_eq!(locations(&found.inputs), [("position", None, 1)]);
    assert_eq!(locations(&found.outputs), [("uv", None, 1)]);
    assert_eq!(locations(&found.uniforms), [("view", None, 1)]);
    assert_eq!(locations(&found.builtins), [("gl_Position", None, 0)]);
}

#[test]
fn a_uniform_takes_a_location_for_each_value() {
    let found = reflect(
        "// stage: frag\n#version 450
        struct Light { mat4 view; float cascade[3]; sampler2D shadow; };
        layout(location = 10) uniform Light lights[2];
        uniform vec2 scale = vec2(1, 2);",
    );
    assert_eq!(locations(&found.uniforms), [("lights", Some(10), 10), ("scale", None, 1)]);
    assert_eq!(
        locations(&found.uniforms[0].members),
        [("view", Some(10), 1), ("cascade", Some(11), 3), ("shadow", Some(14), 1)]
    );
    assert_eq!(found.uniforms[1].default.as_ref().unwrap().to_string(), "{1.0, 2.0}");
}

#[test]
fn resources_have_their_kind_slot_and_count() {
    let found = reflect(
        "// stage: frag, target: vulkan\n#version 460
        #extension GL_EXT_nonuniform_qualifier : require
        layout(binding = 0) uniform texture2D bindless[];
        layout(set = 2, binding = 1) uniform sampler2D few[];
        layout(binding = 2) uniform samplerShadow compare[2][3];
        layout(binding = 3, r32f) writeonly uniform imageBuffer texels;
        layout(binding = 4, input_attachment_index = 1) uniform subpassInput last;
        layout(location = 0) flat in int which;
        void main() {
            textureSize(few[2], 0);
            textureSize(sampler2D(bindless[0], compare[0][0]), 0);
            textureSize(sampler2D(bindless[which], compare[0][0]), 0);
        }",
    );
    let rows: Vec<_> =
        found.resources.iter().map(|own| (own.kind, own.set, own.binding, own.count)).collect();
    assert_eq!(
        rows,
        [
            (ResourceKind::SampledImage, Some(0), Some(0), None),
            (ResourceKind::CombinedImageSampler, Some(2), Some(1), Some(3)),
            (ResourceKind::Sampler, Some(0), Some(2), Some(6)),
            (ResourceKind::StorageTexelBuffer, Some(0), Some(3), Some(1)),
            (ResourceKind::InputAttachment, Some(0), Some(4), Some(1)),
        ]
    );
    let texels = found.resource("texels").unwrap();
    assert_eq!((texels.format.as_deref(), texels.access), (Some("r32f"), Access::Write));
    assert_eq!(found.resources[4].input_attachment_index, Some(1));
}

#[test]
fn counters_have_their_implied_offsets_and_no_set() {
    let found =
        reflect("// stage: frag\n#version 450\nlayout(binding = 0) uniform atomic_uint a[2], b;");
    let rows: Vec<_> = found.resources.iter().map(|own| (own.set, own.offset)).collect();
    assert_eq!(rows, [(None, Some(0)), (None, Some(8))]);
}

#[test]
fn only_what_main_reaches_is_used() {
    let found = reflect(
        "// stage: frag\n#version 450
        uniform float direct, called, dead, initial, shadowed;
        float start = initial;
        float live() { return called; }
        float unused() { return dead; }
        void main() { float shadowed = direct + live(); shadowed++; }",
    );
    let used: Vec<_> = found.uniforms.iter().map(|own| own.is_used).collect();
    assert_eq!(used, [true, true, false, true, false]);
}

#[test]
fn a_compute_shader_has_its_work_group_and_constants() {
    let found = reflect(
        "// stage: comp, target: vulkan\n#version 450
        layout(local_size_x = 8, local_size_y_id = 3) in;
        layout(constant_id = 7) const float SCALE = 0.5;
        const float TWICE = 2.0;
        shared float sums[64];
        void main() { sums[0] = SCALE; }",
    );
    let found = serde_json::to_value(found).unwrap();
    assert_eq!(found["work_group"], json!({"size": [8, 1, 1], "constant_ids": [null, 3, null]}));
    assert_eq!(
        found["specialization_constants"],
        json!([{"name": "SCALE", "type": "float", "id": 7, "default": [0.5], "used": true}])
    );
    assert_eq!(found["variables"][0]["qualifiers"]["storage"], "shared");
}

#[test]
fn a_geometry_shader_has_its_primitives_and_arrayed_inputs() {
    let found = reflect(
        "// stage: geom\n#version 450
        layout(triangles) in; layout(line_strip, max_vertices = 6) out;
        layout(location = 0) in mat2 turn[];
        void main() { gl_Position = gl_in[0].gl_Position; }",
    );
    assert_eq!(locations(&found.inputs), [("turn", Some(0), 2)]);
    assert_eq!((found.inputs[0].is_per_vertex, &found.inputs[0].array[..]), (true, &[Some(3)][..]));
    assert_eq!(found.input_layout.to_string(), "layout(triangles)");
    assert_eq!(found.output_layout.value("max_vertices"), Some(6));
    assert_eq!(found.work_group, None);
}

#[test]
fn an_array_that_its_indices_size_moves_the_members_after_it() {
    let found = reflect(
        "// stage: vert\n#version 450
        layout(location = 0) out B { float a[]; float b; }; void main() { a[3] = 1.0; }",
    );
    assert_eq!(locations(&found.outputs), [("B", Some(0), 5)]);
    assert_eq!(locations(&found.outputs[0].members), [("a", Some(0), 4), ("b", Some(4), 1)]);
}

#[test]
fn an_input_that_passes_through_is_per_vertex_if_it_is_an_array() {
    let found = reflect(
        "// stage: geom\n#version 450\n#extension GL_NV_geometry_shader_passthrough : enable
        layout(triangles) in; layout(passthrough) in vec4 each[]; layout(passthrough) in vec4 one;",
    );
    let inputs: Vec<_> =
        found.inputs.iter().map(|own| (own.is_per_vertex, own.location_count)).collect();
    assert_eq!(inputs, [(true, 1), (false, 1)]);
}

#[test]
fn a_shading_rate_stands_for_the_size_of_a_work_group() {
    let text = "// stage: comp, target: vulkan\n#version 460\n#extension GL_QCOM_tile_shading : enable
        layout(shading_rate_xQCOM = 2, shading_rate_yQCOM = 2, shading_rate_zQCOM = 1) in; void main() {}";
    assert_eq!(reflect(text).work_group, None);
    assert_eq!(link(text), []);
}

#[test]
fn the_record_of_a_hit_object_is_no_descriptor() {
    let found = reflect(
        "// stage: rgen, target: vulkan\n#version 460\n#extension GL_EXT_ray_tracing : enable
        #extension GL_EXT_shader_invocation_reorder : enable
        layout(hitobjectshaderrecordext) buffer B { int n; };",
    );
    assert_eq!((found.blocks.len(), found.shader_records[0].set), (0, None));
}
