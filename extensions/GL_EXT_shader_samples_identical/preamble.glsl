bool textureSamplesIdenticalEXT(gsampler2DMS tex, ivec2 P);
bool textureSamplesIdenticalEXT(gsampler2DMSArray tex, ivec3 P);
