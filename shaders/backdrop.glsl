// A path's backdrop is its winding number at each tile's first sample. With it, a tile needs only
// the edges that pass through it, and a tile outside the path needs nothing.

#include "coverage.glsl"

// A path has a word for each tile of its bounds, row by row from c.x on: twice the backdrop,
// plus TOUCHED if an edge may pass through the tile.
const int TOUCHED = 1;

// The tiles, counted from the region's corner, that hold some samples of the region.
ivec4 tilesOf(ivec4 samples) {
    return ((intersect(samples, frame.region) - frame.region.xyxy) + ivec4(0, 0, TILE - 1, TILE - 1)) >> TILE_SHIFT;
}

ivec4 samplesOf(ivec4 tiles) { return frame.region.xyxy + tiles * TILE; }

int backdropIndex(Item item, ivec2 tile) {
    ivec4 tiles = tilesOf(item.bounds);
    return item.c.x + (tile.y - tiles.y) * (tiles.z - tiles.x) + tile.x - tiles.x;
}

// The samples on both sides of an edge.
ivec4 samplesAround(Item edge) {
    return ivec4(firstSample(min(edge.a, edge.b)) - 1, firstSample(max(edge.a, edge.b)) + 1);
}
