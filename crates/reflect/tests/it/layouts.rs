//! Offsets, sizes and strides, worked out from the rules of each packing.

use glsl_front::reflect::{Access, Block, BlockKind};

use crate::support::reflect;

fn block(declaration: &str) -> Block {
    let head = "// stage: comp, target: vulkan\n#version 450
        #extension GL_EXT_scalar_block_layout : require
        #extension GL_EXT_shader_explicit_arithmetic_types : require\n";
    reflect(&format!("{head}{declaration}")).blocks.remove(0)
}

fn offsets(block: &Block) -> Vec<u64> {
    block.members.iter().map(|member| member.offset.unwrap()).collect()
}

#[test]
fn each_packing_places_members_its_own_way() {
    for (packing, wanted, array_stride, matrix_stride, size) in [
        ("std140", [0, 16, 32, 64, 96, 112], 16, 16, 116),
        ("std430", [0, 16, 28, 40, 56, 60], 4, 8, 64),
        ("scalar", [0, 4, 16, 24, 40, 44], 4, 8, 48),
    ] {
        let found = block(&format!(
            "struct S {{ float x; }};
            layout({packing}, binding = 0) buffer B {{ float a; vec3 b; float c[2]; mat2 d; S e; bool f; }};"
        ));
        assert_eq!(offsets(&found), wanted, "{packing}");
        assert_eq!(found.members[2].array_stride, Some(array_stride));
        assert_eq!(found.members[3].matrix_stride, Some(matrix_stride));
        assert_eq!(found.size, Some(size));
    }
}

#[test]
fn row_major_reaches_into_structs() {
    let found = block(
        "struct S { float x; mat4x2 m; };
        layout(std430, binding = 0) buffer B { float a; layout(row_major) S rows; S columns; };",
    );
    let matrices = [1, 2].map(|index| found.members[index].member("m").unwrap());
    assert_eq!(
        matrices.map(|own| (own.is_row_major, own.offset, own.absolute_offset, own.matrix_stride)),
        [(true, Some(16), Some(32), Some(16)), (false, Some(8), Some(72), Some(8))]
    );
}

#[test]
fn offset_and_align_move_members() {
    let found = block(
        "layout(binding = 0) uniform B { float a; layout(offset = 20) float b; layout(align = 64) vec2 c; float d; };",
    );
    assert_eq!(offsets(&found), [0, 20, 64, 72]);
    assert_eq!(found.members[2].alignment, Some(64));
}

#[test]
fn sized_types_take_their_own_width() {
    let found =
        block("layout(binding = 0) buffer B { uint8_t a; f16vec3 b; i8vec2 c; double d; };");
    assert_eq!(offsets(&found), [0, 8, 14, 16]);
}

#[test]
fn a_runtime_array_has_a_stride_and_no_size() {
    let found =
        block("layout(binding = 0) readonly buffer B { uint count; vec3 points[][2]; } many[3];");
    let points = &found.members[1];
    assert_eq!(
        (&points.array[..], &points.array_strides[..]),
        (&[None, Some(2)][..], &[32, 16][..])
    );
    assert_eq!((points.size, found.size), (Some(0), Some(16)));
    assert_eq!((found.count, found.access), (Some(3), Access::Read));
    assert_eq!(found.offset_of("points[100][1]"), Some(16 + 3200 + 16));
    for path in ["points[0][2]", "points[0][0][0]", "count[0]", "points[", "points.x", ""] {
        assert_eq!(found.offset_of(path), None, "{path}");
    }
}

#[test]
fn an_array_that_its_indices_size_moves_what_follows() {
    let found =
        block("layout(binding = 0) uniform B { vec4 a[]; float b; }; void main() { a[2]; }");
    assert_eq!(offsets(&found), [0, 48]);
}

#[test]
fn push_constants_are_std430_and_in_no_set() {
    let found = block("layout(push_constant) uniform P { float a[2]; float b; } p;");
    assert_eq!(
        (found.kind, found.set, offsets(&found)),
        (BlockKind::PushConstant, None, vec![0, 8])
    );
}

#[test]
fn the_driver_decides_on_shared_and_packed() {
    let found = reflect(
        "// stage: frag\n#version 330
        uniform A { mat4 a[2]; }; layout(packed) uniform B { vec4 b; };
        layout(std140) uniform; uniform C { vec4 c; };",
    );
    let rows: Vec<_> = found.blocks.iter().map(|own| (own.packing.name(), own.size)).collect();
    assert_eq!(rows, [("shared", None), ("packed", None), ("std140", Some(16))]);
    let a = &found.blocks[0].members[0];
    assert_eq!([a.offset, a.size, a.alignment, a.array_stride, a.matrix_stride], [None; 5]);
}

#[test]
fn a_buffer_reference_is_an_address_with_a_layout_behind_it() {
    let found = reflect(
        "// stage: comp, target: vulkan\n#version 450
        #extension GL_EXT_buffer_reference : require
        layout(buffer_reference) buffer Node;
        layout(buffer_reference) buffer Node { int value; Node next; };
        layout(push_constant) uniform P { float a; Node head; };",
    );
    assert_eq!((found.blocks.len(), offsets(&found.blocks[0])), (1, vec![0, 8]));
    assert_eq!(offsets(&found.buffer_references[0]), [0, 8]);
}
