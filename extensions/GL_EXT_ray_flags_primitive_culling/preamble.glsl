const uint gl_RayFlagsSkipTrianglesEXT = 256u;
const uint gl_RayFlagsSkipAABBEXT = 512u;
