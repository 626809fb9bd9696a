#version 460 core
#extension GL_EXT_spirv_intrinsics : enable
#extension GL_KHR_cooperative_matrix : require
#extension GL_EXT_nonuniform_qualifier : enable
#extension GL_EXT_demote_to_helper_invocation : enable
#pragma debug(on)

precision highp float;
layout(local_size_x = 8, shared) in;
invariant a, b;
buffer Node;

uniform B {
    mat4 m[2];
} b[];

struct S {
    int a;
} s = {0x1Fu, 017, 0.1, 1e999lf, true};

spirv_execution_mode(capabilities = [1], 2);
spirv_instruction(set = "set", id = 1)
spirv_type(id = 2, spirv_id 3, int) g(S, ...);
spirv_decorate(0) coopmat<float, 8> m;
;

[[a(1)]] void main(in int p[2]) [[b]] {
    [[unroll]] for (int i = 0; i < 2; i++) {
        continue;
    }
    while (bool c = !d)
        break;
    do
        demote;
    while (a ? b : c);
    switch (a.x) {
        case 1:
            discard;
        default:
            ;
    }
    if (a[0])
        return;
    else
        return f(vec2(1), nonuniformEXT(i), (int) a);
    a += 1;
}
