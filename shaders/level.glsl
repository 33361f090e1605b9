// Rule 8: the mip level. Twin of cpu/reference/level.go.

#include "blend.glsl"
#include "interpolate.glsl"

// 256 · log2 of the root of a square that is at least 1, rounded down.
int log2Root(uint square) {
    int whole = findMSB(square);
    // Each squaring of the mantissa yields one more bit. Seven bits of the square's log are eight of the length's.
    int logarithm = whole;
    uint mantissa = square << (31 - whole) >> 16;
    for (int i = 0; i < 7; i++) {
        mantissa = mantissa * mantissa >> 15;
        uint carry = mantissa >> 16;
        logarithm = 2 * logarithm + int(carry);
        mantissa >>= carry;
    }
    return logarithm;
}

// 256 · log2 of a vector's length, rounded down.
int log2Length(wide x, wide y) {
    wide a = magnitude(x), b = magnitude(y);
    int width = bitLength(a | b);
    if (width == 0) return -(1 << 20);
    // With the longer side cut to 15 bits, the square fits 31.
    uint shortA = shiftLeft(a, 64 - width).y >> 17, shortB = shiftLeft(b, 64 - width).y >> 17;
    uint square = shortA * shortA + shortB * shortB;
    return log2Root(square) + (width - 15) * 256;
}

int levelFor(Level base, int footprint);

// The level in 1/256, the same all over a triangle.
int chooseLevel(Triangle t) {
    if (frame.levelMode == LEVEL_ZERO) return 0;
    Slopes u = slopes(t.vertices, texelCoordinates(t, t.base, 0));
    Slopes v = slopes(t.vertices, texelCoordinates(t, t.base, 1));
    const int UNITS = 2 * 256; // The slopes are in 1/1024 texel for 1/256 step: 2 levels too high.
    int longer = max(log2Length(u.alongX, v.alongX), log2Length(u.alongY, v.alongY));
    int footprint = longer - log2Length(u.area, wide(0u)) - UNITS;
    // The footprint grows with the distance between shading points, which may be more than one step.
    int longerSteps = log2Root(uint(frame.footprintStep * frame.footprintStep)) - log2Root(uint(STEP * STEP));
    return levelFor(t.base, footprint + longerSteps);
}

// Applies the bias, the ends of the pyramid and the level mode to the logarithm of a footprint.
int levelFor(Level base, int footprint) {
    if (frame.levelMode == LEVEL_ZERO) return 0;
    int lastLevel = findMSB(max(base.width, base.height));
    int level = clamp(footprint + frame.lodBias, 0, lastLevel * 256);
    return frame.levelMode == LEVEL_NEAREST ? (level + 128) & ~255 : level;
}

// A texture's levels follow one another in the atlas.
Level levelOf(Level base, int index) {
    for (int i = 0; i < index; i++) {
        base = Level(base.start + base.width * base.height, max(base.width / 2, 1), max(base.height / 2, 1));
    }
    return base;
}

// Shows a level: red for 0, then orange, yellow, green, cyan, blue, violet, pink, and round again.
uint levelColor(int level) {
    const uint HUES[8] = uint[](0xFF3232E6u, 0xFF2896F5u, 0xFF3CE1F0u, 0xFF50BE46u,
                                0xFFD7CD3Cu, 0xFFE6643Cu, 0xFFDC5096u, 0xFFC88CF0u);
    return mixColors(HUES[level >> 8 & 7], HUES[((level >> 8) + 1) & 7], level & 255);
}
