#version 450
#define LANTERNS 4

struct Lantern { vec3 position; vec3 color; };
layout(std140, binding = 0) uniform Scene { Lantern lanterns[LANTERNS]; };

layout(location = 0) in vec3 position;
layout(location = 0) out vec4 color;

vec3 glow(Lantern lantern) {
    float reach = distance(lantern.position, position);
    return lantern.color / (1.0 + reach * reach);
}

void main() {
    color = vec4(0.0, 0.0, 0.0, 1.0);
    for (int i = 0; i < LANTERNS; i++) color.rgb += glow(lanterns[i]);
}
