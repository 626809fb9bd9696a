#define RAY vec3 origin, float tMin, vec3 direction, float tMax
#define TRACE accelerationStructureEXT topLevel, uint rayFlags, uint cullMask, uint sbtRecordOffset, \
    uint sbtRecordStride, uint missIndex, RAY
#define PRIMITIVE accelerationStructureEXT topLevel, int instanceId, int primitiveId, int geometryIndex, uint hitKind

#if __RGEN__ || __RCHIT__ || __RMISS__
void hitObjectTraceRayNV(hitObjectNV hit, TRACE, const int payload);
void hitObjectTraceRayMotionNV(hitObjectNV hit, TRACE, float currentTime, const int payload);
void hitObjectExecuteShaderNV(hitObjectNV hit, const int payload);
void hitObjectRecordEmptyNV(hitObjectNV hit);
void hitObjectRecordMissNV(hitObjectNV hit, uint sbtRecordIndex, RAY);
void hitObjectRecordMissMotionNV(hitObjectNV hit, uint sbtRecordIndex, RAY, float currentTime);
void hitObjectRecordHitNV(hitObjectNV hit, PRIMITIVE, uint sbtRecordOffset, uint sbtRecordStride, RAY,
    const int attributeLocation);
void hitObjectRecordHitMotionNV(hitObjectNV hit, PRIMITIVE, uint sbtRecordOffset, uint sbtRecordStride, RAY,
    float currentTime, const int attributeLocation);
void hitObjectRecordHitWithIndexNV(hitObjectNV hit, PRIMITIVE, uint sbtRecordIndex, RAY, const int attributeLocation);
void hitObjectRecordHitWithIndexMotionNV(hitObjectNV hit, PRIMITIVE, uint sbtRecordIndex, RAY, float currentTime,
    const int attributeLocation);
void hitObjectGetAttributesNV(hitObjectNV hit, const int attributeLocation);

bool hitObjectIsEmptyNV(hitObjectNV hit);
bool hitObjectIsMissNV(hitObjectNV hit);
bool hitObjectIsHitNV(hitObjectNV hit);
float hitObjectGetRayTMinNV(hitObjectNV hit);
float hitObjectGetRayTMaxNV(hitObjectNV hit);
vec3 hitObjectGetObjectRayOriginNV(hitObjectNV hit);
vec3 hitObjectGetObjectRayDirectionNV(hitObjectNV hit);
vec3 hitObjectGetWorldRayOriginNV(hitObjectNV hit);
vec3 hitObjectGetWorldRayDirectionNV(hitObjectNV hit);
mat4x3 hitObjectGetObjectToWorldNV(hitObjectNV hit);
mat4x3 hitObjectGetWorldToObjectNV(hitObjectNV hit);
int hitObjectGetInstanceCustomIndexNV(hitObjectNV hit);
int hitObjectGetInstanceIdNV(hitObjectNV hit);
int hitObjectGetGeometryIndexNV(hitObjectNV hit);
int hitObjectGetPrimitiveIndexNV(hitObjectNV hit);
uint hitObjectGetHitKindNV(hitObjectNV hit);
uvec2 hitObjectGetShaderRecordBufferHandleNV(hitObjectNV hit);
uint hitObjectGetShaderBindingTableRecordIndexNV(hitObjectNV hit);
float hitObjectGetCurrentTimeNV(hitObjectNV hit);
#endif

#if __RGEN__
void reorderThreadNV(uint hint, uint bits);
void reorderThreadNV(hitObjectNV hit);
void reorderThreadNV(hitObjectNV hit, uint hint, uint bits);
#endif

#undef RAY
#undef TRACE
#undef PRIMITIVE
