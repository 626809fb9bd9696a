// vert
#version 450
struct Light { vec3 at; float power[2]; };
layout(binding = 0, std140) uniform Scene { Light lights[4]; mat4 view; } scene;
uniform sampler2D heights;
layout(location = 0) out vec2 uv;
flat out ivec2 cell;
out Surface { vec3 normal; } surface;
vec4 place();
void main() { gl_Position = scene.view * place(); uv = vec2(0); }
//-- frag
#version 450
struct Light { vec3 at; float power[2]; };
layout(binding = 0, std140) uniform Scene { Light lights[4]; mat4 view; };
uniform sampler2D heights;
layout(location = 0) in vec2 uv;
flat in ivec2 cell;
in Surface { vec3 normal; };
out vec4 color;
void main() { color = texture(heights, uv) + normal.xyzz * lights[cell.x].power[0]; }
