#if __VERT__ || __FRAG__
in mediump uint gl_ViewID_OVR;
#endif
