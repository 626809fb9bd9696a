highp uvec2 clock2x32EXT();
