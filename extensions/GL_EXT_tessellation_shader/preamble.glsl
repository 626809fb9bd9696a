#if __VERSION__ < 320
const mediump int gl_MaxTessControlInputComponents = 128;
const mediump int gl_MaxTessControlOutputComponents = 128;
const mediump int gl_MaxTessControlTextureImageUnits = 16;
const mediump int gl_MaxTessControlUniformComponents = 1024;
const mediump int gl_MaxTessControlTotalOutputComponents = 4096;
const mediump int gl_MaxTessEvaluationInputComponents = 128;
const mediump int gl_MaxTessEvaluationOutputComponents = 128;
const mediump int gl_MaxTessEvaluationTextureImageUnits = 16;
const mediump int gl_MaxTessEvaluationUniformComponents = 1024;
const mediump int gl_MaxTessPatchComponents = 120;
const mediump int gl_MaxPatchVertices = 32;
const mediump int gl_MaxTessGenLevel = 64;

#if __TESC__ || __TESE__
in gl_PerVertex {
    highp vec4 gl_Position;
} gl_in[gl_MaxPatchVertices];
in highp int gl_PatchVerticesIn;
in highp int gl_PrimitiveID;
#endif

#if __TESE__
in highp vec3 gl_TessCoord;
patch in highp float gl_TessLevelOuter[4];
patch in highp float gl_TessLevelInner[2];
#endif
#if __TESE__ && !__VERT__
out gl_PerVertex {
    highp vec4 gl_Position;
};
#endif

#if __TESC__
in highp int gl_InvocationID;
out gl_PerVertex {
    highp vec4 gl_Position;
} gl_out[];
patch out highp float gl_TessLevelOuter[4];
patch out highp float gl_TessLevelInner[2];

void barrier();
#endif
#endif
