#if __RAHIT__ || __RCHIT__
in vec3 gl_HitMicroTriangleVertexPositionsNV[3];
in vec2 gl_HitMicroTriangleVertexBarycentricsNV[3];
#endif

// The specification has these in the hit stages only; glslang has them in all.
in uint gl_HitKindFrontFacingMicroTriangleNV;
in uint gl_HitKindBackFacingMicroTriangleNV;

vec3 fetchMicroTriangleVertexPositionNV(accelerationStructureEXT topLevel, int instanceId, int geometryIndex,
    int primitiveIndex, ivec2 barycentrics);
vec2 fetchMicroTriangleVertexBarycentricNV(accelerationStructureEXT topLevel, int instanceId, int geometryIndex,
    int primitiveIndex, ivec2 barycentrics);
