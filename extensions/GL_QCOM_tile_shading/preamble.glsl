#if __FRAG__ || __COMP__
in highp uvec2 gl_TileOffsetQCOM;
in highp uvec3 gl_TileDimensionQCOM;
in highp uvec2 gl_TileApronSizeQCOM;
#endif
