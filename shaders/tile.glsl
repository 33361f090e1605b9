// What binning leaves raster.comp to do in a tile. Nothing shows through an opaque item that covers
// the whole tile, so drawing starts at the last such item: the tile's cover.

#include "binning.glsl"

// fetch.glsl reads this four words at a time.
struct Tile {
    ivec2 corner;            // the first sample
    bool isSolid;            // nothing is left to draw or resolve, though a trace still visits it
    int cover;               // an index into items, or NO_COVER
    int firstWord, lastWord; // of its tile bits
    uint firstBits;          // those of firstWord that are to be drawn
    uint color;              // what its samples start as
};

const int NO_COVER = -1;

// Where a tile comes among those of its bin.
int tileSlotOf(ivec2 corner) {
    ivec2 inBin = (corner - frame.region.xy) >> TILE_SHIFT & (TILES_ACROSS - 1);
    return inBin.y * TILES_ACROSS + inBin.x;
}

bool contains(ivec4 outer, ivec4 inner) { return intersect(outer, inner) == inner; }

// Whether a whole box lies on the inner side of an edge: the corner where the edge function is least must.
bool edgeContains(ivec2 from, ivec2 to, ivec4 box) {
    ivec2 step = edgeSlope(from, to, box.xy).step;
    return edgeSlope(from, to, highestCorner(box, -step)).value >= 0;
}

// Whether an item hides all of a tile. A path also needs its word of the backdrops.
// It may say no too often, which only costs time, but never yes.
bool hidesTile(Item item, ivec2 corner, int backdrop) {
    ivec4 box = intersect(frame.region, ivec4(corner, corner + TILE));
    if (!isOccluder(item) || !contains(item.bounds, box)) return false;
    // The backdrops of a path that began in an earlier batch lack some of its edges.
    if (kindOf(item) == FILL_PATH) return item.c.y == 0 && (backdrop & TOUCHED) == 0 && windingCovers(backdrop >> 1, isEvenOdd(item));
    if (kindOf(item) == FILL_TRIANGLE) return edgeContains(item.a, item.b, box) && edgeContains(item.b, item.c, box) && edgeContains(item.c, item.a, box);
    return kindOf(item) == FILL_BOX;
}
