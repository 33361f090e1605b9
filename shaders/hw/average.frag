#version 430 core
// Averages N × N samples into a pixel. For even N, each bilinear tap takes four.

#ifndef N
#define N 4
#endif

layout(binding = 0) uniform sampler2D samples;
layout(location = 0) uniform vec4 placement; // the tile's first pixel, and a sample's size in the texture

out vec4 fragment;

void main() {
    const int SPAN = N % 2 == 0 ? 2 : 1, TAPS = N / SPAN;
    vec2 corner = (floor(gl_FragCoord.xy) - placement.xy) * float(N);
    vec4 sum = vec4(0.0);
    for (int j = 0; j < TAPS; j++) {
        for (int i = 0; i < TAPS; i++) sum += textureLod(samples, (corner + (vec2(i, j) + 0.5) * float(SPAN)) * placement.zw, 0.0);
    }
    fragment = sum / float(TAPS * TAPS);
}
