// Samples that wait in memory. A slab has a value for each sample of the region's bins, row by row.

#include "frame.glsl"

const int COLOR_SLAB = 0, WINDING_SLAB = 1, FIRST_LAYER_SLAB = 2;

layout(std430, binding = 1) buffer Slabs { uvec4 slabs[]; };

// The index of the four samples that hold this one.
int slabIndex(int slab, ivec2 sampleIndex) {
    ivec2 at = sampleIndex - frame.region.xy, size = frame.bins * BIN;
    return ((slab * size.y + at.y) * size.x + at.x) >> 2;
}
