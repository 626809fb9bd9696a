// Debugging aids. They are only declared: to run a shader, compile it with the header of that name from OSL.

#ifndef OSLUTIL_H
#define OSLUTIL_H

float wireframe(string edge_type, float line_width, int raster) [[ int builtin = 1 ]];
float wireframe(string edge_type, float line_width) [[ int builtin = 1 ]];
float wireframe(string edge_type) [[ int builtin = 1 ]];
float wireframe() [[ int builtin = 1 ]];
float draw_string(string text, float s, float t, int wrap_s, int wrap_t, int jitter) [[ int builtin = 1 ]];

#endif
