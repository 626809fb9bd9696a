gvec4 imageLoadLodAMD(readonly gimage1D image, int P, int lod);
gvec4 imageLoadLodAMD(readonly gimage2D image, ivec2 P, int lod);
gvec4 imageLoadLodAMD(readonly gimage3D image, ivec3 P, int lod);
gvec4 imageLoadLodAMD(readonly gimageCube image, ivec3 P, int lod);
gvec4 imageLoadLodAMD(readonly gimage1DArray image, ivec2 P, int lod);
gvec4 imageLoadLodAMD(readonly gimage2DArray image, ivec3 P, int lod);
gvec4 imageLoadLodAMD(readonly gimageCubeArray image, ivec3 P, int lod);

void imageStoreLodAMD(writeonly gimage1D image, int P, int lod, gvec4 data);
void imageStoreLodAMD(writeonly gimage2D image, ivec2 P, int lod, gvec4 data);
void imageStoreLodAMD(writeonly gimage3D image, ivec3 P, int lod, gvec4 data);
void imageStoreLodAMD(writeonly gimageCube image, ivec3 P, int lod, gvec4 data);
void imageStoreLodAMD(writeonly gimage1DArray image, ivec2 P, int lod, gvec4 data);
void imageStoreLodAMD(writeonly gimage2DArray image, ivec3 P, int lod, gvec4 data);
void imageStoreLodAMD(writeonly gimageCubeArray image, ivec3 P, int lod, gvec4 data);

int sparseImageLoadLodAMD(readonly gimage2D image, ivec2 P, int lod, out gvec4 texel);
int sparseImageLoadLodAMD(readonly gimage3D image, ivec3 P, int lod, out gvec4 texel);
int sparseImageLoadLodAMD(readonly gimageCube image, ivec3 P, int lod, out gvec4 texel);
int sparseImageLoadLodAMD(readonly gimage2DArray image, ivec3 P, int lod, out gvec4 texel);
int sparseImageLoadLodAMD(readonly gimageCubeArray image, ivec3 P, int lod, out gvec4 texel);

[[needs(GL_AMD_gpu_shader_half_float_fetch)]] f16vec4 imageLoadLodAMD(readonly f16image1D image, int P, int lod);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] f16vec4 imageLoadLodAMD(readonly f16image2D image, ivec2 P, int lod);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] f16vec4 imageLoadLodAMD(readonly f16image3D image, ivec3 P, int lod);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] f16vec4 imageLoadLodAMD(readonly f16imageCube image, ivec3 P, int lod);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] f16vec4 imageLoadLodAMD(readonly f16image1DArray image, ivec2 P, int lod);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] f16vec4 imageLoadLodAMD(readonly f16image2DArray image, ivec3 P, int lod);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] f16vec4 imageLoadLodAMD(readonly f16imageCubeArray image, ivec3 P, int lod);

[[needs(GL_AMD_gpu_shader_half_float_fetch)]] void imageStoreLodAMD(writeonly f16image1D image, int P, int lod, f16vec4 data);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] void imageStoreLodAMD(writeonly f16image2D image, ivec2 P, int lod, f16vec4 data);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] void imageStoreLodAMD(writeonly f16image3D image, ivec3 P, int lod, f16vec4 data);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] void imageStoreLodAMD(writeonly f16imageCube image, ivec3 P, int lod, f16vec4 data);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] void imageStoreLodAMD(writeonly f16image1DArray image, ivec2 P, int lod, f16vec4 data);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] void imageStoreLodAMD(writeonly f16image2DArray image, ivec3 P, int lod, f16vec4 data);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] void imageStoreLodAMD(writeonly f16imageCubeArray image, ivec3 P, int lod, f16vec4 data);

[[needs(GL_AMD_gpu_shader_half_float_fetch)]] int sparseImageLoadLodAMD(readonly f16image2D image, ivec2 P, int lod, out f16vec4 texel);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] int sparseImageLoadLodAMD(readonly f16image3D image, ivec3 P, int lod, out f16vec4 texel);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] int sparseImageLoadLodAMD(readonly f16imageCube image, ivec3 P, int lod, out f16vec4 texel);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] int sparseImageLoadLodAMD(readonly f16image2DArray image, ivec3 P, int lod, out f16vec4 texel);
[[needs(GL_AMD_gpu_shader_half_float_fetch)]] int sparseImageLoadLodAMD(readonly f16imageCubeArray image, ivec3 P, int lod, out f16vec4 texel);
