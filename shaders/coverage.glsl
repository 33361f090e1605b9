// Rules 1, 3 and 4: which samples a shape covers. Twin of cpu/coverage.go.
// A mask has a bit for each sample of a block, row by row from the lowest bit.

#include "frame.glsl"
#include "wide.glsl"

ivec2 samplePosition(ivec2 index) { return index * STEP + STEP / 2; }

// The first sample at or after a position.
ivec2 firstSample(ivec2 position) { return (position + STEP / 2 - 1) >> 8; }

// value / 256, rounded down and held within ±2^30. Its sign survives the three steps of
// up to 2^27 each way that cross a block, so the rest of the block needs only 32 bits.
int narrow(wide value) {
    int high = int(value.y);
    return high >= 64 ? 1 << 30 : high < -64 ? -(1 << 30) : shiftedDown(value, 8);
}

// An edge function: its value at one sample, and its change for a column and for a row.
struct Slope {
    int value;
    ivec2 step;
};

int valueAt(Slope slope, int column, int row) { return slope.value + column * slope.step.x + row * slope.step.y; }

// Not negative for a sample right of an edge that runs down, or below one that runs left.
// Samples on the edge itself belong to just those two kinds: the top-left rule.
Slope edgeSlope(ivec2 from, ivec2 to, ivec2 sampleIndex) {
    ivec2 along = to - from, offset = samplePosition(sampleIndex) - from;
    bool ownsTies = along.y > 0 || (along.y == 0 && along.x < 0);
    wide side = subtract(product(offset.x, along.y), product(offset.y, along.x));
    return Slope(narrow(add(side, widen(ownsTies ? 0 : -1))), ivec2(along.y, -along.x));
}

uint boxMask(ivec4 box, ivec2 block) {
    ivec4 local = clamp(box - block.xyxy, 0, BLOCK);
    uint columns = 15u << local.x & 15u >> (BLOCK - local.z);
    uint rows = 0xFFFFu << (BLOCK * local.y) & 0xFFFFu >> (BLOCK * (BLOCK - local.w));
    return columns * 0x1111u & rows;
}

// The samples inside a triangle that setup.comp has turned counter-clockwise.
// For an EDGE, the samples whose winding number it changes; its bounds pick the rows.
uint edgesMask(Item item, ivec2 block) {
    Slope ab = edgeSlope(item.a, item.b, block), bc = ab, ca = ab;
    if (kindOf(item) == FILL_TRIANGLE) {
        bc = edgeSlope(item.b, item.c, block);
        ca = edgeSlope(item.c, item.a, block);
    }
    uint outside = 0u;
    for (int row = 0; row < BLOCK; row++) {
        for (int column = 0; column < BLOCK; column++) {
            int signs = valueAt(ab, column, row) | valueAt(bc, column, row) | valueAt(ca, column, row);
            outside |= uint(signs) >> 31 << (row * BLOCK + column);
        }
    }
    return outside ^ 0xFFFFu;
}

bool windingCovers(int winding, bool evenOdd) { return (evenOdd ? winding & 1 : winding) != 0; }

// A hairline runs from a to b in 1/256 pixel, and a is its left end.
bool isSteep(Item line) { return abs(line.b.y - line.a.y) > line.b.x - line.a.x; }
ivec2 majorFirst(Item line, ivec2 v) { return isSteep(line) ? v.yx : v; }
int hairlineLength(Item line) { return abs(majorFirst(line, line.b - line.a).x); }

// From 0 up to the line's length for the pixels that a hairline of no end would take.
Slope hairlineSlope(Item line, ivec2 pixel) {
    ivec2 start = majorFirst(line, line.a), along = majorFirst(line, line.b - line.a);
    pixel = majorFirst(line, pixel);
    int scale = max(abs(along.x), 1), rise = along.x < 0 ? -along.y : along.y;
    wide across = add(product(start.y - pixel.y * 256, scale), product((pixel.x - (start.x >> 8)) * 256, rise));
    return Slope(narrow(across), majorFirst(line, ivec2(rise, -scale)));
}

// The samples of the pixels from a hairline's start to its last whole step.
ivec4 hairlineBounds(Item line) {
    int start = majorFirst(line, line.a).x >> 8, steps = hairlineLength(line) >> 8;
    int end = majorFirst(line, line.b - line.a).x < 0 ? start - steps : start + steps;
    ivec2 low = ivec2(min(start, end) * frame.n, 0), high = ivec2((max(start, end) + 1) * frame.n, 1 << 30);
    return ivec4(majorFirst(line, low), majorFirst(line, high));
}

uint hairlineMask(Item line, ivec2 block) {
    ivec2 first = pixelOf(block);
    Slope slope = hairlineSlope(line, first);
    uint width = uint(max(hairlineLength(line), 1)), mask = 0u;
    for (int row = 0; row < BLOCK; row++) {
        for (int column = 0; column < BLOCK; column++) {
            ivec2 pixel = pixelOf(block + ivec2(column, row)) - first;
            mask |= uint(valueAt(slope, pixel.x, pixel.y)) < width ? 1u << (row * BLOCK + column) : 0u;
        }
    }
    return mask;
}
