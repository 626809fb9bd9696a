vec4 textureGather(__samplerExternal2DY2YEXT tex, vec2 P);
vec4 textureGather(__samplerExternal2DY2YEXT tex, vec2 P, layout(min = 0, max = 3) const int comp);
