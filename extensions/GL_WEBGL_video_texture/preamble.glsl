precision lowp samplerVideoWEBGL;

vec4 textureVideoWEBGL(samplerVideoWEBGL tex, vec2 P);
