#if __VERSION__ < 450 && __FRAG__
genFType dFdxFine(genFType p);
genFType dFdyFine(genFType p);
genFType fwidthFine(genFType p);
genFType dFdxCoarse(genFType p);
genFType dFdyCoarse(genFType p);
genFType fwidthCoarse(genFType p);
#endif
