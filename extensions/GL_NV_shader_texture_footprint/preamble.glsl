struct gl_TextureFootprint2DNV {
    highp uvec2 anchor;
    highp uvec2 offset;
    highp uvec2 mask;
    highp uint lod;
    highp uint granularity;
};
struct gl_TextureFootprint3DNV {
    highp uvec3 anchor;
    highp uvec3 offset;
    highp uvec2 mask;
    highp uint lod;
    highp uint granularity;
};

bool textureFootprintNV(gsampler2D tex, vec2 P, int granularity, bool coarse, out gl_TextureFootprint2DNV footprint);
bool textureFootprintNV(gsampler3D tex, vec3 P, int granularity, bool coarse, out gl_TextureFootprint3DNV footprint);
bool textureFootprintClampNV(gsampler2D tex, vec2 P, float lodClamp, int granularity, bool coarse,
    out gl_TextureFootprint2DNV footprint);
bool textureFootprintClampNV(gsampler3D tex, vec3 P, float lodClamp, int granularity, bool coarse,
    out gl_TextureFootprint3DNV footprint);
bool textureFootprintLodNV(gsampler2D tex, vec2 P, float lod, int granularity, bool coarse,
    out gl_TextureFootprint2DNV footprint);
bool textureFootprintLodNV(gsampler3D tex, vec3 P, float lod, int granularity, bool coarse,
    out gl_TextureFootprint3DNV footprint);
bool textureFootprintGradNV(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, int granularity, bool coarse,
    out gl_TextureFootprint2DNV footprint);
bool textureFootprintGradClampNV(gsampler2D tex, vec2 P, vec2 dPdx, vec2 dPdy, float lodClamp, int granularity,
    bool coarse, out gl_TextureFootprint2DNV footprint);

#if __FRAG__ || __COMP__
bool textureFootprintNV(gsampler2D tex, vec2 P, int granularity, bool coarse,
    out gl_TextureFootprint2DNV footprint, float bias);
bool textureFootprintNV(gsampler3D tex, vec3 P, int granularity, bool coarse,
    out gl_TextureFootprint3DNV footprint, float bias);
bool textureFootprintClampNV(gsampler2D tex, vec2 P, float lodClamp, int granularity, bool coarse,
    out gl_TextureFootprint2DNV footprint, float bias);
bool textureFootprintClampNV(gsampler3D tex, vec3 P, float lodClamp, int granularity, bool coarse,
    out gl_TextureFootprint3DNV footprint, float bias);
#endif
