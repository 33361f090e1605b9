// Samples that wait in memory. A slab has a value for each sample of the region's bins, four to a texel.

#include "frame.glsl"

const int COLOR_SLAB = 0, WINDING_SLAB = 1, FIRST_LAYER_SLAB = 2;

layout(rgba32ui, binding = 1) coherent uniform uimage2DArray slabs;

// The texel that holds a sample.
ivec3 slabTexel(int slab, ivec2 sampleIndex) { return ivec3((sampleIndex - frame.region.xy) >> ivec2(2, 0), slab); }
