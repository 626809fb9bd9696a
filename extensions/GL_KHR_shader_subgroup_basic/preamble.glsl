in mediump uint gl_SubgroupSize;
in mediump uint gl_SubgroupInvocationID;

bool subgroupElect();
void subgroupBarrier();
void subgroupMemoryBarrier();
void subgroupMemoryBarrierBuffer();
void subgroupMemoryBarrierImage();

#if __COMP__ || __TASK__ || __MESH__
in highp uint gl_NumSubgroups;
in highp uint gl_SubgroupID;
void subgroupMemoryBarrierShared();
#endif
