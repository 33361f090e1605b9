#version 430 core
// Binning, step 4: a work group sorts one job's tiles. It leaves the empty ones as they are, paints
// those of one colour, and lists the rest for raster.comp. In most pictures those are few.

#include "resolve.glsl"
#include "tile.glsl"

layout(local_size_x = 8, local_size_y = 8) in; // TILES_ACROSS

layout(std430, binding = 0) readonly buffer Items { Item items[]; };
layout(std430, binding = 1) writeonly buffer Tiles { Tile tiles[]; };
layout(std430, binding = 2) readonly buffer Jobs { Job jobs[]; };
layout(std430, binding = 3) readonly buffer Entries { uint entries[]; };
layout(std430, binding = 4) readonly buffer TileBits { uint tileBits[]; };
layout(std430, binding = 5) readonly buffer Covers { int covers[]; }; // one more than the entry of each tile's cover
layout(std430, binding = 7) buffer TileCount { uint tileCount; };     // the work groups of raster.comp

shared uint solidCount;
shared ivec3 solids[TILES_IN_BIN]; // the first pixel, and the colour

// Finds the words that hold a tile's bits, from an entry on. With no such bit, firstBits stays 0.
void findWords(inout Tile tile, int firstEntry, int endWord) {
    uint wanted = ~0u << (firstEntry & 31);
    for (int word = firstEntry >> 5; word < endWord; word++) {
        uint bits = tileBits[word * TILES_IN_BIN + tileSlotOf(tile.corner)] & wanted;
        wanted = ~0u;
        if (bits == 0u) continue;
        if (tile.firstBits == 0u) {
            tile.firstWord = word;
            tile.firstBits = bits;
        }
        tile.lastWord = word;
    }
}

void sortTile(Job job) {
    ivec2 corner = cornerOf(job.bin) + ivec2(gl_LocalInvocationID.xy) * TILE;
    Tile tile = Tile(corner, false, NO_COVER, 0, 0, 0u, frame.background);
    int firstEntry = 32 * job.firstWord, endWord = job.firstWord + wordsFor(job.count);
    int coverEntry = covers[int(gl_WorkGroupID.x) * TILES_IN_BIN + tileSlotOf(corner)] - 1;
    if (coverEntry >= 0) {
        tile.cover = int(itemIndexOf(entries[coverEntry]));
        Item cover = items[tile.cover];
        // A flat cover need not even be drawn: the samples start as its colour.
        bool isFlat = paintOf(cover) == FLAT;
        tile.color = isFlat ? cover.color : 0u;
        firstEntry = coverEntry + int(isFlat);
    }
    findWords(tile, firstEntry, endWord);

    tile.isSolid = tile.firstBits == 0u;
    // The picture starts as the background.
    if (!STAGED && tile.isSolid && tile.color != frame.background) solids[atomicAdd(solidCount, 1u)] = ivec3(pixelOf(corner), tile.color);
    if (TRACE) { // A history also tells of what is hidden.
        tile.firstBits = 0u;
        findWords(tile, 32 * job.firstWord, endWord);
    }
    bool changesSlabs = STAGED && tile.cover != NO_COVER;
    if (tile.firstBits != 0u || changesSlabs) tiles[atomicAdd(tileCount, 1u)] = tile;
}

// The mean of equal samples is their colour, so there is nothing to resolve. An invocation does the pixels of one block.
void paintSolidTiles() {
    int side = BLOCK / frame.n, shift = findMSB(side), count = int(solidCount) << 2 * shift;
    for (int i = 0; i < count; i++) {
        ivec3 solid = solids[i >> 2 * shift];
        ivec2 inBlock = ivec2(i, i >> shift) & (side - 1);
        storeColor(solid.xy + ivec2(gl_LocalInvocationID.xy) * side + inBlock, uvec4(channelsOf(uint(solid.z))));
    }
}

void main() {
    if (gl_LocalInvocationIndex == 0u) solidCount = 0u;
    memoryBarrierShared();
    barrier();
    sortTile(jobs[gl_WorkGroupID.x]);
    memoryBarrierShared();
    barrier();
    if (!STAGED) paintSolidTiles();
}
