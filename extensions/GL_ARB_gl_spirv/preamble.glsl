// What SPIR-V removes is under `!__SPIRV__` in the preambles of the versions.
#define GL_SPIRV 100
