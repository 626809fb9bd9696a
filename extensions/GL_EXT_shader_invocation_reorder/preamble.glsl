#define RAY vec3 origin, float tMin, vec3 direction, float tMax
#define TRACE accelerationStructureEXT topLevel, uint rayFlags, uint cullMask, uint sbtRecordOffset, \
    uint sbtRecordStride, uint missIndex, RAY

#if __RGEN__ || __RCHIT__ || __RMISS__
void hitObjectTraceRayEXT(hitObjectEXT hit, TRACE, const int payload);
void hitObjectTraceRayMotionEXT(hitObjectEXT hit, TRACE, float currentTime, const int payload);
void hitObjectExecuteShaderEXT(hitObjectEXT hit, const int payload);
void hitObjectRecordEmptyEXT(hitObjectEXT hit);
void hitObjectRecordMissEXT(hitObjectEXT hit, uint rayFlags, uint sbtRecordIndex, RAY);
void hitObjectRecordMissMotionEXT(hitObjectEXT hit, uint rayFlags, uint sbtRecordIndex, RAY, float currentTime);
void hitObjectRecordFromQueryEXT(hitObjectEXT hit, rayQueryEXT query, uint sbtRecordIndex, const int attributeLocation);
void hitObjectRecordFromQueryEXT(hitObjectEXT hit, rayQueryEXT query, uint sbtRecordIndex,
    const int attributeLocation, uint hitKind);
void hitObjectSetShaderBindingTableRecordIndexEXT(hitObjectEXT hit, uint index);
void hitObjectGetIntersectionTriangleVertexPositionsEXT(hitObjectEXT hit, out vec3 positions[3]);
void hitObjectGetAttributesEXT(hitObjectEXT hit, const int attributeLocation);

bool hitObjectIsEmptyEXT(hitObjectEXT hit);
bool hitObjectIsMissEXT(hitObjectEXT hit);
bool hitObjectIsHitEXT(hitObjectEXT hit);
float hitObjectGetRayTMinEXT(hitObjectEXT hit);
float hitObjectGetRayTMaxEXT(hitObjectEXT hit);
uint hitObjectGetRayFlagsEXT(hitObjectEXT hit);
vec3 hitObjectGetObjectRayOriginEXT(hitObjectEXT hit);
vec3 hitObjectGetObjectRayDirectionEXT(hitObjectEXT hit);
vec3 hitObjectGetWorldRayOriginEXT(hitObjectEXT hit);
vec3 hitObjectGetWorldRayDirectionEXT(hitObjectEXT hit);
mat4x3 hitObjectGetObjectToWorldEXT(hitObjectEXT hit);
mat4x3 hitObjectGetWorldToObjectEXT(hitObjectEXT hit);
int hitObjectGetInstanceCustomIndexEXT(hitObjectEXT hit);
int hitObjectGetInstanceIdEXT(hitObjectEXT hit);
int hitObjectGetGeometryIndexEXT(hitObjectEXT hit);
int hitObjectGetPrimitiveIndexEXT(hitObjectEXT hit);
uint hitObjectGetHitKindEXT(hitObjectEXT hit);
uvec2 hitObjectGetShaderRecordBufferHandleEXT(hitObjectEXT hit);
uint hitObjectGetShaderBindingTableRecordIndexEXT(hitObjectEXT hit);
float hitObjectGetCurrentTimeEXT(hitObjectEXT hit);
#endif

#if __RGEN__
void reorderThreadEXT(uint hint, uint bits);
void reorderThreadEXT(hitObjectEXT hit);
void reorderThreadEXT(hitObjectEXT hit, uint hint, uint bits);
void hitObjectReorderExecuteEXT(hitObjectEXT hit, const int payload);
void hitObjectReorderExecuteEXT(hitObjectEXT hit, uint hint, uint bits, const int payload);
void hitObjectTraceReorderExecuteEXT(hitObjectEXT hit, TRACE, const int payload);
void hitObjectTraceReorderExecuteEXT(hitObjectEXT hit, TRACE, uint hint, uint bits, const int payload);
void hitObjectTraceMotionReorderExecuteEXT(hitObjectEXT hit, TRACE, float currentTime, const int payload);
void hitObjectTraceMotionReorderExecuteEXT(hitObjectEXT hit, TRACE, float currentTime, uint hint, uint bits,
    const int payload);
#endif

#undef RAY
#undef TRACE
