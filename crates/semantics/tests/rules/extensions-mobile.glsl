// The rules of OpenGL ES's and WebGL's extensions.

// == GL_EXT_shader_framebuffer_fetch (frag)
#version 300 es
#extension GL_EXT_shader_framebuffer_fetch : enable
layout(location = 0) inout lowp vec4 color;
void main() { color *= 0.5; }

// == GL_EXT_shader_framebuffer_fetch_non_coherent (frag)
#version 100
#extension GL_EXT_shader_framebuffer_fetch_non_coherent : enable
layout(noncoherent) lowp vec4 gl_LastFragData[gl_MaxDrawBuffers];
void main() { gl_FragColor = gl_LastFragData[0]; }

// == Without coherent fetches, `gl_LastFragData` has to say so (frag)
#version 100
#extension GL_EXT_shader_framebuffer_fetch_non_coherent : enable
void main() { gl_FragColor = gl_LastFragData[0]; } // error: bad-layout

// == And so has an `inout` (frag)
#version 300 es
#extension GL_EXT_shader_framebuffer_fetch_non_coherent : enable
inout lowp vec4 color; // error: bad-layout

// == GL_ARM_shader_framebuffer_fetch_depth_stencil (frag)
#version 310 es
#extension GL_ARM_shader_framebuffer_fetch_depth_stencil : enable
layout(early_fragment_tests) in;
highp float depth() { return gl_LastFragDepthARM; } // error: bad-builtin-use

// == GL_EXT_shader_pixel_local_storage (frag)
#version 300 es
#extension GL_EXT_shader_pixel_local_storage : enable
precision highp float;
__pixel_local_inEXT Before { layout(rgba8) vec4 a; uint b; };
__pixel_local_outEXT After { layout(r32f) float c; layout(rgba8) float d; }; // error: bad-image-format
__pixel_localEXT Both { uint e; }; // error: bad-interface
__pixel_localEXT float f; // error: misplaced-qualifier
out vec4 color;
void main() {
    c = a.x;
    color = a; // warning: fails-to-link
    b = 1u; // error: not-writable
    float x = c; // error: not-readable
}

// == GL_ANGLE_shader_pixel_local_storage (frag)
#version 300 es
#extension GL_ANGLE_shader_pixel_local_storage : enable
layout(binding = 0, rgba8) uniform lowp pixelLocalANGLE a;
layout(binding = 0, rgba8) uniform lowp pixelLocalANGLE b; // error: overlap
layout(rgba8) uniform lowp pixelLocalANGLE c; // error: bad-layout
layout(binding = 1) uniform lowp pixelLocalANGLE d; // error: bad-layout
layout(binding = 2, rgba8) uniform lowp upixelLocalANGLE e; // error: bad-image-format
layout(binding = 3, rgba8) uniform lowp pixelLocalANGLE f[2]; // error: bad-type
void main() {
    pixelLocalStoreANGLE(a, pixelLocalLoadANGLE(a));
    gl_FragDepth = 0.0; // error: misplaced-statement
    discard; // error: misplaced-statement
    return; // error: misplaced-statement
}

// == GL_OES_EGL_image_external (frag)
#version 100
#extension GL_OES_EGL_image_external : enable
uniform samplerExternalOES video;
void main() { gl_FragColor = texture2D(video, vec2(0.0)); }

// == GL_EXT_YUV_target (frag)
#version 300 es
#extension GL_EXT_YUV_target : enable
layout(yuv) out lowp vec4 a; // error: bad-interface
layout(location = 1) out lowp vec4 b;

// == A YUV target has no depth (frag)
#version 300 es
#extension GL_EXT_YUV_target : enable
layout(yuv) out lowp vec4 a; // error: bad-interface
void main() { gl_FragDepth = 0.0; }

// == GL_EXT_clip_cull_distance (vert)
#version 300 es
#extension GL_EXT_clip_cull_distance : enable
out highp float gl_ClipDistance[2];
void main() {
    gl_CullDistance[1] = 1.0;
    gl_ClipDistance[2] = 1.0; // error: index-out-of-range
}

// == GL_EXT_blend_func_extended (frag)
#version 100
#extension GL_EXT_blend_func_extended : enable
void main() {
    gl_FragColor = vec4(0.0);
    gl_SecondaryFragColorEXT = vec4(0.0);
    gl_SecondaryFragDataEXT[0] = vec4(0.0); // warning: fails-to-link
}

// == GL_OVR_multiview (vert)
#version 300 es
#extension GL_OVR_multiview : enable
layout(num_views = 2) in;
layout(num_views = 3) in; // error: conflicting-layouts

// == GL_EXT_post_depth_coverage (frag)
#version 310 es
#extension GL_EXT_post_depth_coverage : enable
layout(early_fragment_tests, post_depth_coverage) in;

// == GL_KHR_blend_equation_advanced (frag)
#version 310 es
#extension GL_KHR_blend_equation_advanced : enable
layout(blend_support_multiply, blend_support_screen) out;
layout(blend_support_overlay) out lowp vec4 color; // error: bad-layout

// == Disabling all extensions ends coherent fetches too (frag)
#version 300 es
#extension GL_EXT_shader_framebuffer_fetch : enable
#extension all : disable
#extension GL_EXT_shader_framebuffer_fetch_non_coherent : enable
layout(location = 0) inout lowp vec4 color; // error: bad-layout

// == Another layout is no location (frag)
#version 300 es
#extension GL_EXT_shader_framebuffer_fetch_non_coherent : enable
layout(location = 0) out lowp vec4 a;
layout(noncoherent) out lowp vec4 b; // warning: fails-to-link
