float shadow2DArrayNV(sampler2DArrayShadowNV tex, vec4 P);
