// The colour of a paint at a shading point. Twin of cpu/reference/paint.go.

#include "filter.glsl"
#include "gradient.glsl"
#include "taps.glsl"
#include "trace.glsl"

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
    } while (++i < 2 && weight != 0);
    stages.level = paint.level;
    return color;
}

uint shade(int kind, Paint paint, ivec2 at) {
    if (HAS_TEXTURES && kind == TEXTURED) return shadeTexture(paint, at);
    ivec3 values = ivec3(planeAt(paint.planes[0], at), planeAt(paint.planes[1], at), planeAt(paint.planes[2], at));
    if (HAS_COLORS && kind == COLORS) return interpolateColor(values);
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
