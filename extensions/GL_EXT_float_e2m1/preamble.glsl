// Written from the shaders in the tests of glslang, as no specification was at hand.
floate2m1_t bitcastExtractfe2m1EXT(uint8_t value, uint bitOffset);
fe2m1vec2 bitcastExtractfe2m1EXT(u8vec2 value, uint bitOffset);
fe2m1vec3 bitcastExtractfe2m1EXT(u8vec3 value, uint bitOffset);
fe2m1vec4 bitcastExtractfe2m1EXT(u8vec4 value, uint bitOffset);

uint8_t packFloat2xfe2m1EXT(fe2m1vec2 v);
fe2m1vec2 unpackFloat2xfe2m1EXT(uint8_t v);
uint16_t packFloat4xfe2m1EXT(fe2m1vec4 v);
fe2m1vec4 unpackFloat4xfe2m1EXT(uint16_t v);
uint packFloat8xfe2m1EXT(vector<floate2m1_t, 8> v);
vector<floate2m1_t, 8> unpackFloat8xfe2m1EXT(uint v);
uvec2 packFloat16xfe2m1EXT(vector<floate2m1_t, 16> v);
vector<floate2m1_t, 16> unpackFloat16xfe2m1EXT(uvec2 v);
