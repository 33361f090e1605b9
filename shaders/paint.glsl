// What setup.comp leaves for raster.comp to shade with. Twin of cpu/reference/paint.go.

#include "features.glsl"
#include "footprint.glsl"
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
    // In depth: red, green and blue, or u and v, each over w; and then 1/w.
    Plane planes[PLANES];
    Level levels[2];
    int level, filterMode;
    Ramp ramp;
};

const int OVER_W_PLANE = 3;

// How a texture lies on a triangle that follows rule 17. The host fills in the first part, and setup.comp the rest.
struct Mapping {
    Level base;
    int filterMode, wrap, mostTaps, uvShift;
    ivec2 perTexel; // see planTaps
    FootprintSlopes slopes;
};

// A triangle that follows rule 17. fetch.glsl reads its mapping four words at a time.
struct Perspective {
    ivec2 vertices[3];
    wide values[12]; // as the planes of a Paint, each at the three vertices
    Mapping mapping;
};
