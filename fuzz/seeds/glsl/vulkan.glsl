// comp vulkan
#version 460
#extension GL_EXT_buffer_reference2 : require
#extension GL_EXT_scalar_block_layout : require
#extension GL_EXT_shader_explicit_arithmetic_types : require
#extension GL_EXT_control_flow_attributes : require
#extension GL_EXT_debug_printf : require
#extension GL_KHR_cooperative_matrix : require
#extension GL_KHR_memory_scope_semantics : require
layout(local_size_x_id = 0, local_size_y = 2) in;
layout(constant_id = 1) const int N = 4;
layout(buffer_reference) buffer Node;
layout(buffer_reference, scalar, buffer_reference_align = 8) buffer Node { Node next; f16vec3 v[]; };
layout(push_constant, row_major) uniform Push { Node head; layout(offset = 16, align = 16) mat2x3 m[N]; };
layout(set = 1, binding = 2, rgba8) writeonly uniform image2D targets[];
shared uint64_t total[N * 2];
void main() {
    coopmat<float16_t, gl_ScopeSubgroup, 16, 8, gl_MatrixUseA> a;
    [[unroll]] for (;;) { total[0] += uint64_t(head.next + 1) + 1ul; barrier(); }
    imageStore(targets[1], ivec2(a.length()), vec4(1.0hf));
    debugPrintfEXT("%d\n", N);
}
