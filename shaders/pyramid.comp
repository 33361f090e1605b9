#version 430 core
// Rule 7: makes one mip level from the one before it. Twin of texture/pyramid.go.

#include "blend.glsl"
#include "wide.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(r32ui, binding = 0) uniform uimage2D atlas;

layout(std140, binding = 0) uniform Source {
    ivec2 size;
    int start; // in the atlas; the new level follows it
    int atlasShift;
    int firstRow; // of the new level, in this dispatch
} source;

ivec2 place(int index) { return ivec2(index & ((1 << source.atlasShift) - 1), index >> source.atlasShift); }

// How much of source texels 2i, 2i+1 and 2i+2 lies under texel i, and the sum of the three.
ivec4 areaWeights(int i, int size) {
    if (size == 1) return ivec4(1, 0, 0, 1);
    if (size % 2 == 0) return ivec4(1, 1, 0, 2);
    return ivec4(size / 2 - i, size / 2, i + 1, size);
}

// sum / area to the nearest. The result fits 8 bits, so it is found a bit at a time.
int roundedMean(wide sum, int area) {
    sum = add(sum, widen(area / 2));
    int mean = 0;
    for (int bit = 128; bit > 0; bit /= 2) {
        if (!isBelow(sum, product(mean | bit, area))) mean |= bit;
    }
    return mean;
}

void main() {
    ivec2 at = ivec2(gl_GlobalInvocationID.xy) + ivec2(0, source.firstRow), size = max(source.size / 2, 1);
    if (any(greaterThanEqual(at, size))) return;
    ivec4 columns = areaWeights(at.x, source.size.x), rows = areaWeights(at.y, source.size.y);

    wide sums[4] = wide[](wide(0u), wide(0u), wide(0u), wide(0u));
    for (int j = 0; j < 3; j++) {
        ivec4 row = ivec4(0);
        for (int i = 0; i < 3; i++) {
            ivec2 from = min(2 * at + ivec2(i, j), source.size - 1);
            row += columns[i] * channelsOf(imageLoad(atlas, place(source.start + from.y * source.size.x + from.x)).r);
        }
        for (int c = 0; c < 4; c++) sums[c] = add(sums[c], product(row[c], rows[j]));
    }
    ivec4 mean;
    for (int c = 0; c < 4; c++) mean[c] = roundedMean(sums[c], columns.w * rows.w);
    imageStore(atlas, place(source.start + source.size.x * source.size.y + at.y * size.x + at.x), uvec4(colorOf(mean)));
}
