// Written from the shaders in the tests of glslang, as no specification was at hand.
floate3m2_t bitcastExtractfe3m2EXT(uint8_t value, uint bitOffset);
fe3m2vec2 bitcastExtractfe3m2EXT(u8vec2 value, uint bitOffset);
fe3m2vec3 bitcastExtractfe3m2EXT(u8vec3 value, uint bitOffset);
fe3m2vec4 bitcastExtractfe3m2EXT(u8vec4 value, uint bitOffset);

u8vec3 packFloat4xfe3m2EXT(fe3m2vec4 v);
fe3m2vec4 unpackFloat4xfe3m2EXT(u8vec3 v);
u16vec3 packFloat8xfe3m2EXT(vector<floate3m2_t, 8> v);
vector<floate3m2_t, 8> unpackFloat8xfe3m2EXT(u16vec3 v);
uvec3 packFloat16xfe3m2EXT(vector<floate3m2_t, 16> v);
vector<floate3m2_t, 16> unpackFloat16xfe3m2EXT(uvec3 v);
