#if __TESC__ || __TESE__ || __GEOM__
in mediump uint gl_ViewID_OVR;
#endif
