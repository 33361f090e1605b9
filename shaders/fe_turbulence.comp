#version 430 core
// Rule 25: feTurbulence. Twin of cpu/reference/filters/turbulence.go.

#include "fe.glsl"
#include "fe_color.glsl"
#include "fe_plane.glsl"

const int NOISE_BITS = 12, NOISE_ONE = 1 << NOISE_BITS;

layout(std140, binding = 1) uniform Operation {
    Plane planeX, planeY;
    ivec2 seam, period;
    int octaves;
    bool fractal;
};

// The table holds the shuffle, and then each gradient's four channels, with x in the low half of a word and y in the high one.
int shuffled(int index) { return lookUp(index & 255); }

// The plane of a corner's gradient, which is 0 at that corner, for all four channels.
ivec4 planeOf(ivec2 lines, ivec2 fromCorner) {
    int first = 256 + 4 * shuffled(shuffled(lines.x) + lines.y);
    ivec4 gradients = ivec4(lookUp(first), lookUp(first + 1), lookUp(first + 2), lookUp(first + 3));
    return (bitfieldExtract(gradients, 0, 16) * fromCorner.x + (gradients >> 16) * fromCorner.y) >> NOISE_BITS;
}

// Moves from a to b by 3t² − 2t³.
ivec4 ease(ivec4 a, ivec4 b, int t) {
    int weight = (t * t >> NOISE_BITS) * (3 * NOISE_ONE - 2 * t) >> NOISE_BITS;
    return a + ((b - a) * weight >> NOISE_BITS);
}

ivec2 stitched(ivec2 lines, int octave) { return lines - ivec2(greaterThanEqual(lines, seam << octave)) * (period << octave); }

ivec4 perlin(wide x, wide y, int octave) {
    ivec2 cell = ivec2(x.y, y.y), t = ivec2(uvec2(x.x, y.x) >> (32 - NOISE_BITS));
    ivec2 before = stitched(cell, octave), after = stitched(cell + 1, octave);
    ivec4 upper = ease(planeOf(before, t), planeOf(ivec2(after.x, before.y), t - ivec2(NOISE_ONE, 0)), t.x);
    ivec4 lower = ease(planeOf(ivec2(before.x, after.y), t - ivec2(0, NOISE_ONE)), planeOf(after, t - NOISE_ONE), t.x);
    return ease(upper, lower, t.y);
}

uint pixelAt(ivec2 p) {
    wide x = valueAt(planeX, p), y = valueAt(planeY, p);
    ivec4 sum = ivec4(0);
    for (int octave = 0; octave < octaves; octave++) {
        ivec4 value = perlin(shiftLeft(x, octave), shiftLeft(y, octave), octave);
        sum += (fractal ? value : abs(value)) >> octave;
    }
    return premultiplied(fractal ? rounded((sum + NOISE_ONE) * 255, NOISE_BITS + 1) : rounded(sum * 255, NOISE_BITS));
}
