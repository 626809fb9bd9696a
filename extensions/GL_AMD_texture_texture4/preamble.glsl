vec4 texture4(sampler2D tex, vec2 P);
