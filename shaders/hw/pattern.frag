#version 430 core
// Averages a standard pattern's N samples, out of N × N, into a pixel.

#ifndef N
#define N 4
#endif

layout(binding = 0) uniform sampler2D samples;
layout(location = 0) uniform ivec2 firstPixel; // of the tile
layout(location = 1) uniform int columns[N];   // of the sample in each row

out vec4 fragment;

void main() {
    ivec2 corner = (ivec2(gl_FragCoord.xy) - firstPixel) * N;
    vec4 sum = vec4(0.0);
    for (int row = 0; row < N; row++) sum += texelFetch(samples, corner + ivec2(columns[row], row), 0);
    fragment = sum / float(N);
}
