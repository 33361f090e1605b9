#version 430 core
// Binning for paths, step 1: in each row of tiles, an edge marks the tiles it passes through,
// and adds its direction to the first tile whose corner lies right of it.

#include "backdrop.glsl"

layout(local_size_x = 64) in;

layout(std430, binding = 0) readonly buffer Items { Item items[]; };
layout(std430, binding = 6) buffer Backdrops { int backdrops[]; };

// The first of some columns of tiles that starts at or right of an edge's line, in a row of samples.
int firstTileRightOf(Item edge, ivec4 tiles, int row) {
    int low = tiles.x, high = tiles.z;
    while (low < high) {
        int middle = (low + high) >> 1;
        if (downwardSlope(edge, ivec2(frame.region.x + middle * TILE, row)).value >= 0) high = middle; else low = middle + 1;
    }
    return low;
}

void main() {
    int index = int(gl_GlobalInvocationID.x);
    if (index >= frame.itemCount) return;
    Item edge = items[index];
    if (kindOf(edge) != EDGE) return;

    ivec4 tiles = tilesOf(edge.bounds);
    ivec4 near = intersect(tiles, (samplesAround(edge) - frame.region.xyxy + ivec4(0, 0, TILE - 1, TILE - 1)) >> TILE_SHIFT);
    for (int tileRow = near.y; tileRow < near.w; tileRow++) {
        int row = frame.region.y + tileRow * TILE;
        int atTop = firstTileRightOf(edge, tiles, row), atBottom = firstTileRightOf(edge, tiles, row + TILE - 1);
        if (crossesRow(edge, row) && atTop < tiles.z) {
            atomicAdd(backdrops[backdropIndex(edge, ivec2(atTop, tileRow))], 2 * directionOf(edge));
        }
        for (int column = max(min(atTop, atBottom) - 1, near.x); column < min(max(atTop, atBottom), near.z); column++) {
            atomicOr(backdrops[backdropIndex(edge, ivec2(column, tileRow))], TOUCHED);
        }
    }
}
