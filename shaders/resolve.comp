#version 430 core
// Resolves the samples that raster.comp left in memory. An invocation does one pixel.

#include "resolve.glsl"
#include "slabs.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

void main() {
    ivec2 first = frame.region.xy + ivec2(gl_GlobalInvocationID.xy) * frame.n;
    if (any(greaterThanEqual(first, frame.region.zw))) return;
    uvec2 sum = uvec2(0u);
    for (int row = 0; row < frame.n; row++) {
        for (int column = 0; column < frame.n; column += SPACING) {
            ivec2 at = storedAt(first + ivec2(column, row));
            sum += asSum(imageLoad(slabs, slabTexel(COLOR_SLAB, at))[(at.x - frame.region.x) & 3]);
        }
    }
    storePixel(pixelOf(first), sum);
}
