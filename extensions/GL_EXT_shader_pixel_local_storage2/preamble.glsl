const mediump int gl_MaxShaderCombinedLocalStorageFastSizeEXT = 16;
const mediump int gl_MaxShaderCombinedLocalStorageSizeEXT = 16;
