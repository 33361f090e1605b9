#version 430 core
// Binning, step 3: each entry sets its bit in the tiles that it reaches. An invocation does one row of tiles.

#include "binning.glsl"

layout(local_size_x = 32, local_size_y = 8) in;

layout(std430, binding = 0) readonly buffer Items { Item items[]; };
layout(std430, binding = 2) readonly buffer Jobs { Job jobs[]; };
layout(std430, binding = 3) readonly buffer Entries { uint entries[]; };
layout(std430, binding = 4) buffer TileBits { uint tileBits[]; };
layout(std430, binding = 6) readonly buffer Backdrops { int backdrops[]; };

// A path that began in an earlier batch may have left winding numbers in any tile.
bool pathMisses(Item item, ivec2 corner) {
    return isPath(item) && item.c.y == 0 && backdrops[backdropIndex(item, (corner - frame.region.xy) / TILE)] == 0;
}

void main() {
    int word = int(gl_WorkGroupID.x), bit = int(gl_LocalInvocationID.x), row = int(gl_LocalInvocationID.y);
    uint entry = entries[word * 32 + bit];
    if (entry == NO_ENTRY) return;
    Item item = items[itemIndexOf(entry)];
    ivec2 corner = cornerOf(jobs[entry >> JOB_SHIFT].bin);

    int first = max(item.bounds.x - corner.x, 0) / TILE, last = min(item.bounds.z - 1 - corner.x, BIN - 1) / TILE;
    for (int column = first; column <= last; column++) {
        ivec2 tile = corner + ivec2(column, row) * TILE;
        if (all(lessThan(tile, frame.region.zw)) && reaches(item, tile, TILE) && !pathMisses(item, tile)) {
            atomicOr(tileBits[word * TILES_IN_BIN + row * TILES_ACROSS + column], 1u << bit);
        }
    }
}
