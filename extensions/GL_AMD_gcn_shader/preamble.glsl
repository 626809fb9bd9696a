in int gl_SIMDGroupSizeAMD;

float cubeFaceIndexAMD(vec3 P);
vec2 cubeFaceCoordAMD(vec3 P);
uint64_t ballotAMD(bool value);
uint64_t timeAMD();
