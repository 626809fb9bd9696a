const uint gl_RayFlagsSkipBuiltinPrimitivesNV = 256u;

#if __RAHIT__ || __RCHIT__
in vec3 gl_HitSpherePositionNV;
in float gl_HitSphereRadiusNV;
in vec3 gl_HitLSSPositionsNV[2];
in float gl_HitLSSRadiiNV[2];
in bool gl_HitIsSphereNV;
in bool gl_HitIsLSSNV;
#endif

vec3 rayQueryGetIntersectionSpherePositionNV(rayQueryEXT query, const bool committed);
float rayQueryGetIntersectionSphereRadiusNV(rayQueryEXT query, const bool committed);
float rayQueryGetIntersectionLSSHitValueNV(rayQueryEXT query, const bool committed);
bool rayQueryIsSphereHitNV(rayQueryEXT query, const bool committed);
bool rayQueryIsLSSHitNV(rayQueryEXT query, const bool committed);
void rayQueryGetIntersectionLSSPositionsNV(rayQueryEXT query, const bool committed, out vec3 positions[2]);
void rayQueryGetIntersectionLSSRadiiNV(rayQueryEXT query, const bool committed, out float radii[2]);

#if __RGEN__ || __RCHIT__ || __RMISS__
vec3 hitObjectGetSpherePositionNV(hitObjectNV hit);
float hitObjectGetSphereRadiusNV(hitObjectNV hit);
bool hitObjectIsSphereHitNV(hitObjectNV hit);
bool hitObjectIsLSSHitNV(hitObjectNV hit);
void hitObjectGetLSSPositionsNV(hitObjectNV hit, out vec3 positions[2]);
void hitObjectGetLSSRadiiNV(hitObjectNV hit, out float radii[2]);
#endif
