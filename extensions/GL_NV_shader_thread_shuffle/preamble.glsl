genFType shuffleNV(genFType data, uint index, uint width);
genFType shuffleNV(genFType data, uint index, uint width, out bool threadIdValid);
genIType shuffleNV(genIType data, uint index, uint width);
genIType shuffleNV(genIType data, uint index, uint width, out bool threadIdValid);
genUType shuffleNV(genUType data, uint index, uint width);
genUType shuffleNV(genUType data, uint index, uint width, out bool threadIdValid);
genBType shuffleNV(genBType data, uint index, uint width);
genBType shuffleNV(genBType data, uint index, uint width, out bool threadIdValid);

genFType shuffleUpNV(genFType data, uint index, uint width);
genFType shuffleUpNV(genFType data, uint index, uint width, out bool threadIdValid);
genIType shuffleUpNV(genIType data, uint index, uint width);
genIType shuffleUpNV(genIType data, uint index, uint width, out bool threadIdValid);
genUType shuffleUpNV(genUType data, uint index, uint width);
genUType shuffleUpNV(genUType data, uint index, uint width, out bool threadIdValid);
genBType shuffleUpNV(genBType data, uint index, uint width);
genBType shuffleUpNV(genBType data, uint index, uint width, out bool threadIdValid);

genFType shuffleDownNV(genFType data, uint index, uint width);
genFType shuffleDownNV(genFType data, uint index, uint width, out bool threadIdValid);
genIType shuffleDownNV(genIType data, uint index, uint width);
genIType shuffleDownNV(genIType data, uint index, uint width, out bool threadIdValid);
genUType shuffleDownNV(genUType data, uint index, uint width);
genUType shuffleDownNV(genUType data, uint index, uint width, out bool threadIdValid);
genBType shuffleDownNV(genBType data, uint index, uint width);
genBType shuffleDownNV(genBType data, uint index, uint width, out bool threadIdValid);

genFType shuffleXorNV(genFType data, uint index, uint width);
genFType shuffleXorNV(genFType data, uint index, uint width, out bool threadIdValid);
genIType shuffleXorNV(genIType data, uint index, uint width);
genIType shuffleXorNV(genIType data, uint index, uint width, out bool threadIdValid);
genUType shuffleXorNV(genUType data, uint index, uint width);
genUType shuffleXorNV(genUType data, uint index, uint width, out bool threadIdValid);
genBType shuffleXorNV(genBType data, uint index, uint width);
genBType shuffleXorNV(genBType data, uint index, uint width, out bool threadIdValid);
