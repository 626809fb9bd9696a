const bool gl_EnableOpacityMicromapEXT = false;
