// Written from the shaders in the tests of glslang, as no specification was at hand.
#if __COMP__ || __TASK__ || __MESH__
void controlBarrierArrive();
void controlBarrierWait();
[[needs(GL_KHR_memory_scope_semantics)]] void controlBarrierArrive(const int execution, const int scope,
    const int storage, const int semantics);
[[needs(GL_KHR_memory_scope_semantics)]] void controlBarrierWait(const int execution, const int scope,
    const int storage, const int semantics);
#endif
