vec4 textureBlockMatchWindowSADQCOM(sampler2D target, uvec2 targetCoord, sampler2D reference, uvec2 refCoord,
    uvec2 blockSize);
vec4 textureBlockMatchWindowSSDQCOM(sampler2D target, uvec2 targetCoord, sampler2D reference, uvec2 refCoord,
    uvec2 blockSize);
vec4 textureBlockMatchGatherSADQCOM(sampler2D target, uvec2 targetCoord, sampler2D reference, uvec2 refCoord,
    uvec2 blockSize);
vec4 textureBlockMatchGatherSSDQCOM(sampler2D target, uvec2 targetCoord, sampler2D reference, uvec2 refCoord,
    uvec2 blockSize);
