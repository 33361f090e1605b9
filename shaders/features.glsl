// What the frame needs. The host defines FEATURES, and the compiler drops the code of the rest,
// which spares registers. All code is still compiled, so an error shows in any scene.

#ifndef FEATURES
#define FEATURES 511
#endif

const bool HAS_PATHS = (FEATURES & 1) != 0;
const bool HAS_HAIRLINES = (FEATURES & 2) != 0;
const bool HAS_COLORS = (FEATURES & 4) != 0;
const bool HAS_TEXTURES = (FEATURES & 8) != 0;
const bool HAS_GRADIENTS = (FEATURES & 16) != 0;
const bool HAS_LAYERS = (FEATURES & 32) != 0;
const bool HAS_BLEND_MODES = (FEATURES & 64) != 0;
const bool STAGED = (FEATURES & 128) != 0; // samples wait in memory between passes, and for resolve.comp
const bool TRACE = (FEATURES & 256) != 0;  // record the history of the probe's samples

const bool HAS_DEEP_COLORS = (FEATURES & 512) != 0;    // vertex colours that follow rule 17
const bool HAS_DEEP_TEXTURES = (FEATURES & 1024) != 0; // textures that do,
const bool HAS_TAPS = (FEATURES & 2048) != 0;          // and may take several taps,
const bool HAS_VIEWS = (FEATURES & 4096) != 0;         // or show their level, taps or uv
const bool HAS_PERSPECTIVE = HAS_DEEP_COLORS || HAS_DEEP_TEXTURES;

// With both, the frame says which. With neither, all paints are flat.
const bool HAS_SAMPLE_SHADING = (FEATURES & 8192) != 0;
const bool HAS_PIXEL_SHADING = (FEATURES & 16384) != 0;

const bool HAS_TRANSLUCENCY = (FEATURES & 32768) != 0; // Without it, every paint simply replaces what lies below.
const bool HAS_ANY_N = (FEATURES & 65536) != 0;        // Without it there are 16 samples, the default, and a block is a pixel.

const bool HAS_TRIANGLES = (FEATURES & 131072) != 0;

const int PATTERN = FEATURES >> 18; // the samples of the standard pattern, or 0 for the grid
