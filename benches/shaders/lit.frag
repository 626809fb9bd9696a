#version 450

// A textured surface under a few point lights.

#define MAX_LIGHTS 4

struct Light {
    vec4 position;
    vec3 color;
    float radius;
};

layout(set = 0, binding = 0) uniform Scene {
    vec4 eye;
    Light lights[MAX_LIGHTS];
    int light_count;
} scene;

layout(set = 1, binding = 0) uniform sampler2D albedo_map;

layout(location = 0) in vec3 world_position;
layout(location = 1) in vec3 world_normal;
layout(location = 2) in vec2 uv;

layout(location = 0) out vec4 color;

vec3 shade(Light light, vec3 albedo, vec3 normal, vec3 view) {
    vec3 to_light = light.position.xyz - world_position;
    float falloff = light.radius / (dot(to_light, to_light) + 1.0);
    vec3 direction = normalize(to_light);
    float diffuse = max(dot(normal, direction), 0.0);
    float specular = pow(max(dot(normal, normalize(direction + view)), 0.0), 32.0);
    return light.color * falloff * (albedo * diffuse + specular);
}

void main() {
    vec4 albedo = texture(albedo_map, uv);
    if (albedo.a < 0.5) {
        discard;
    }
    vec3 normal = normalize(world_normal);
    vec3 view = normalize(scene.eye.xyz - world_position);
    vec3 sum = albedo.rgb * 0.05;
    for (int i = 0; i < min(scene.light_count, MAX_LIGHTS); ++i) {
        sum += shade(scene.lights[i], albedo.rgb, normal, view);
    }
    color = vec4(sum, 1.0);
}
