#if __FRAG__ && __VERSION__ < 300
genFType dFdx(genFType p);
genFType dFdy(genFType p);
genFType fwidth(genFType p);
#endif
