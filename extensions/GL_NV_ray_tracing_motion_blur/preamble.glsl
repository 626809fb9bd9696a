#if __RINT__ || __RAHIT__ || __RCHIT__ || __RMISS__
in float gl_CurrentRayTimeNV;
#endif

#if __RGEN__ || __RCHIT__ || __RMISS__
void traceRayMotionNV(accelerationStructureEXT topLevel, uint rayFlags, uint cullMask, uint sbtRecordOffset,
    uint sbtRecordStride, uint missIndex, vec3 origin, float tMin, vec3 direction, float tMax, float currentTime,
    const int payload);
void traceRayMotionNV(accelerationStructureNV topLevel, uint rayFlags, uint cullMask, uint sbtRecordOffset,
    uint sbtRecordStride, uint missIndex, vec3 origin, float tMin, vec3 direction, float tMax, float currentTime,
    const int payload);
#endif
