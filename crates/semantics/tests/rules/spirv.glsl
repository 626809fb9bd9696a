// The SPIR-V targets (GL_KHR_vulkan_glsl, GL_ARB_gl_spirv).

// == What Vulkan removes (frag, vulkan)
#version 450
uniform float a; // error: wrong-target
layout(binding = 0) uniform atomic_uint b; // error: wrong-target
layout(binding = 1, shared) uniform C { float c; }; // error: not-in-version
layout(binding = 2, packed) uniform D { float d; }; // error: not-in-version
uniform E { float e; }; // error: missing-binding
uniform sampler2D f; // error: missing-binding
in float g; // error: missing-location
out vec4 h; // error: missing-location
void main() {
    gl_FragColor; // error: not-in-version
    gl_DepthRange; // error: not-in-version
    noise1(1.0); // error: not-in-version
}

// == Vulkan counts vertices by other names (vert, vulkan)
#version 450
int a = gl_VertexIndex + gl_InstanceIndex;
int b = gl_VertexID; // error: not-in-version
subroutine void Hook(); // error: wrong-target

// == Sets and push constants (frag, vulkan)
#version 450
layout(set = 1, binding = 0) uniform A { layout(offset = 16) float a; layout(offset = 0) float b; };
layout(set = 1) uniform; // error: bad-layout
layout(binding = 1) uniform B { layout(set = 1) float c; }; // error: bad-layout
layout(push_constant, set = 0) uniform C { float d; }; // error: bad-layout
layout(push_constant) uniform D { float e; }; // error: bad-interface
layout(push_constant) buffer E { float f; }; // error: bad-layout
layout(push_constant) uniform; // error: bad-layout

// == OpenGL has none of them (frag)
#version 450
layout(set = 1, binding = 0) uniform A { float a; }; // error: wrong-target
layout(push_constant) uniform B { float b; }; // error: not-in-version
layout(constant_id = 0) const int c = 1; // error: not-in-version
int d = gl_VertexIndex; // error: undeclared-name

// == Separate textures and samplers (frag, vulkan)
#version 450
layout(binding = 0) uniform texture2D image;
layout(binding = 1) uniform sampler filtering;
void take(sampler2D s);
void parts(texture2D t, sampler s);
void main() {
    texture(sampler2D(image, filtering), vec2(0.0));
    texture(sampler2DShadow(image, filtering), vec3(0.0));
    parts(image, filtering);
    texture(image, vec2(0.0)); // error: no-matching-overload
    sampler3D(image, filtering); // error: bad-constructor
    sampler2D(filtering, image); // error: bad-constructor
    sampler2D(image); // error: bad-constructor
    take(sampler2D(image, filtering)); // error: bad-argument
    sampler2D local = sampler2D(image, filtering); // error: opaque-storage
    texelFetch(image, ivec2(0), 0); // error: not-in-version
}

// == Subpass inputs (frag, vulkan)
#version 450
layout(binding = 0, input_attachment_index = 0) uniform subpassInput a;
layout(binding = 1) uniform subpassInput b; // error: bad-layout
layout(binding = 2, input_attachment_index = 1) uniform sampler2D c; // error: bad-layout
layout(binding = 3, input_attachment_index = 0) uniform subpassInput d; // warning: bent-rule
vec4 load() { return subpassLoad(a); }

// == Only fragments have subpass inputs (vert, vulkan)
#version 450
layout(binding = 0, input_attachment_index = 0) uniform subpassInput a; // error: wrong-stage

// == Specialization constants (comp, vulkan)
#version 450
layout(constant_id = 0) const int size = 2;
layout(constant_id = 1) const float scale = 1.0;
layout(constant_id = 0) const int again = 2; // error: overlap
layout(constant_id = 2) const vec2 pair = vec2(1.0); // error: bad-layout
layout(constant_id = 3) int variable = 1; // error: bad-layout
layout(binding = size) uniform Block { float f; }; // error: not-constant
layout(local_size_x_id = 4) in;
layout(local_size_x_id = 5) in; // error: conflicting-layouts
const int twice = size * 2, chosen = ivec3(4, 5, 6)[size];
const float half_scale = scale / 2.0; // error: not-constant
const int absolute = abs(size); // error: not-constant
float a[size], b[size], c[2], d[size][2];
float started[size] = float[](1.0, 2.0); // error: type-mismatch
void main() {
    a[0] = b[1];
    a = b; // error: bad-operands
    a == b; // error: bad-operands
    c = a; // error: type-mismatch
    switch (1) { case size: break; } // error: not-constant
}

// == SPIR-V for OpenGL (frag, opengl-spirv)
#version 450
layout(location = 0) uniform float a;
uniform float b; // error: missing-location
layout(binding = 0) uniform atomic_uint c;
layout(constant_id = 0) const int d = 1;
layout(push_constant) uniform E { float e; }; // error: not-in-version
uniform F { float f; }; // error: missing-binding
in float g; // error: missing-location

// == A misaligned offset under the packing that Vulkan implies (comp, vulkan)
#version 450
layout(binding = 0) uniform Implied { float a; layout(offset = 4) vec3 b; }; // warning: bent-rule
layout(binding = 1, std140) uniform Written { float c; layout(offset = 4) vec3 d; }; // error: bad-offset
layout(push_constant) uniform Pushed { float e; layout(offset = 4) vec3 f; }; // error: bad-offset
