// Written from the shaders in the tests of glslang, as no specification was at hand.
floate2m3_t bitcastExtractfe2m3EXT(uint8_t value, uint bitOffset);
fe2m3vec2 bitcastExtractfe2m3EXT(u8vec2 value, uint bitOffset);
fe2m3vec3 bitcastExtractfe2m3EXT(u8vec3 value, uint bitOffset);
fe2m3vec4 bitcastExtractfe2m3EXT(u8vec4 value, uint bitOffset);

u8vec3 packFloat4xfe2m3EXT(fe2m3vec4 v);
fe2m3vec4 unpackFloat4xfe2m3EXT(u8vec3 v);
u16vec3 packFloat8xfe2m3EXT(vector<floate2m3_t, 8> v);
vector<floate2m3_t, 8> unpackFloat8xfe2m3EXT(u16vec3 v);
uvec3 packFloat16xfe2m3EXT(vector<floate2m3_t, 16> v);
vector<floate2m3_t, 16> unpackFloat16xfe2m3EXT(uvec3 v);
