// The colour of a paint at a shading point. Twin of cpu/reference/paint.go.

#include "filter.glsl"
#include "gradient.glsl"
#include "taps.glsl"
#include "trace.glsl"

// The ways to work a paint out. raster.comp has a loop for each, so that no sample pays for a choice, or for another's code.
const int VERTEX_COLORS = 0, NEAREST_TEXEL = 1, BILINEAR_TEXELS = 2, LINEAR_GRADIENT = 3, RADIAL_GRADIENT = 4, IN_DEPTH = 5;

int methodOf(Item item, Paint paint) {
    if (hasPerspective(item)) return IN_DEPTH;
    if (paintOf(item) == TEXTURED) return paint.filterMode == FILTER_NEAREST ? NEAREST_TEXEL : BILINEAR_TEXELS;
    if (paintOf(item) == GRADIENT) return paint.ramp.radial ? RADIAL_GRADIENT : LINEAR_GRADIENT;
    return VERTEX_COLORS;
}

uint shadeTexture(Paint paint, ivec2 at) {
    wrapMode = WRAP_CLAMP;
    uint color = 0u;
    int weight = paint.level & 255, i = 0;
    do {
        ivec2 position = ivec2(planeAt(i == 0 ? paint.planes[0] : paint.planes[2], at),
                               planeAt(i == 0 ? paint.planes[1] : paint.planes[3], at));
        uint filtered = sampleLevel(i == 0 ? paint.levels[0] : paint.levels[1], position, paint.filterMode);
        color = i == 0 ? filtered : mixColors(color, filtered, weight);
        if (i == 0) stages.finer = position; else stages.coarser = position;
    } while (++i < levelsRead(weight));
    stages.level = paint.level;
    return color;
}

uint shade(int method, Paint paint, ivec2 at) {
    // The paint already says so. Said again by a constant method, it lets the compiler drop the other case.
    paint.filterMode = method == NEAREST_TEXEL ? FILTER_NEAREST : FILTER_BILINEAR;
    paint.ramp.radial = method == RADIAL_GRADIENT;

    if (HAS_TEXTURES && (method == NEAREST_TEXEL || method == BILINEAR_TEXELS)) return shadeTexture(paint, at);
    ivec3 values = ivec3(planeAt(paint.planes[0], at), planeAt(paint.planes[1], at), planeAt(paint.planes[2], at));
    if (HAS_COLORS && method == VERTEX_COLORS) return interpolateColor(values);
    int t;
    if (HAS_GRADIENTS && gradientPosition(paint.ramp, values.x, values.y, values.z, t)) {
        stages.t = t;
        return gradientColor(paint.ramp, spread(t, paint.ramp.spread));
    }
    return 0u;
}

uint shadeInDepth(int kind, Paint paint, Mapping mapping, ivec2 at) {
    stages.overW = movedTo(paint.planes[OVER_W_PLANE], at).origin;
    Reciprocal w = reciprocalAt(paint.planes[OVER_W_PLANE], at);
    ivec3 ratios = ivec3(ratioAt(paint.planes[0], at, w), ratioAt(paint.planes[1], at, w), ratioAt(paint.planes[2], at, w));
    if (HAS_DEEP_TEXTURES && kind == TEXTURED) return shadeTaps(mapping, ratios.xy, w);
    return HAS_DEEP_COLORS ? perspectiveColor(ratios) : 0u;
}
