// Rules 1, 3, 4 and 15: which samples a shape covers. Twin of cpu/reference/coverage.go.
// A mask has a bit for each sample of a block, row by row from the lowest bit.

#include "frame.glsl"
#include "wide.glsl"

ivec2 samplePosition(ivec2 index) { return index * STEP + STEP / 2; }

// A block holds only the samples that exist: all of the grid's, or in each row one for each pixel.
const int SPACING = PATTERN == 0 ? 1 : PATTERN;
const int ACROSS = BLOCK / SPACING, SAMPLES = ACROSS * BLOCK;
const uint ALL_SAMPLES = (1u << SAMPLES) - 1u;

// The column of a row's first sample. The standard patterns have a hexadecimal digit for each row, from the right.
int patternColumn(int row) {
    const int COLUMNS = PATTERN == 2 ? 0x10 : PATTERN == 4 ? 0x2031 : PATTERN == 8 ? 0x51360427 : 0;
    return COLUMNS >> 4 * (row & (SPACING - 1)) & 15;
}

// Where in its block a sample lies, and back.
ivec2 placeOf(int index) {
    int row = index >> findMSB(ACROSS);
    return ivec2((index & (ACROSS - 1)) * SPACING + patternColumn(row), row);
}

int indexOf(ivec2 place) { return place.y * ACROSS + place.x / SPACING; }

// The first sample at or after a position.
ivec2 firstSample(ivec2 position) { return (position + STEP / 2 - 1) >> 8; }

// Edge functions are worked out at this place of a block. No sample is more than seven columns and rows from it in all.
const int ANCHOR = BLOCK == 8 ? 4 : 0;

// value / 256, rounded down and held within ±2^30. Its sign survives seven steps
// of up to 2^27, so the rest of the block needs only 32 bits.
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
    uint columns = ~0u << local.x & ~(~0u << local.z);
    uint rows = ALL_SAMPLES << (ACROSS * local.y) & ALL_SAMPLES >> (ACROSS * (BLOCK - local.w));
    if (PATTERN == 0) return columns * 0x1111u & rows;
    uint mask = 0u;
    for (int i = 0; i < SAMPLES; i++) mask |= (columns >> placeOf(i).x & 1u) << i;
    return mask & rows;
}

// The samples at which none of three edge functions is negative.
uint insideMask(Slope first, Slope second, Slope third) {
    uint outside = 0u;
    for (int i = 0; i < SAMPLES; i++) {
        ivec2 at = placeOf(i) - ANCHOR;
        int signs = valueAt(first, at.x, at.y) | valueAt(second, at.x, at.y) | valueAt(third, at.x, at.y);
        outside |= uint(signs) >> 31 << i;
    }
    return outside ^ ALL_SAMPLES;
}

// The samples inside a triangle that setup.comp has turned counter-clockwise.
uint triangleMask(Item t, ivec2 block) {
    ivec2 anchor = block + ANCHOR;
    return insideMask(edgeSlope(t.a, t.b, anchor), edgeSlope(t.b, t.c, anchor), edgeSlope(t.c, t.a, anchor));
}

// A path's edge adds its direction to the winding number of the samples at or right of it,
// in the rows from its top end up to, but not including, its bottom end.
int directionOf(Item edge) { return edge.a.y < edge.b.y ? 1 : -1; }

bool crossesRow(Item edge, int row) {
    int y = samplePosition(ivec2(row)).y;
    return min(edge.a.y, edge.b.y) <= y && y < max(edge.a.y, edge.b.y);
}

Slope downwardSlope(Item edge, ivec2 sampleIndex) {
    bool down = directionOf(edge) > 0;
    return edgeSlope(down ? edge.a : edge.b, down ? edge.b : edge.a, sampleIndex);
}

// What an edge adds to a block's winding numbers, over the backdrop at its tile's corner.
// Edges wholly left of the tile are never sent: in a closed path they link up, and their effect
// is known from where the edges that are sent end on that side.
void addWinding(Item edge, ivec2 block, ivec2 corner, inout uint windings[SAMPLES]) {
    Slope slope = downwardSlope(edge, block + ANCHOR);
    int atCorner = crossesRow(edge, corner.y) && downwardSlope(edge, corner).value >= 0 ? directionOf(edge) : 0;
    ivec2 origin = samplePosition(corner);
    for (int row = 0; row < BLOCK; row++) {
        int y = samplePosition(block + row).y;
        bool startsLeft = edge.a.x <= origin.x && edge.a.y > origin.y && edge.a.y <= y;
        bool endsLeft = edge.b.x <= origin.x && edge.b.y > origin.y && edge.b.y <= y;
        int wholeRow = int(endsLeft) - int(startsLeft) - atCorner;
        int rightOfEdge = wholeRow + (crossesRow(edge, block.y + row) ? directionOf(edge) : 0);
        for (int i = 0; i < ACROSS; i++) {
            ivec2 at = placeOf(row * ACROSS + i) - ANCHOR;
            windings[row * ACROSS + i] += uint(valueAt(slope, at.x, at.y) >= 0 ? rightOfEdge : wholeRow);
        }
    }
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
    if (!HAS_ANY_N) return uint(slope.value) < width ? ALL_SAMPLES : 0u;
    for (int i = 0; i < SAMPLES; i++) {
        ivec2 pixel = PATTERN == 0 ? pixelOf(block + placeOf(i)) - first : placeOf(i) / SPACING;
        mask |= uint(valueAt(slope, pixel.x, pixel.y)) < width ? 1u << i : 0u;
    }
    return mask;
}
