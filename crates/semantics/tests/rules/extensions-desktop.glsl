// The rules of OpenGL's desktop extensions.

// == GL_EXT_gpu_shader4 (frag)
#version 120
#extension GL_EXT_gpu_shader4 : enable
flat varying int a;
varying out vec4 color;
varying int b; // error: missing-flat
unsigned int c = unsigned int(1) << 2;

// == GL_EXT_geometry_shader4 (geom)
#version 120
#extension GL_EXT_geometry_shader4 : enable
varying in float a[];
varying out float b;
varying in float c; // error: bad-interface
void main() { for (int i = 0; i < gl_VerticesIn; i++) b = a[i]; }

// == GL_EXT_bindable_uniform (vert)
#version 120
#extension GL_EXT_bindable_uniform : enable
bindable uniform vec4 a;
bindable vec4 b; // error: misplaced-qualifier
bindable uniform sampler2D c; // error: misplaced-qualifier
bindable uniform float d = 1.0; // error: misplaced-qualifier

// == An extension ends at `disable`, and tells of its uses at `warn` (frag)
#version 330
#extension GL_ARB_gpu_shader5 : enable
float a = fma(1.0, 2.0, 3.0);
#extension GL_ARB_gpu_shader5 : warn
float b = fma(1.0, 2.0, 3.0); // warning: extension-used
#extension GL_ARB_gpu_shader5 : disable
float c = fma(1.0, 2.0, 3.0); // error: not-in-version

// == A jump of an extension tells of its use too (frag, vulkan)
#version 450
#extension GL_EXT_demote_to_helper_invocation : warn
void main() { demote; } // warning: extension-used

// == GL_ARB_bindless_texture (frag)
#version 450
#extension GL_ARB_bindless_texture : enable
layout(bindless_sampler) uniform;
layout(bound_sampler) uniform sampler2D a;
layout(bindless_image) uniform writeonly image2D b;
layout(bindless_sampler) uniform float c; // error: bad-layout
layout(bindless_image) uniform sampler2D d; // error: bad-layout
flat in sampler2D e;
uniform Block { sampler2D f; layout(r32f) image2D g; };
out sampler2D h; // error: bad-interface
sampler2D pass(inout sampler2D s) { return s; }
void main() {
    sampler2D local = sampler2D(uvec2(a));
    local = pass(local);
    local = uvec2(1); // error: type-mismatch
    local + local; // error: bad-operands
    sampler2D(1); // error: bad-constructor
    uvec4(local); // error: bad-constructor
    a = local; // error: not-writable
}

// == GL_EXT_shader_image_load_store (frag)
#version 130
#extension GL_EXT_shader_image_load_store : enable
layout(size1x32) uniform iimage2D a;
layout(size2x32) uniform iimage2D b;
layout(size1x8) uniform image2D c; // error: bad-image-format
void main() {
    imageAtomicAdd(a, ivec2(0), 1);
    imageAtomicAdd(b, ivec2(0), 1); // error: bad-argument
}

// == GL_ARB_compute_variable_group_size (comp)
#version 430
#extension GL_ARB_compute_variable_group_size : enable
uvec3 early() { return gl_LocalGroupSizeARB; } // error: bad-builtin-use
layout(local_size_variable) in;
uvec3 late() { return gl_LocalGroupSizeARB; }
uvec3 constant() { return gl_WorkGroupSize; } // error: bad-builtin-use
layout(local_size_x = 2) in; // error: conflicting-layouts

// == GL_ARB_fragment_shader_interlock (frag)
#version 450
#extension GL_ARB_fragment_shader_interlock : enable
layout(pixel_interlock_ordered) in;
layout(sample_interlock_ordered) in; // error: conflicting-layouts
void main() {
    beginInvocationInterlockARB();
    endInvocationInterlockARB();
    endInvocationInterlockARB(); // error: bad-builtin-use
}

// == An interlock is unconditional (frag)
#version 450
#extension GL_ARB_fragment_shader_interlock : enable
void main() {
    if (true) beginInvocationInterlockARB(); // error: bad-builtin-use
    endInvocationInterlockARB();
}

// == GL_INTEL_conservative_rasterization (frag)
#version 450
#extension GL_ARB_post_depth_coverage : enable
#extension GL_INTEL_conservative_rasterization : enable
layout(inner_coverage) in;
layout(post_depth_coverage) in; // error: conflicting-layouts

// == GL_NV_viewport_array2 (vert)
#version 450
#extension GL_NV_viewport_array2 : enable
layout(viewport_relative) out int gl_Layer;
layout(viewport_relative) out int own; // error: bad-layout

// == GL_NV_geometry_shader_passthrough (geom)
#version 450
#extension GL_NV_geometry_shader_passthrough : enable
layout(triangles) in;
layout(passthrough) in gl_PerVertex { vec4 gl_Position; } gl_in[];
layout(passthrough) in vec2 uv;
void main() { EmitVertex(); } // warning: bent-rule

// == GL_AMD_shader_explicit_vertex_parameter (frag)
#version 450
#extension GL_AMD_shader_explicit_vertex_parameter : enable
__explicitInterpAMD in int a;
in float b;
void main() {
    interpolateAtVertexAMD(b, 0u); // warning: bent-rule
    interpolateAtVertexAMD(a, 0u);
    interpolateAtVertexAMD(a, 3u); // error: bad-argument
}

// == GL_ARB_gpu_shader_int64 (frag)
#version 450
#extension GL_ARB_gpu_shader_int64 : enable
int64_t a = 1;
uint64_t b = 1l;
double c = 1ul;
int64_t d = 1ul; // error: type-mismatch
float e = 1l; // error: type-mismatch
int f = 1l; // error: type-mismatch
in int64_t g; // error: missing-flat

// == GL_NV_shader_atomic_fp16_vector (frag)
#version 450
#extension GL_NV_gpu_shader5 : enable
#extension GL_NV_shader_atomic_fp16_vector : enable
layout(rg16f) uniform image2D a;
void main() { imageAtomicAdd(a, ivec2(0), f16vec2(1.0)); }

// == Of bindless inputs, only an image has a format (vert)
#version 450
#extension GL_ARB_bindless_texture : require
layout(rgba8) in image2D picture;
layout(rgba8) in sampler2D sampled; // error: bad-layout
