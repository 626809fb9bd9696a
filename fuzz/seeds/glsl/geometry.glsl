// geom opengl-spirv
#version 450
layout(triangles, invocations = 2) in;
layout(line_strip, max_vertices = 4) out;
layout(location = 0) in Corner { centroid vec3 normal; } corners[];
layout(location = 2) out precise dvec3 edge;
void main() { edge = corners[gl_in.length() - 1].normal; EmitVertex(); }
