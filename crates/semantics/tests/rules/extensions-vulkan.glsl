// The rules of the extensions for Vulkan.

// == 16-bit types that are only stored (comp, vulkan)
#version 450
#extension GL_EXT_shader_16bit_storage : enable
layout(binding = 0) buffer Data { float16_t a, b; f16vec2 v; };
void take(float16_t x); // error: not-in-version
void main() {
    a = b; a = float16_t(float(v.x));
    float16_t local; // error: not-in-version
    a + b; // error: not-in-version
    a = 1.0hf; // error: not-in-version
    a = float16_t(1); // error: not-in-version
}

// == Explicit arithmetic types (comp, vulkan)
#version 450
#extension GL_EXT_shader_explicit_arithmetic_types : enable
void main() {
    int8_t a; int16_t b = a; uint16_t c = b; float16_t d = c; float32_t e = d;
    switch (1) { case 1s: break; }
    int8_t f = b; // error: type-mismatch
    float16_t g = 1.0; // error: type-mismatch
}

// == Subgroups (comp, vulkan)
#version 450
#extension GL_KHR_shader_subgroup_clustered : enable
#extension GL_KHR_shader_subgroup_ballot : enable
#extension GL_EXT_shader_explicit_arithmetic_types : enable
void main() {
    uint n;
    subgroupClusteredAdd(1, 4u);
    subgroupClusteredAdd(1, 3u); // error: bad-argument
    subgroupClusteredAdd(1, n); // error: not-constant
    subgroupBroadcastFirst(1.0hf); // error: not-in-version
}

// == Scopes and semantics (comp, vulkan)
#version 450
#extension GL_KHR_memory_scope_semantics : enable
shared uint n;
const int scope = gl_ScopeDevice, where = gl_StorageSemanticsShared;
const int acquire = gl_SemanticsAcquire, release = gl_SemanticsRelease;
void main() {
    atomicLoad(n, scope, where, acquire);
    atomicLoad(n, scope, where, release); // error: bad-argument
    atomicStore(n, 1u, scope, where, acquire); // error: bad-argument
    atomicAdd(n, 1u, scope, where, acquire | release); // error: bad-argument
    atomicAdd(n, 1u, scope, where, acquire | gl_SemanticsMakeAvailable); // error: bad-argument
    memoryBarrier(scope, 0, 0); // error: bad-argument
    atomicCompSwap(n, 0u, 1u, scope, where, acquire, where, acquire);
    atomicCompSwap(n, 0u, 1u, scope, 0, 0, where, acquire); // error: bad-argument
    atomicCompSwap(n, 0u, 1u, scope, where, acquire | gl_SemanticsVolatile, where, acquire); // error: bad-argument
}

// == Buffer references (comp, vulkan)
#version 450
#extension GL_EXT_buffer_reference : enable
layout(buffer_reference) buffer Node;
layout(buffer_reference, buffer_reference_align = 16) buffer Node { Node next; int value; };
layout(buffer_reference, buffer_reference_align = 3) buffer Odd { int i; }; // error: bad-layout-value
layout(buffer_reference) readonly buffer Fixed { int i; };
layout(buffer_reference) uniform Wrong { int i; }; // error: bad-layout
void main() {
    Node node; Fixed other = Fixed(node);
    node.next.value = other.i;
    other.i = 1; // error: not-writable
    node = other; // error: type-mismatch
    node + 1; // error: not-in-version
    uvec2(node); // error: not-in-version
}

// == `nonuniformEXT` (frag, vulkan)
#version 450
#extension GL_EXT_nonuniform_qualifier : enable
layout(binding = 0) uniform sampler2D maps[];
layout(location = 0) nonuniformEXT flat in int index;
layout(location = 0) nonuniformEXT out vec4 color; // error: misplaced-qualifier
void main() {
    maps[nonuniformEXT(index)];
    nonuniformEXT(1, 2); // error: bad-constructor
}

// == Attributes (comp, vulkan)
#version 450
#extension GL_EXT_control_flow_attributes : enable
void main() {
    [[unroll, dependency_length(2)]] for (;;) {}
    [[flatten]] if (true) {}
    [[flatten]] for (;;) {} // warning: ignored-attribute
    [[dependency_length(0)]] for (;;) {} // error: bad-argument
}

// == A function is inlined or not (comp, vulkan)
#version 450
#extension GL_EXT_function_control_attributes : enable
[[inline]] void a();
[[inline]] void a() {}
[[inline, noinline]] void b() {} // error: conflicting-qualifiers
[[inline]] void c();
[[noinline]] void c() {} // error: conflicting-qualifiers

// == Empty initializers (comp, vulkan)
#version 450
#extension GL_EXT_null_initializer : enable
shared vec4 a[2] = {};
float b[] = {}; // error: unsized-array

// == Ray generation (rgen, vulkan)
#version 460
#extension GL_EXT_ray_tracing : enable
layout(binding = 0) uniform accelerationStructureEXT scene;
layout(location = 0) rayPayloadEXT vec4 a;
layout(location = 0) rayPayloadEXT vec4 b; // error: overlap
layout(location = 1) rayPayloadEXT vec4 c = vec4(0.0); // error: bad-initializer
layout(location = 2) rayPayloadInEXT vec4 d; // error: wrong-stage
hitAttributeEXT vec2 e; // error: wrong-stage
layout(shaderRecordEXT) buffer Record { float f; };
void main() {
    traceRayEXT(scene, 0u, 0u, 0u, 0u, 0u, vec3(0.0), 0.0, vec3(1.0), 1.0, 0);
    traceRayEXT(scene, 0u, 0u, 0u, 0u, 0u, vec3(0.0), 0.0, vec3(1.0), 1.0, 7); // error: bad-argument
    f = 1.0; // error: not-writable
    terminateRayEXT; // error: wrong-stage
}

// == Any hit (rahit, vulkan)
#version 460
#extension GL_EXT_ray_tracing : enable
layout(location = 0) rayPayloadInEXT vec4 a;
layout(location = 1) rayPayloadInEXT vec4 b; // error: bad-interface
hitAttributeEXT vec2 c;
void main() {
    c = vec2(0.0); // error: not-writable
    ignoreIntersectionEXT;
}

// == Ray queries (comp, vulkan)
#version 460
#extension GL_EXT_ray_query : enable
rayQueryEXT global;
shared rayQueryEXT wrong; // error: opaque-storage
void main() {
    rayQueryEXT local;
    rayQueryProceedEXT(local);
    local = global; // error: not-writable
}

// == GL_EXT_mesh_shader (mesh, vulkan)
#version 450
#extension GL_EXT_mesh_shader : enable
layout(triangles, max_vertices = 4, max_primitives = 2) out;
layout(location = 0) out float a[];
layout(location = 1) out float b[3]; // error: bad-interface
layout(location = 2) perprimitiveEXT out float c[2];
layout(location = 3) out float d; // error: bad-interface
layout(location = 0) in float e; // error: wrong-stage
taskPayloadSharedEXT float payload;
taskPayloadSharedEXT float second; // error: bad-interface
void main() {
    gl_PrimitiveTriangleIndicesEXT[1] = uvec3(0u);
    gl_PrimitiveTriangleIndicesEXT[2] = uvec3(0u); // error: index-out-of-range
    gl_PrimitiveLineIndicesEXT[0] = uvec2(0u); // error: bad-builtin-use
    payload = 1.0; // error: not-writable
    SetMeshOutputsEXT(4u, 2u);
}

// == Inputs for each vertex (frag, vulkan)
#version 450
#extension GL_EXT_fragment_shader_barycentric : enable
layout(location = 0) pervertexEXT in int a[];
layout(location = 1) pervertexEXT in float b; // error: bad-interface

// == Cooperative matrices (comp, vulkan)
#version 450
#extension GL_KHR_cooperative_matrix : enable
#extension GL_KHR_memory_scope_semantics : enable
#define MATRIX(rows, columns, use) coopmat<float, gl_ScopeSubgroup, rows, columns, gl_MatrixUse##use>
shared MATRIX(8, 8, A) everyone; // error: bad-type
void main() {
    MATRIX(16, 8, A) a; MATRIX(8, 4, B) b; MATRIX(16, 4, Accumulator) c;
    c = coopMatMulAdd(a, b, c) * 2.0;
    a[0] = float(a.length());
    coopMatMulAdd(b, a, c); // error: bad-argument
    a + b; // error: bad-operands
    a + 1.0; // error: bad-operands
    coopmat<float, 1> few; // error: bad-type
}

// == Tensors (comp, vulkan)
#version 450
#extension GL_ARM_tensors : enable
layout(binding = 0) uniform tensorARM<float, 2> t;
void main() {
    float x;
    tensorReadARM(t, uint[](0u, 0u), x);
    tensorReadARM(t, uint[](0u), x); // error: bad-argument
    tensorSizeARM(t, 2u); // error: bad-argument
}

// == Narrow floats (comp, vulkan)
#version 450
#extension GL_EXT_bfloat16 : enable
void main() {
    bfloat16_t a = bfloat16_t(1.0);
    float b = a;
    a + a; // error: bad-operands
    a = b; // error: type-mismatch
}

// == Long vectors (comp, vulkan)
#version 450
#extension GL_EXT_long_vector : enable
void main() {
    vector<float, 8> a; vector<float, 6> b;
    a = sin(a) * 2.0;
    vec3 c = vector<float, 3>(1.0);
    a + b; // error: bad-operands
    a[8]; // error: index-out-of-range
}

// == Derivatives in work groups (comp, vulkan)
#version 450
#extension GL_NV_compute_shader_derivatives : enable
layout(local_size_x = 3, local_size_y = 2) in;
layout(derivative_group_quadsNV) in; // error: conflicting-layouts

// == GL_QCOM_tile_shading (comp, vulkan)
#version 460
#extension GL_QCOM_tile_shading : enable
layout(shading_rate_xQCOM = 2, shading_rate_yQCOM = 2, shading_rate_zQCOM = 1) in;
layout(local_size_x = 2) in; // warning: bent-rule

// == GL_EXT_shader_tile_image (frag, vulkan)
#version 460
#extension GL_EXT_shader_tile_image : enable
layout(location = 0) tileImageEXT attachmentEXT a;
tileImageEXT attachmentEXT b; // error: missing-location
layout(location = 1) tileImageEXT float c; // error: misplaced-qualifier
layout(location = 0) out ivec4 d; // error: overlap

// == A long vector stands only for a family (frag, vulkan)
#version 460
#extension GL_EXT_long_vector : enable
const vector<float, 64> v = vector<float, 64>(1.0);
const float sum = dot(v, v);
const uint bits = packUnorm4x8(v); // error: no-matching-overload
const mat4 product = outerProduct(v, v); // error: no-matching-overload

// == A block that was declared ahead is defined once (frag, vulkan)
#version 460
#extension GL_EXT_buffer_reference : enable
layout(buffer_reference) buffer R;
layout(buffer_reference) buffer R { int a; };
layout(buffer_reference) buffer R { float b; }; // error: redefinition

// == The greatest index is out of range too (frag, vulkan)
#version 460
#extension GL_EXT_shader_64bit_indexing : enable
#extension GL_ARB_gpu_shader_int64 : enable
void main() {
    float a[2];
    a[0x8000000000000000ul] = 1.0; // error: index-out-of-range
}

// == A spirv_type is known by its expanded text (frag, vulkan)
#version 460
#extension GL_EXT_spirv_intrinsics : enable
#define INT spirv_type(id = 21, 32, 1)
#define ID 21
spirv_type(id = ID, 32) a;
#undef ID
#define ID 22
spirv_type(id = ID, 32) b;
INT c;
spirv_type(id = 21, /* bits */ 32, 1)[(2)] d;
void main() {
    c = d[0];
    a = b; // error: type-mismatch
}

// == The strings of a spirv_type count as they are written (frag, vulkan)
#version 460
#extension GL_EXT_spirv_intrinsics : enable
spirv_type(extensions = [")"], id = 21) a;
spirv_type(extensions = [")"], id = 22) b;
spirv_type(extensions = ["(a b"], id = 21) c;
spirv_type(extensions = ["(a b"], id = 21)[2] d;
spirv_type(extensions = ["(ab"], id = 21) e;
void main() {
    a = b; // error: type-mismatch
    c = d[0];
    c = e; // error: type-mismatch
}

// == A constant with an operand that is none has no value (frag, vulkan)
#version 460
#extension GL_EXT_buffer_reference : enable
#extension GL_EXT_buffer_reference2 : enable
#extension GL_EXT_buffer_reference_uvec2 : enable
layout(buffer_reference) buffer R { int m; };
float a[2];
int x;
const int n = a.length(-x); // error: no-matching-overload
void main() {
    const uvec2 p = uvec2(R(uvec2(0))[x + 1]);
    float b[uvec2(R(uvec2(0))[1]).x]; // error: not-constant
}

// == An array of tensors keeps its memory qualifiers in a call (comp, vulkan)
#version 460
#extension GL_ARM_tensors : enable
layout(binding = 0) readonly uniform tensorARM<int, 2> many[2];
void read(readonly tensorARM<int, 2> p[2]) {}
void write(tensorARM<int, 2> p[2]) {}
void main() {
    read(many);
    write(many); // error: bad-argument
}

// == An intrinsic storage class takes any layout that exists (frag, vulkan)
#version 460
#extension GL_EXT_spirv_intrinsics : enable
layout(location = 1) spirv_storage_class(5338) vec4 a;
layout(made_up) spirv_storage_class(5338) vec4 b; // error: bad-layout
