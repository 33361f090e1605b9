#version 430 core
// Binning, step 3: each entry sets its bit in the tiles that it reaches, and bids to be the cover of those that it hides.
// An invocation does one entry: most are edges, which reach a tile or two.

#include "tile.glsl"

layout(local_size_x = 32) in;

layout(std430, binding = 0) readonly buffer Items { Item items[]; };
layout(std430, binding = 2) readonly buffer Jobs { Job jobs[]; };
layout(std430, binding = 3) readonly buffer Entries { uint entries[]; };
layout(std430, binding = 4) buffer TileBits { uint tileBits[]; };
layout(std430, binding = 5) buffer Covers { int covers[]; };
layout(std430, binding = 6) readonly buffer Backdrops { int backdrops[]; };

// A path that began in an earlier batch may have left winding numbers in any tile.
bool pathMisses(Item item, int backdrop) { return isPath(item) && item.c.y == 0 && backdrop == 0; }

void markRow(uint entry, Item item, ivec2 corner, int row) {
    int word = int(gl_WorkGroupID.x), bit = int(gl_LocalInvocationID.x);
    int first = max(item.bounds.x - corner.x, 0) / TILE, last = min(item.bounds.z - 1 - corner.x, BIN - 1) / TILE;
    for (int column = first; column <= last; column++) {
        ivec2 tile = corner + ivec2(column, row) * TILE;
        if (any(greaterThanEqual(tile, frame.region.zw)) || !reaches(item, tile, TILE)) continue;
        int backdrop = isPath(item) ? backdrops[backdropIndex(item, (tile - frame.region.xy) >> TILE_SHIFT)] : 0;
        int slot = row * TILES_ACROSS + column;
        if (!pathMisses(item, backdrop)) atomicOr(tileBits[word * TILES_IN_BIN + slot], 1u << bit);
        if (hidesTile(item, tile, backdrop)) atomicMax(covers[int(entry >> JOB_SHIFT) * TILES_IN_BIN + slot], word * 32 + bit + 1);
    }
}

void main() {
    uint entry = entries[gl_GlobalInvocationID.x];
    if (entry == NO_ENTRY) return;
    Item item = items[itemIndexOf(entry)];
    ivec2 corner = cornerOf(jobs[entry >> JOB_SHIFT].bin);
    int top = max(item.bounds.y - corner.y, 0) / TILE, bottom = min(item.bounds.w - 1 - corner.y, BIN - 1) / TILE;
    for (int row = top; row <= bottom; row++) markRow(entry, item, corner, row);
}
