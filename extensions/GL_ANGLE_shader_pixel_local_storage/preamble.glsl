#if __FRAG__
vec4 pixelLocalLoadANGLE(pixelLocalANGLE plane);
ivec4 pixelLocalLoadANGLE(ipixelLocalANGLE plane);
uvec4 pixelLocalLoadANGLE(upixelLocalANGLE plane);
void pixelLocalStoreANGLE(pixelLocalANGLE plane, vec4 value);
void pixelLocalStoreANGLE(ipixelLocalANGLE plane, ivec4 value);
void pixelLocalStoreANGLE(upixelLocalANGLE plane, uvec4 value);
#endif
