// frag lenient
#version 100
#extension GL_OES_standard_derivatives : warn
precision mediump float;
varying vec2 uv;
invariant uv;
uniform lowp sampler2D image;
struct Ray { vec3 origin, direction; float steps[2]; };
float march(const in Ray ray, inout float t);
void main() {
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 4; ++i) { if (i == 2) continue; else sum += texture2D(image, dFdx(uv)); }
    while (bool more = sum.a < 1.0) { sum.a *= 2.0; break; }
    do { discard; } while (false ^^ true);
    gl_FragData[0] = sum.x > 0.5 ? sum.bgra : -sum, sum--;
    return;
}
