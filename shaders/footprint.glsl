// Rule 17: the footprint in depth. Twin of cpu/reference/footprint.go.
// A footprint is an ivec4: how far u and v move in level 0 for a step along x, and then for one along y.

#include "level.glsl"
#include "perspective.glsl"

const int FOOTPRINT_BITS = 12; // fractional bits of a texel

// The slopes of a perspective's planes, cut to 29 bits, and scaled to the footprint's step and to texels.
struct FootprintSlopes {
    ivec4 ofAttribute, ofOverW; // laid out as a footprint
    int shift;                  // takes a product with a reciprocal's mantissa to FOOTPRINT_BITS, given its shift too
};

// How many texels of a level lie between a u or v of 0 and one of 1.
ivec2 gridSize(Level level) { return ivec2(level.width, level.height) - int(frame.grid == GRID_CORNER); }

// Rule 5's arithmetic takes 30 bits of each value, and puts as many back.
ivec3 topBits(wide values[3]) {
    return ivec3(shiftedDown(values[0], PLANE_SHIFT), shiftedDown(values[1], PLANE_SHIFT), shiftedDown(values[2], PLANE_SHIFT));
}

// They are worked out anew, for each coordinate unit: a sliver's planes may have wrapped.
FootprintSlopes newFootprintSlopes(ivec2 v[3], ivec3 uOverW, ivec3 vOverW, ivec3 overW, ivec2 texels, int uvShift) {
    wide exact[6], largest = wide(0u); // of u/w, v/w and 1/w along x, and then along y
    for (int i = 0; i < 6; i++) {
        Slopes s = slopes(v, i % 3 == 0 ? uOverW : i % 3 == 1 ? vOverW : overW);
        exact[i] = fixedQuotient(i < 3 ? s.alongX : s.alongY, s.area);
        largest |= magnitude(exact[i]);
    }
    int slopeShift = max(bitLength(largest) - 29, 0);
    ivec2 scales = texels * frame.footprintStep;
    int scaleShift = findMSB(max(scales.x, scales.y)) + 1;

    FootprintSlopes f;
    // The mantissa brings 61 bits too many. u is a ratio times 2^(6 + uvShift), and is wanted with FOOTPRINT_BITS.
    f.shift = 61 - 6 - uvShift - FOOTPRINT_BITS - slopeShift - scaleShift;
    for (int i = 0; i < 4; i++) {
        int along = i >> 1, axis = i & 1;
        f.ofAttribute[i] = int(shiftRight(multiply(shiftRight(exact[3 * along + axis], slopeShift), scales[axis]), scaleShift).x);
        f.ofOverW[i] = int(shiftRight(multiply(shiftRight(exact[3 * along + 2], slopeShift), scales[axis]), scaleShift).x);
    }
    return f;
}

// Differentiates u = (u/w) / (1/w) by the quotient rule: ∂u = (∂(u/w) − u · ∂(1/w)) · w.
ivec4 footprintAt(FootprintSlopes s, ivec2 uv, Reciprocal w) {
    const int LONGEST = 1 << 29; // eight times the widest texture
    int shift = clamp(s.shift + w.shift, 0, 63);
    ivec4 footprint;
    for (int i = 0; i < 4; i++) {
        int numerator = s.ofAttribute[i] - shiftedDown(product(uv[i & 1], s.ofOverW[i]), 30);
        footprint[i] = saturate(shiftRight(product(numerator, w.mantissa), shift), LONGEST);
    }
    return footprint;
}

// 256 · log2 of the length of each side, in texels. One scale for both keeps their order.
ivec2 log2Sides(ivec4 footprint) {
    uvec4 lengths = uvec4(abs(footprint));
    int dropped = max(findMSB(lengths.x | lengths.y | lengths.z | lengths.w) + 1 - 15, 0);
    lengths >>= dropped;
    uvec2 squares = max(lengths.xz * lengths.xz + lengths.yw * lengths.yw, 1u);
    return ivec2(log2Root(squares.x), log2Root(squares.y)) + (dropped - FOOTPRINT_BITS) * 256;
}
