// Rule 16: a paint is worked out at every sample, or once for a pixel. Twin of cpu/reference/shading.go.

#include "interpolate.glsl"

bool isPerPixel() { return HAS_PIXEL_SHADING && (!HAS_SAMPLE_SHADING || frame.perPixel); }

// The column and row at which to read a sample's planes.
ivec2 shadingPoint(ivec2 sampleIndex) { return isPerPixel() ? pixelOf(sampleIndex) : sampleIndex; }

// The samples of a block that share a shading point with the one at an index.
uint shadedTogether(ivec2 block, int index) {
    if (!isPerPixel()) return 1u << index;
    ivec2 first = pixelOf(block + placeOf(index)) * frame.n;
    return boxMask(ivec4(first, first + frame.n), block);
}

// Makes a plane over samples into one over shading points. A pixel's centre is n − 1 half steps from its first sample.
Plane shadingPlane(Plane p) {
    if (!frame.perPixel) return p;
    wide toCenter = multiply(add(shiftRight(p.perColumn, 1), shiftRight(p.perRow, 1)), frame.n - 1);
    return Plane(add(p.origin, toCenter), multiply(p.perColumn, frame.n), multiply(p.perRow, frame.n));
}
