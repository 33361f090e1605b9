// What setup.comp leaves for raster.comp to shade with. Twin of cpu/reference/paint.go.

#include "features.glsl"
#include "interpolate.glsl"

// All of a gradient but its planes.
struct Ramp {
    bool radial, cone;
    int spread, minT, maxT, firstStop, stopCount;
};

// A trace also wants the three weights and the uv of level 0, which drawing needs only in other scales.
const int WEIGHT_PLANES = 4, UV_PLANES = 7, PLANES = TRACE ? 10 : 4;

// fetch.glsl reads this four words at a time.
struct Paint {
    // Red, green and blue; or u and v in the finer level, then in the coarser; or a gradient's three terms.
    Plane planes[PLANES];
    Level levels[2];
    int level, filterMode;
    Ramp ramp;
};
