// Which bins and tiles an item reaches. Twin of cpu/binning.go.
// It may say yes too often, which only costs time, but never no.

#include "backdrop.glsl"

// One pass over one bin: some of its items, listed in order from entry 32 · firstWord on.
struct Job {
    int bin;
    int skipped; // how many of the bin's items earlier passes drew
    int count;
    int firstWord;
};

// An entry is an item's index, with the index of its job in the top 8 bits.
const int JOB_SHIFT = 24;
const uint NO_ENTRY = 0xFFFFFFFFu;
uint itemIndexOf(uint entry) { return entry & ((1u << JOB_SHIFT) - 1u); }

int wordsFor(int bits) { return (bits + 31) >> 5; }

// A bin's index has its column in the low 8 bits and its row above them.
ivec2 cornerOf(int bin) { return frame.region.xy + ivec2(bin & 255, bin >> 8) * BIN; }
int slotOf(int bin) { return (bin >> 8) * frame.bins.x + (bin & 255); }

// The corner of a box at which a function with this step is greatest.
ivec2 highestCorner(ivec4 box, ivec2 step) { return ivec2(step.x > 0 ? box.z - 1 : box.x, step.y > 0 ? box.w - 1 : box.y); }

bool edgeReaches(ivec2 from, ivec2 to, ivec4 box) {
    ivec2 step = edgeSlope(from, to, box.xy).step;
    return edgeSlope(from, to, highestCorner(box, step)).value >= 0;
}

bool hairlineReaches(Item line, ivec4 box) {
    ivec2 step = hairlineSlope(line, ivec2(0)).step;
    return hairlineSlope(line, pixelOf(highestCorner(box, step))).value >= 0 &&
           hairlineSlope(line, pixelOf(highestCorner(box, -step))).value <= hairlineLength(line);
}

bool reaches(Item item, ivec2 corner, int side) {
    ivec4 box = intersect(item.bounds, ivec4(corner, corner + side));
    int kind = kindOf(item);
    if (isEmpty(box)) return false;
    if (kind == HAIRLINE) return hairlineReaches(item, box);
    if (kind != EDGE && kind != FILL_TRIANGLE) return true;
    // An edge is tested as a triangle of two sides: there and back.
    if (kind == EDGE) {
        box = ivec4(corner, corner + side);
        item.c = item.a;
    }
    return edgeReaches(item.a, item.b, box) && edgeReaches(item.b, item.c, box) && (edgeReaches(item.c, item.a, box) || kind == EDGE);
}
