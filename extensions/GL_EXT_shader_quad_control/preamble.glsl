bool subgroupQuadAll(bool value);
bool subgroupQuadAny(bool value);
