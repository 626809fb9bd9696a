in highp uint gl_WarpsPerSMNV;
in highp uint gl_SMCountNV;
in highp uint gl_WarpIDNV;
in highp uint gl_SMIDNV;
