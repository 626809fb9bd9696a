#if __TASK__ || __MESH__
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
void EmitMeshTasksEXT(uint groupCountX, uint groupCountY, uint groupCountZ);
#endif

#if __MESH__
out highp uint gl_PrimitivePointIndicesEXT[];
out highp uvec2 gl_PrimitiveLineIndicesEXT[];
out highp uvec3 gl_PrimitiveTriangleIndicesEXT[];
out gl_MeshPerVertexEXT {
    highp vec4 gl_Position;
    highp float gl_PointSize;
    highp float gl_ClipDistance[];
    highp float gl_CullDistance[];
} gl_MeshVerticesEXT[];
perprimitiveEXT out gl_MeshPerPrimitiveEXT {
    highp int gl_PrimitiveID;
    highp int gl_Layer;
    highp int gl_ViewportIndex;
    bool gl_CullPrimitiveEXT;
    highp int gl_PrimitiveShadingRateEXT;
} gl_MeshPrimitivesEXT[];

void SetMeshOutputsEXT(uint vertexCount, uint primitiveCount);
#endif
