const int gl_MaxMeshViewCountNV = 4;

#if __TASK__ || __MESH__
in highp uint gl_MeshViewCountNV;
in highp uint gl_MeshViewIndicesNV[gl_MaxMeshViewCountNV];
// The shader's local_size qualifiers give the value.
const highp uvec3 gl_WorkGroupSize = uvec3(1u, 1u, 1u);
in highp uvec3 gl_NumWorkGroups;
in highp uvec3 gl_WorkGroupID;
in highp uvec3 gl_LocalInvocationID;
in highp uvec3 gl_GlobalInvocationID;
in highp uint gl_LocalInvocationIndex;
#if __VERSION__ >= 460
in int gl_DrawID;
#endif
#endif

#if __TASK__
out highp uint gl_TaskCountNV;
#endif

#if __MESH__
out highp uint gl_PrimitiveCountNV;
out highp uint gl_PrimitiveIndicesNV[];
out gl_MeshPerVertexNV {
    highp vec4 gl_Position;
    highp float gl_PointSize;
    highp float gl_ClipDistance[];
    highp float gl_CullDistance[];
    perviewNV highp vec4 gl_PositionPerViewNV[];
    perviewNV highp float gl_ClipDistancePerViewNV[][];
    perviewNV highp float gl_CullDistancePerViewNV[][];
} gl_MeshVerticesNV[];
perprimitiveNV out gl_MeshPerPrimitiveNV {
    highp int gl_PrimitiveID;
    highp int gl_Layer;
    highp int gl_ViewportIndex;
    highp int gl_ViewportMask[];
    perviewNV highp int gl_LayerPerViewNV[];
    perviewNV highp int gl_ViewportMaskPerViewNV[][];
} gl_MeshPrimitivesNV[];

void writePackedPrimitiveIndices4x8NV(uint indexOffset, uint packedIndices);
#endif
