#version 450

layout(set = 0, binding = 0) uniform Camera {
    mat4 view_projection;
    mat4 joints[64];
} camera;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in ivec4 joint;
layout(location = 3) in vec4 weight;

layout(location = 0) out vec3 world_position;
layout(location = 1) out vec3 world_normal;

void main() {
    // Up to four joints pull at each vertex.
    mat4 skin = weight.x * camera.joints[joint.x] + weight.y * camera.joints[joint.y]
        + weight.z * camera.joints[joint.z] + weight.w * camera.joints[joint.w];
    vec4 world = skin * vec4(position, 1.0);
    world_position = world.xyz;
    world_normal = normalize(mat3(skin) * normal);
    gl_Position = camera.view_projection * world;
}
