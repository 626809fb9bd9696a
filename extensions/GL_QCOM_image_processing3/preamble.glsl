#define COMPONENT layout(min = 0, max = 3) const int comp
#define GATHER(name, nameWithOffset) \
    gvec4 name(gsampler2D tex, vec2 P); \
    gvec4 name(gsampler2D tex, vec2 P, COMPONENT); \
    gvec4 name(gsampler2DArray tex, vec3 P); \
    gvec4 name(gsampler2DArray tex, vec3 P, COMPONENT); \
    gvec4 nameWithOffset(gsampler2D tex, vec2 P, ivec2 offset); \
    gvec4 nameWithOffset(gsampler2D tex, vec2 P, ivec2 offset, COMPONENT); \
    gvec4 nameWithOffset(gsampler2DArray tex, vec3 P, ivec2 offset); \
    gvec4 nameWithOffset(gsampler2DArray tex, vec3 P, ivec2 offset, COMPONENT);

GATHER(textureGather4x1QCOM, textureGather4x1OffsetQCOM)
GATHER(textureGatherV2QCOM, textureGatherV2OffsetQCOM)
GATHER(textureGatherH2QCOM, textureGatherH2OffsetQCOM)
GATHER(textureGatherDQCOM, textureGatherDOffsetQCOM)

#undef COMPONENT
#undef GATHER
