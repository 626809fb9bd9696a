const uint gl_RayFlagsForceOpacityMicromap2StateEXT = 1024u;
