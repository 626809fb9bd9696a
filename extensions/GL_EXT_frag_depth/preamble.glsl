#if __FRAG__ && __VERSION__ < 300
out highp float gl_FragDepthEXT;
#endif
