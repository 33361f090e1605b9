#version 430 core
// Binning for paths, step 2: an invocation adds up one row of one path's backdrops, from left to right.

#include "backdrop.glsl"

layout(local_size_x = 64) in;

layout(std430, binding = 2) readonly buffer Rows { int rowStarts[]; };
layout(std430, binding = 6) buffer Backdrops { int backdrops[]; };

void main() {
    int row = int(gl_GlobalInvocationID.x), sum = 0;
    if (row >= frame.backdropRows) return;
    for (int i = rowStarts[row], end = rowStarts[row + 1]; i < end; i++) {
        int own = backdrops[i];
        sum += own & ~TOUCHED;
        backdrops[i] = sum | (own & TOUCHED);
    }
}
