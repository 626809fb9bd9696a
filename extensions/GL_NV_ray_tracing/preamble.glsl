const uint gl_RayFlagsNoneNV = 0u;
const uint gl_RayFlagsOpaqueNV = 1u;
const uint gl_RayFlagsNoOpaqueNV = 2u;
const uint gl_RayFlagsTerminateOnFirstHitNV = 4u;
const uint gl_RayFlagsSkipClosestHitShaderNV = 8u;
const uint gl_RayFlagsCullBackFacingTrianglesNV = 16u;
const uint gl_RayFlagsCullFrontFacingTrianglesNV = 32u;
const uint gl_RayFlagsCullOpaqueNV = 64u;
const uint gl_RayFlagsCullNoOpaqueNV = 128u;

#if __RGEN__ || __RINT__ || __RAHIT__ || __RCHIT__ || __RMISS__ || __RCALL__
in uvec3 gl_LaunchIDNV;
in uvec3 gl_LaunchSizeNV;
#endif

#if __RINT__ || __RAHIT__ || __RCHIT__ || __RMISS__
in vec3 gl_WorldRayOriginNV;
in vec3 gl_WorldRayDirectionNV;
in vec3 gl_ObjectRayOriginNV;
in vec3 gl_ObjectRayDirectionNV;
in float gl_RayTminNV;
in float gl_RayTmaxNV;
in uint gl_IncomingRayFlagsNV;
#endif

#if __RINT__ || __RAHIT__ || __RCHIT__
// With no stage given, the output of a geometry shader keeps this name.
#if !__GEOM__
in int gl_PrimitiveID;
#endif
in int gl_InstanceID;
in int gl_InstanceCustomIndexNV;
in mat4x3 gl_ObjectToWorldNV;
in mat4x3 gl_WorldToObjectNV;
#endif

#if __RAHIT__ || __RCHIT__
in float gl_HitTNV;
in uint gl_HitKindNV;
#endif

#if __RGEN__ || __RCHIT__ || __RMISS__
void traceNV(accelerationStructureNV topLevel, uint rayFlags, uint cullMask, uint sbtRecordOffset,
    uint sbtRecordStride, uint missIndex, vec3 origin, float tMin, vec3 direction, float tMax, const int payload);
#endif
#if __RGEN__ || __RCHIT__ || __RMISS__ || __RCALL__
void executeCallableNV(uint sbtRecordIndex, const int callable);
#endif
#if __RINT__
bool reportIntersectionNV(float hitT, uint hitKind);
#endif
#if __RAHIT__
void ignoreIntersectionNV();
void terminateRayNV();
#endif
