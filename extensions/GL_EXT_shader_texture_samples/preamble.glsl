lowp int textureSamples(gsampler2DMS tex);
lowp int textureSamples(gsampler2DMSArray tex);
