// Rule 18: wrap. Twin of cpu/reference/wrap.go.

#include "frame.glsl"
#include "wide.glsl"

const int UV_ONE = 1 << 24;
const int WRAP_CLAMP = 0, WRAP_REPEAT = 1, WRAP_MIRROR = 2;

// That of the texture being read, as a sampler would hold it.
int wrapMode = WRAP_CLAMP;

// Brings ratios into the texture, as u and v from 0 to UV_ONE. The low bits are the fraction, even where the shift overflows.
ivec2 wrapCoordinate(ivec2 ratios, int uvShift) {
    if (wrapMode == WRAP_REPEAT) return ratios << uvShift & (UV_ONE - 1);
    if (wrapMode == WRAP_MIRROR) {
        ivec2 thereAndBack = ratios << uvShift & (2 * UV_ONE - 1);
        return min(thereAndBack, 2 * UV_ONE - 1 - thereAndBack);
    }
    return clamp(ratios, 0, UV_ONE >> uvShift) << uvShift;
}

// Takes a wrapped coordinate to 1/256 texel of a level, to the nearest.
int texelPosition(int coordinate, int texels) {
    bool onCorners = frame.grid == GRID_CORNER;
    return shiftedDown(add(product(coordinate, texels - int(onCorners)), widen(1 << 15)), 16) + (onCorners ? 128 : 0);
}

// In a texture that repeats, the texel just past a border is the one from the other side. Any other is left to be clamped.
int wrapIndex(int index, int size) {
    if (wrapMode != WRAP_REPEAT) return index;
    return index < 0 ? index + size : index >= size ? index - size : index;
}
