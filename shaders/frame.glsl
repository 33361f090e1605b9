// What every stage knows: the frame's constants, and the items that the draw list became.

#include "features.glsl"

// Columns and rows count the places of the grid, of which a standard pattern leaves most empty. So its blocks are larger.
const int STEP = 256;  // coordinate units from one sample to the next
const int BLOCK = PATTERN >= 4 ? 8 : 4; // an invocation of raster.comp holds the samples of BLOCK × BLOCK places,
const int TILE = 8 * BLOCK;             // a work group those of TILE × TILE,
const int BIN = 8 * TILE;               // and a bin is 8 × 8 tiles.
const int TILE_SHIFT = PATTERN >= 4 ? 6 : 5;
const int TILES_ACROSS = BIN / TILE;
const int TILES_IN_BIN = TILES_ACROSS * TILES_ACROSS;

// A box of samples is an ivec4: the first column and row in xy, the ones past the last in zw.

layout(std140, binding = 0) uniform Frame {
    ivec4 region;        // the samples being drawn; bins count from its corner
    ivec4 probe;         // the samples being traced
    ivec2 bins;          // across and down the region
    ivec2 pictureOrigin; // the pixel of the image at the picture's (0, 0)
    int n;               // samples along a pixel's side
    uint nReciprocal;    // 2^31 / n, rounded up
    uint background;
    int levelMode;
    int grid;
    int lodBias;
    bool showLevel;
    int atlasShift;      // the atlas is 2^atlasShift texels wide
    int itemCount;
    int binWords;        // words in each bin's bit set of items
    int backdropRows;
    bool perPixel;       // paints are worked out once a pixel
    int footprintStep;   // coordinate units from one shading point to the next
    bool showTaps, showUV;
} frame;

const int LEVEL_LINEAR = 1, LEVEL_ZERO = 2, LEVEL_NEAREST = 3;
const int GRID_CENTER = 1, GRID_CORNER = 2;
const int FILTER_BILINEAR = 1, FILTER_NEAREST = 2;
const int FILTER_RESULT = 3; // The texture is the result of an SVG filter. It has one level, and u and v count 1/1024 of its pixels.

// The kinds of item. A path is an EDGE for each of its edges, and then a FILL_PATH.
// If a batch ends among the edges, a PATH_SO_FAR ends it, and the FILL_PATH has c.y set.
const int FILL_PATH = 0, FILL_TRIANGLE = 1, FILL_BOX = 2, HAIRLINE = 3;
const int PUSH_LAYER = 4, POP_LAYER = 5, MASK_ALPHA = 6, MASK_LUMA = 7, EDGE = 8, PATH_SO_FAR = 9;

const int FLAT = 0, COLORS = 1, TEXTURED = 2, GRADIENT = 3;

struct Item {
    ivec2 a, b, c; // vertices. Paths and edges: c.x is where the backdrops start. Layers: a is the depth and the blend mode.
    int header;    // see below
    uint color;    // FLAT: the colour. Otherwise the opacity in the high byte, and an index into paints below it.
    ivec4 bounds;
};

int kindOf(Item item) { return item.header & 15; }
int paintOf(Item item) { return item.header >> 4 & 3; }
bool isPath(Item item) { return kindOf(item) == FILL_PATH || kindOf(item) == PATH_SO_FAR; }
bool isEvenOdd(Item item) { return (item.header & 64) != 0; }
bool isOccluder(Item item) { return (item.header & 256) != 0; } // opaque, and in no layer
int inputIndexOf(Item item) { return item.header >> 9; } // into triangles, perspectives or gradients
int paintIndexOf(Item item) { return int(item.color & 0xFFFFFFu); }
bool hasPerspective(Item item) { return HAS_PERSPECTIVE && (item.header & 128) != 0; }

ivec4 intersect(ivec4 a, ivec4 b) { return ivec4(max(a.xy, b.xy), min(a.zw, b.zw)); }
bool isEmpty(ivec4 box) { return box.x >= box.z || box.y >= box.w; }

// frame.n, as a constant where the variant allows.
int pixelSide() { return HAS_ANY_N ? frame.n : BLOCK; }

// Divides by n without a division, which GPUs lack.
ivec2 pixelOf(ivec2 sampleIndex) {
    if (!HAS_ANY_N) return sampleIndex >> findMSB(BLOCK);
    uvec2 high, low;
    umulExtended(2u * uvec2(sampleIndex), uvec2(frame.nReciprocal), high, low);
    return ivec2(high);
}
