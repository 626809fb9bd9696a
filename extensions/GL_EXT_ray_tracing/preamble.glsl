const uint gl_RayFlagsNoneEXT = 0u;
const uint gl_RayFlagsOpaqueEXT = 1u;
const uint gl_RayFlagsNoOpaqueEXT = 2u;
const uint gl_RayFlagsTerminateOnFirstHitEXT = 4u;
const uint gl_RayFlagsSkipClosestHitShaderEXT = 8u;
const uint gl_RayFlagsCullBackFacingTrianglesEXT = 16u;
const uint gl_RayFlagsCullFrontFacingTrianglesEXT = 32u;
const uint gl_RayFlagsCullOpaqueEXT = 64u;
const uint gl_RayFlagsCullNoOpaqueEXT = 128u;
const uint gl_HitKindFrontFacingTriangleEXT = 0xFEu;
const uint gl_HitKindBackFacingTriangleEXT = 0xFFu;
const int gl_ScopeShaderCallEXT = 6;

#if __RGEN__ || __RINT__ || __RAHIT__ || __RCHIT__ || __RMISS__ || __RCALL__
in uvec3 gl_LaunchIDEXT;
in uvec3 gl_LaunchSizeEXT;
#endif

#if __RINT__ || __RAHIT__ || __RCHIT__ || __RMISS__
in vec3 gl_WorldRayOriginEXT;
in vec3 gl_WorldRayDirectionEXT;
in float gl_RayTminEXT;
in float gl_RayTmaxEXT;
in uint gl_IncomingRayFlagsEXT;
#endif

#if __RINT__ || __RAHIT__ || __RCHIT__
// With no stage given, the output of a geometry shader keeps this name.
#if !__GEOM__
in int gl_PrimitiveID;
#endif
in int gl_InstanceID;
in int gl_InstanceCustomIndexEXT;
in mat4x3 gl_ObjectToWorldEXT;
in mat4x3 gl_WorldToObjectEXT;
in mat3x4 gl_ObjectToWorld3x4EXT;
in mat3x4 gl_WorldToObject3x4EXT;
in int gl_GeometryIndexEXT;
in vec3 gl_ObjectRayOriginEXT;
in vec3 gl_ObjectRayDirectionEXT;
#endif

#if __RAHIT__ || __RCHIT__
in float gl_HitTEXT;
in uint gl_HitKindEXT;
#endif

#if __RGEN__ || __RCHIT__ || __RMISS__
void traceRayEXT(accelerationStructureEXT topLevel, uint rayFlags, uint cullMask, uint sbtRecordOffset,
    uint sbtRecordStride, uint missIndex, vec3 origin, float tMin, vec3 direction, float tMax, const int payload);
#endif
#if __RGEN__ || __RCHIT__ || __RMISS__ || __RCALL__
void executeCallableEXT(uint sbtRecordIndex, const int callable);
#endif
#if __RINT__
bool reportIntersectionEXT(float hitT, uint hitKind);
#endif
