const mediump int gl_MaxShaderPixelLocalStorageFastSizeEXT = 16;
const mediump int gl_MaxShaderPixelLocalStorageSizeEXT = 16;
