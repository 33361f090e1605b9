// Rules 17 to 19: the colour of a texture that is in depth, wraps, or takes several taps. Twin of cpu/reference/taps.go.
// It does at each shading point what setup.comp does once for other textures: find the footprint, and choose the level.

#include "anisotropy.glsl"
#include "filter.glsl"
#include "trace.glsl"

ivec2 positionIn(Level level, ivec2 wrapped) {
    return ivec2(texelPosition(wrapped.x, level.width), texelPosition(wrapped.y, level.height));
}

// Filters the finer level and, if it has a weight, the coarser.
uint tapColor(ivec2 wrapped, Level finer, int weight, int filterMode) {
    uint color = 0u;
    int i = 0;
    do {
        Level level = i == 0 ? finer : levelOf(finer, 1);
        ivec2 position = positionIn(level, wrapped);
        uint filtered = sampleLevel(level, position, filterMode);
        color = i == 0 ? filtered : mixColors(color, filtered, weight);
        if (i == 0) stages.finer = position; else stages.coarser = position;
    } while (++i < levelsRead(weight));
    return color;
}

// The mean of up to 16 colours, to the nearest. The reciprocal is exact for sums of 12 bits.
uint meanOfTaps(ivec4 sum, int count) { return colorOf((sum + count / 2) * (((1 << 20) + count - 1) / count) >> 20); }

// The colour of a view of the rules, in place of the texture's.
uint show(int level, int taps, ivec2 wrapped) {
    if (frame.showUV) return colorOf(ivec4(((wrapped >> 8) * 255 + (1 << 15)) >> 16, 0, 255));
    return levelColor(frame.showLevel ? level : log2Root(uint(taps * taps))); // Each doubling of the taps is one more hue.
}

uint shadeTaps(Mapping m, ivec2 uv, Reciprocal w) {
    wrapMode = m.wrap;
    ivec4 footprint = footprintAt(m.slopes, uv, w);
    TapPlan plan = planTaps(footprint, m.mostTaps, m.perTexel, m.uvShift);
    int level = levelFor(m.base, plan.log2Size);
    Level finer = levelOf(m.base, level >> 8);
    stages.footprint = footprint;
    stages.level = level;

    ivec4 sum = ivec4(0);
    int i = 0;
    do {
        stages.uv = tap(plan, uv, i);
        uint color = tapColor(wrapCoordinate(tap(plan, uv, i), m.uvShift), finer, level & 255, m.filterMode);
        traceTap(i, color);
        sum += channelsOf(color);
    } while (HAS_TAPS && ++i < plan.count);
    stages.uv = uv;

    if (HAS_VIEWS && (frame.showLevel || frame.showTaps || frame.showUV)) return show(level, plan.count, wrapCoordinate(uv, m.uvShift));
    return meanOfTaps(sum, plan.count);
}
