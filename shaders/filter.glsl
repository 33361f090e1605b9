// Rule 6: texel filters. Twin of cpu/reference/filter.go. Positions are in 1/256 texel.

#include "blend.glsl"
#include "interpolate.glsl"
#include "wrap.glsl"

// All levels of all textures, one after another, wrapped into rows.
layout(binding = 0) uniform usampler2D atlas;

uint texel(Level level, int x, int y) {
    x = wrapIndex(x, level.width);
    y = wrapIndex(y, level.height);
    int index = level.start + clamp(y, 0, level.height - 1) * level.width + clamp(x, 0, level.width - 1);
    return texelFetch(atlas, ivec2(index & ((1 << frame.atlasShift) - 1), index >> frame.atlasShift), 0).r;
}

uint bilinear(Level level, ivec2 position) {
    position -= 128; // A texel's value belongs to its centre.
    int left = position.x >> 8, top = position.y >> 8;
    ivec2 weight = position & 255;
    uint upper = mixColors(texel(level, left, top), texel(level, left + 1, top), weight.x);
    uint lower = mixColors(texel(level, left, top + 1), texel(level, left + 1, top + 1), weight.x);
    return mixColors(upper, lower, weight.y);
}

// The nearest texel is what the bilinear filter gives at that texel's centre.
uint sampleLevel(Level level, ivec2 position, int filterMode) {
    return bilinear(level, filterMode == FILTER_NEAREST ? (position & ~255) + 128 : position);
}

// The coarser level is read only if it has a weight, from 0 to 255.
int levelsRead(int weight) { return 1 + sign(weight); }
