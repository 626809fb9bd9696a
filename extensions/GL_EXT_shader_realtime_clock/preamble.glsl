highp uvec2 clockRealtime2x32EXT();
uint64_t clockRealtimeEXT();
