// Samples that wait in memory. A slab has a value for each sample of the region's bins, four to a texel.

#include "coverage.glsl"

const int COLOR_SLAB = 0, WINDING_SLAB = 1, FIRST_LAYER_SLAB = 2;

layout(rgba32ui, binding = 1) coherent uniform uimage2DArray slabs;

// The texel that holds a sample.
ivec3 slabTexel(int slab, ivec2 sampleIndex) { return ivec3((sampleIndex - frame.region.xy) >> ivec2(2, 0), slab); }

// Where a slab keeps a block's sample. Whatever the pattern, a block has four rows of four, and fills them in order.
ivec2 storedAt(ivec2 block, int index) { return frame.region.xy + (block - frame.region.xy) / BLOCK * 4 + ivec2(index & 3, index >> 2); }

ivec2 storedAt(ivec2 sampleIndex) {
    ivec2 place = (sampleIndex - frame.region.xy) & (BLOCK - 1);
    return PATTERN == 0 ? sampleIndex : storedAt(sampleIndex - place, indexOf(place));
}
