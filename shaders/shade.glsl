// The colour of a paint at a sample. Twin of shade in cpu/reference/paint.go.

#include "filter.glsl"
#include "gradient.glsl"
#include "trace.glsl"

// at counts from the block's corner, as the paint's planes do.
uint shadeTexture(Paint paint, ivec2 at) {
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
