#if __VERSION__ < 300
precision lowp sampler2DShadow;

float shadow2DEXT(sampler2DShadow tex, vec3 P);
float shadow2DProjEXT(sampler2DShadow tex, vec4 P);
#endif
