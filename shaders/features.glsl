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
