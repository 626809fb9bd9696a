// The built-ins that GLSL 4.40 adds.

// 7.3 Built-in constants
const int gl_MaxTransformFeedbackBuffers = 4;
const int gl_MaxTransformFeedbackInterleavedComponents = 64;
