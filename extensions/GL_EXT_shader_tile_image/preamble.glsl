#if __FRAG__
gvec4 colorAttachmentReadEXT(gattachmentEXT attachment);
gvec4 colorAttachmentReadEXT(gattachmentEXT attachment, int sampleIndex);
highp float depthAttachmentReadEXT();
highp float depthAttachmentReadEXT(int sampleIndex);
lowp uint stencilAttachmentReadEXT();
lowp uint stencilAttachmentReadEXT(int sampleIndex);
#endif
