vec4 textureWeightedQCOM(sampler2D tex, vec2 P, sampler2DArray weights);
vec4 textureWeightedQCOM(sampler2D tex, vec2 P, sampler1DArray weights);
vec4 textureBoxFilterQCOM(sampler2D tex, vec2 P, vec2 boxSize);
vec4 textureBlockMatchSADQCOM(sampler2D target, uvec2 targetCoord, sampler2D reference, uvec2 refCoord,
    uvec2 blockSize);
vec4 textureBlockMatchSSDQCOM(sampler2D target, uvec2 targetCoord, sampler2D reference, uvec2 refCoord,
    uvec2 blockSize);
