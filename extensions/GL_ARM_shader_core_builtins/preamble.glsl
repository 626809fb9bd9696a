in highp uint gl_CoreIDARM;
in highp uint gl_CoreCountARM;
in highp uint gl_CoreMaxIDARM;
in highp uint gl_WarpIDARM;
in highp uint gl_WarpMaxIDARM;
