#version 430 core
// Draws a tile's items in order. A work group does one tile, and an invocation keeps
// one block's samples in registers. Twin of cpu/reference/reference.go.

#include "fetch.glsl"
#include "layer.glsl"
#include "resolve.glsl"
#include "shade.glsl"
#include "slabs.glsl"

layout(local_size_x = 8, local_size_y = 8) in; // TILE / BLOCK

Tile tile;
ivec2 corner, block; // the first samples of the tile and of the block
// These are indexed by constants only, so that they stay in registers.
uint colors[SAMPLES];
uint windings[SAMPLES];

bool has(uint mask, int index) { return (mask & 1u << index) != 0u; }

uint pick(uint values[SAMPLES], int index) {
    uint value = 0u;
    for (int i = 0; i < SAMPLES; i++) value = i == index ? values[i] : value;
    return value;
}

void setColor(int index, uint color) {
    for (int i = 0; i < SAMPLES; i++) colors[i] = i == index ? color : colors[i];
}

void load(int slab, out uint values[SAMPLES]) {
    for (int i = 0; i < SAMPLES; i += 4) {
        uvec4 four = imageLoad(slabs, slabTexel(slab, storedAt(block, i)));
        for (int j = 0; j < 4; j++) values[i + j] = four[j];
    }
}

void store(int slab, uint values[SAMPLES]) {
    for (int i = 0; i < SAMPLES; i += 4) {
        imageStore(slabs, slabTexel(slab, storedAt(block, i)), uvec4(values[i], values[i + 1], values[i + 2], values[i + 3]));
    }
}

// The samples that an item paints. A path's edges only count, until the path itself comes.
uint coverage(Item item, int backdrop) {
    int kind = kindOf(item);
    uint mask = boxMask(item.bounds, block);
    if (HAS_TRIANGLES && kind == FILL_TRIANGLE) mask &= triangleMask(item, block);
    if (HAS_HAIRLINES && kind == HAIRLINE) mask &= hairlineMask(item, block);
    if (HAS_PATHS) {
        // Unless the path goes on in another pass, this frees the windings' registers for shading.
        bool goesOn = STAGED && kind >= EDGE;
        uint inside = 0u;
        for (int i = 0; i < SAMPLES; i++) {
            int winding = int(windings[i]) + backdrop;
            if (windingCovers(winding, isEvenOdd(item))) inside |= 1u << i;
            windings[i] = goesOn ? uint(winding) : 0u;
        }
        if (isPath(item)) mask &= inside;
    }
    return mask;
}

uint withOpacity(uint color, Item item) { return HAS_TRANSLUCENCY ? fade(color, alphaOf(item.color)) : color; }

// Works a paint out once for each shading point that has a covered sample, and hands the colour to all its samples.
void shadeSamples(int method, Item item, Paint paint, uint mask, inout uint sources[SAMPLES]) {
    bool inDepth = HAS_PERSPECTIVE && method == IN_DEPTH;
    Mapping mapping;
    if (inDepth) mapping = fetchMapping(inputIndexOf(item));
    do {
        int index = findLSB(mask);
        ivec2 point = shadingPoint(block + placeOf(index));
        traceInterpolation(item, paint, point);
        uint source = inDepth ? shadeInDepth(paintOf(item), paint, mapping, point) : shade(method, paint, point);
        traceShading(source);
        source = withOpacity(source, item);
        uint together = shadedTogether(block, index);
        for (int i = 0; i < SAMPLES; i++) sources[i] = has(together, i) ? source : sources[i];
        mask &= ~together;
    } while (mask != 0u);
}

// Vertex colours are so cheap that it is quicker to work out all samples than to find the covered ones.
// Counted from the block, each lies at a constant place, and takes only additions.
void shadeWholeBlock(Item item, Paint paint, out uint sources[SAMPLES]) {
    for (int p = 0; p < 3; p++) paint.planes[p] = movedTo(paint.planes[p], block);
    for (int i = 0; i < SAMPLES; i++) sources[i] = withOpacity(shade(VERTEX_COLORS, paint, placeOf(i)), item);
}

void shadeItem(Item item, uint mask, inout uint sources[SAMPLES]) {
    Paint paint = fetchPaint(paintIndexOf(item));
    int method = methodOf(item, paint);
    // One loop for all is slower, but much less to compile. That suits a trace, and the variant that small frames share.
    const bool IS_SHARED = HAS_SAMPLE_SHADING && HAS_PIXEL_SHADING;
    if (TRACE || IS_SHARED) {
        shadeSamples(method, item, paint, mask, sources);
    } else {
        if (HAS_COLORS && method == VERTEX_COLORS && isPerPixel()) shadeSamples(VERTEX_COLORS, item, paint, mask, sources);
        if (HAS_TEXTURES && method == NEAREST_TEXEL) shadeSamples(NEAREST_TEXEL, item, paint, mask, sources);
        if (HAS_TEXTURES && method == BILINEAR_TEXELS) shadeSamples(BILINEAR_TEXELS, item, paint, mask, sources);
        if (HAS_GRADIENTS && method == LINEAR_GRADIENT) shadeSamples(LINEAR_GRADIENT, item, paint, mask, sources);
        if (HAS_GRADIENTS && method == RADIAL_GRADIENT) shadeSamples(RADIAL_GRADIENT, item, paint, mask, sources);
        if (HAS_PERSPECTIVE && method == IN_DEPTH) shadeSamples(IN_DEPTH, item, paint, mask, sources);
    }
    if (HAS_COLORS && !IS_SHARED && method == VERTEX_COLORS && !isPerPixel()) shadeWholeBlock(item, paint, sources);
}

void fill(Item item, uint mask) {
    uint sources[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) sources[i] = item.color;
    if ((HAS_SAMPLE_SHADING || HAS_PIXEL_SHADING) && paintOf(item) != FLAT) shadeItem(item, mask, sources);
    for (int i = 0; i < SAMPLES; i++) {
        uint blended = HAS_TRANSLUCENCY ? over(sources[i], colors[i]) : sources[i];
        colors[i] = has(mask, i) ? blended : colors[i];
    }
    if (!TRACE) return;
    for (; mask != 0u; mask &= mask - 1u) {
        int index = findLSB(mask);
        traceSample(block + placeOf(index), pick(sources, index), pick(colors, index));
    }
}

void closeSamples(Item item, uint mask, uint top[SAMPLES]) {
    do {
        int index = findLSB(mask);
        uint result = closeLayer(item, pick(top, index), pick(colors, index));
        setColor(index, result);
        traceSample(block + placeOf(index), pick(top, index), result);
        mask &= mask - 1u;
    } while (mask != 0u);
}

// The layers below the top one wait in slabs. Outside its bounds a layer is transparent.
void changeLayer(Item item, uint mask) {
    int slab = FIRST_LAYER_SLAB + item.a.x;
    uint top[SAMPLES] = colors;
    if (kindOf(item) == PUSH_LAYER) {
        store(slab, top);
        for (int i = 0; i < SAMPLES; i++) colors[i] = 0u;
        return;
    }
    load(slab, colors);
    if (mask == 0u) return;
    if (HAS_BLEND_MODES && item.a.y != BLEND_NORMAL) {
        closeSamples(item, mask, top);
    } else {
        item.a.y = BLEND_NORMAL; // As a constant, it keeps the blend modes' code out of this loop.
        closeSamples(item, mask, top);
    }
}

int backdropOf(Item item) {
    if (!HAS_PATHS || !isPath(item)) return 0;
    return fetchWord(backdrops, backdropIndex(item, (corner - frame.region.xy) >> TILE_SHIFT)) >> 1;
}

// Fetches an item. If it is an edge, that counts at once.
Item visit(int index) {
    Item item = fetchItem(index);
    if (TRACE) item.bounds = fetchBounds(index);
    if (TRACE) traceVisit(index, corner, backdropOf(item));
    if (HAS_PATHS && kindOf(item) == EDGE) addWinding(item, block, corner, windings);
    return item;
}

void draw(Item item) {
    uint mask = coverage(item, backdropOf(item));
    if (TRACE && stages.item == tile.cover) { // Only a trace draws what the cover hides. It ends as if it had not.
        for (int i = 0; i < SAMPLES; i++) colors[i] = 0u;
        if (paintOf(item) == FLAT) mask = ALL_SAMPLES;
    }
    if (kindOf(item) >= PUSH_LAYER) {
        if (HAS_LAYERS && kindOf(item) < EDGE) changeLayer(item, mask);
    } else if (mask != 0u) {
        fill(item, mask);
    }
}

// With 1, 4 or 16 samples, or a standard pattern, a block is whole pixels, and its samples need never reach memory.
void resolveBlock() {
    int n = pixelSide(), side = BLOCK / n, pixel = 0;
    uint firstPixel = boxMask(ivec4(0, 0, n, n), ivec2(0));
    do {
        ivec2 at = ivec2(pixel & (side - 1), pixel >> findMSB(side));
        uint mask = firstPixel << indexOf(at * n);
        uvec2 sum = uvec2(0u);
        for (int i = 0; i < SAMPLES; i++) sum += asSum(has(mask, i) ? colors[i] : 0u);
        storePixel(pixelOf(block) + at, sum);
    } while (++pixel < side * side);
}

// Moves on to the tile's next word with a bit set, if the bits are used up.
void findBits(inout uint bits, inout int word) {
    if (bits != 0u || word == tile.lastWord) return;
    do {
        bits = uint(fetchWord(tileBits, ++word * TILES_IN_BIN + tileSlotOf(corner)));
    } while (bits == 0u && word < tile.lastWord);
}

// Returns the next item to draw, having counted the edges before it. Most items are edges,
// so those have a short loop of their own, which looks for another word only when it runs out of bits.
Item nextItem(inout uint bits, inout int word) {
    Item item;
    int index;
    bool isEdge;
    do {
        do {
            index = int(itemIndexOf(uint(fetchWord(entries, word * 32 + findLSB(bits)))));
            item = visit(index);
            isEdge = HAS_PATHS && kindOf(item) == EDGE;
            bits &= bits - 1u;
        } while (isEdge && bits != 0u);
        findBits(bits, word);
    } while (isEdge && bits != 0u);
    item.bounds = fetchBounds(index);
    return item;
}

// Invocations with neighbouring numbers run in lockstep, and all wait for the slowest. In 4×2 blocks fewer edges part them than in 8×1.
ivec2 blockInTile() {
    ivec2 id = ivec2(gl_LocalInvocationID.xy);
    return ivec2((id.x & 3) + 4 * (id.y & 1), (id.x >> 2) + (id.y & 6));
}

void main() {
    tile = fetchTile(int(gl_WorkGroupID.x));
    // A trace runs short of scalar registers on AMD's chips. This adds 0, but the sums count as each invocation's own, and go into vector ones.
    if (TRACE) {
        int zero = int(gl_LocalInvocationIndex) / 64;
        tile.cover += zero;
        tile.corner += zero;
    }
    corner = tile.corner;
    block = corner + blockInTile() * BLOCK;
    for (int i = 0; i < SAMPLES; i++) {
        colors[i] = TRACE ? frame.background : tile.color;
        windings[i] = 0u;
    }
    bool resumes = STAGED && (TRACE || tile.cover == NO_COVER); // A cover also hides all earlier passes.
    if (resumes) load(COLOR_SLAB, colors);
    if (resumes && HAS_PATHS) load(WINDING_SLAB, windings);

    int word = tile.firstWord;
    uint bits = tile.firstBits;
    if (bits != 0u) {
        do {
            draw(nextItem(bits, word));
        } while (bits != 0u);
    }

    if (STAGED && HAS_PATHS) store(WINDING_SLAB, windings);
    if (STAGED) store(COLOR_SLAB, colors);
    else if (!TRACE || !tile.isSolid) resolveBlock();
}
