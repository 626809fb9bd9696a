#if __VERSION__ < 320
const mediump int gl_MaxGeometryInputComponents = 64;
const mediump int gl_MaxGeometryOutputComponents = 128;
const mediump int gl_MaxGeometryImageUniforms = 0;
const mediump int gl_MaxGeometryTextureImageUnits = 16;
const mediump int gl_MaxGeometryOutputVertices = 256;
const mediump int gl_MaxGeometryTotalOutputComponents = 1024;
const mediump int gl_MaxGeometryUniformComponents = 1024;
const mediump int gl_MaxGeometryAtomicCounters = 0;
const mediump int gl_MaxGeometryAtomicCounterBuffers = 0;

#if __FRAG__
in highp int gl_PrimitiveID;
in highp int gl_Layer;
#endif

#if __GEOM__
in gl_PerVertex {
    highp vec4 gl_Position;
} gl_in[];
in highp int gl_PrimitiveIDIn;
in highp int gl_InvocationID;
out highp int gl_PrimitiveID;
out highp int gl_Layer;

void EmitVertex();
void EndPrimitive();
#endif
#if __GEOM__ && !__VERT__
out gl_PerVertex {
    highp vec4 gl_Position;
};
#endif
#endif
