// These belong to GL_NV_cooperative_vector, but glslang offers them without it.
const int gl_CooperativeVectorMatrixLayoutRowMajorNV = 0;
const int gl_CooperativeVectorMatrixLayoutColumnMajorNV = 1;
const int gl_CooperativeVectorMatrixLayoutInferencingOptimalNV = 2;
const int gl_CooperativeVectorMatrixLayoutTrainingOptimalNV = 3;
