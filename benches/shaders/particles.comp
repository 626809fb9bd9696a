#version 450

layout(local_size_x = 64) in;

struct Particle {
    vec4 position;
    vec4 velocity;
};

layout(std430, set = 0, binding = 0) buffer Particles {
    Particle particles[];
};

layout(push_constant) uniform Frame {
    vec3 gravity;
    float seconds;
    uint count;
} frame;

const float BOUNCE = 0.6;

void main() {
    uint index = gl_GlobalInvocationID.x;
    if (index >= frame.count) {
        return;
    }
    Particle particle = particles[index];
    particle.velocity.xyz += frame.gravity * frame.seconds;
    particle.position.xyz += particle.velocity.xyz * frame.seconds;
    /* The floor takes some of the speed. */
    if (particle.position.y < 0.0) {
        particle.position.y = -particle.position.y;
        particle.velocity.y *= -BOUNCE;
    }
    particles[index] = particle;
}
