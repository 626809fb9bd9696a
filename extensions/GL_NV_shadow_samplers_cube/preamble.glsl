float shadowCubeNV(samplerCubeShadowNV tex, vec4 P);
