precision lowp __samplerExternal2DY2YEXT;

highp ivec2 textureSize(__samplerExternal2DY2YEXT tex, int lod);
vec4 texelFetch(__samplerExternal2DY2YEXT tex, ivec2 P, int lod);
vec4 texture(__samplerExternal2DY2YEXT tex, vec2 P);
vec4 textureProj(__samplerExternal2DY2YEXT tex, vec3 P);
vec4 textureProj(__samplerExternal2DY2YEXT tex, vec4 P);
#if __FRAG__
vec4 texture(__samplerExternal2DY2YEXT tex, vec2 P, float bias);
vec4 textureProj(__samplerExternal2DY2YEXT tex, vec3 P, float bias);
vec4 textureProj(__samplerExternal2DY2YEXT tex, vec4 P, float bias);
#endif

// A struct and not a keyword, which would make the type opaque: its values are stored in variables and assigned.
struct yuvCscStandardEXT {
    lowp int gl_Standard;
};
const yuvCscStandardEXT itu_601 = yuvCscStandardEXT(0);
const yuvCscStandardEXT itu_601_full_range = yuvCscStandardEXT(1);
const yuvCscStandardEXT itu_709 = yuvCscStandardEXT(2);

vec3 rgb_2_yuv(vec3 color, yuvCscStandardEXT standard);
vec3 yuv_2_rgb(vec3 color, yuvCscStandardEXT standard);
