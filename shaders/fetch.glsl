// How raster.comp reads what earlier stages wrote. All invocations of a tile read the same words,
// which suits the texture cache, so the buffers are bound as buffer textures.

#include "paint.glsl"
#include "tile.glsl"

layout(binding = 1) uniform isamplerBuffer items;
layout(binding = 2) uniform isamplerBuffer tiles;
layout(binding = 3) uniform isamplerBuffer entries;
layout(binding = 4) uniform isamplerBuffer tileBits;
layout(binding = 5) uniform isamplerBuffer paints;
layout(binding = 6) uniform isamplerBuffer backdrops;
layout(binding = 8) uniform isamplerBuffer perspectives;

int fetchWord(isamplerBuffer words, int index) { return texelFetch(words, index).x; }

Tile fetchTile(int index) {
    ivec4 first = texelFetch(tiles, 2 * index), second = texelFetch(tiles, 2 * index + 1);
    return Tile(first.xy, first.z != 0, first.w, second.x, second.y, uint(second.z), uint(second.w));
}

// All but the bounds, for which an edge has no use.
Item fetchItem(int index) {
    ivec4 first = texelFetch(items, 3 * index), second = texelFetch(items, 3 * index + 1);
    return Item(first.xy, first.zw, second.xy, second.z, uint(second.w), ivec4(0));
}

ivec4 fetchBounds(int index) { return texelFetch(items, 3 * index + 2); }

Paint fetchPaint(int index) {
    const int PLANE_TEXELS = PLANES / 2 * 3;
    int at = index * (PLANE_TEXELS + 4);
    Paint paint;
    for (int p = 0; p < PLANES; p += 2, at += 3) {
        uvec4 a = uvec4(texelFetch(paints, at)), b = uvec4(texelFetch(paints, at + 1)), c = uvec4(texelFetch(paints, at + 2));
        paint.planes[p] = Plane(a.xy, a.zw, b.xy);
        paint.planes[p + 1] = Plane(b.zw, c.xy, c.zw);
    }
    ivec4 a = texelFetch(paints, at), b = texelFetch(paints, at + 1);
    paint.levels = Level[](Level(a.x, a.y, a.z), Level(a.w, b.x, b.y));
    paint.level = b.z;
    paint.filterMode = b.w;
    a = texelFetch(paints, at + 2), b = texelFetch(paints, at + 3);
    paint.ramp = Ramp(a.x != 0, a.y != 0, a.z, a.w, b.x, b.y, b.z);
    return paint;
}

Mapping fetchMapping(int index) {
    const int PERSPECTIVE_TEXELS = 14, BEFORE_MAPPING = 8;
    int at = index * PERSPECTIVE_TEXELS + BEFORE_MAPPING;
    ivec4 a = texelFetch(perspectives, at), b = texelFetch(perspectives, at + 1), c = texelFetch(perspectives, at + 2);
    FootprintSlopes s = FootprintSlopes(texelFetch(perspectives, at + 3), texelFetch(perspectives, at + 4), fetchWord(perspectives, at + 5));
    return Mapping(Level(a.x, a.y, a.z), a.w, b.x, b.y, b.z, c.xy, s);
}
