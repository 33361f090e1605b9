// Rule 19: several taps along a long footprint, each from a finer level. Twin of cpu/reference/anisotropy.go.

#include "footprint.glsl"

struct TapPlan {
    int count;
    int log2Size;      // of the part of the footprint that each tap stands for, in 1/256
    ivec2 halfSpacing; // half the way from one tap to the next, in the scale of the ratios
};

// perTexel is 2^30 over the texels along u and along v.
TapPlan planTaps(ivec4 footprint, int mostTaps, ivec2 perTexel, int uvShift) {
    ivec2 logs = log2Sides(footprint);
    int longer = max(logs.x, logs.y), shorter = min(logs.x, logs.y);
    if (!HAS_TAPS) return TapPlan(1, longer, ivec2(0));

    const int TOLERANCE = 4; // About 1%, so that rounding gives a square footprint no second tap.
    int log2Ratio = longer - max(shorter, 0) - TOLERANCE;
    int count = 1, log2Count = 0;
    while (count < mostTaps && log2Count < log2Ratio) {
        count++;
        log2Count = log2Root(uint(count * count));
    }

    // The taps cut the longer side into count + 1 equal parts.
    ivec2 side = logs.y >= logs.x ? footprint.zw : footprint.xy, halfSpacing;
    int halfPart = (1 << 16) / (2 * (count + 1));
    for (int axis = 0; axis < 2; axis++) {
        int whole = saturate(shiftRight(product(side[axis], perTexel[axis]), FOOTPRINT_BITS + 6 + uvShift), 1 << 29);
        halfSpacing[axis] = shiftedDown(product(whole, halfPart), 16);
    }
    return TapPlan(count, longer - log2Count, halfSpacing);
}

// The u and v of one tap. They lie evenly on both sides of the sample's own.
ivec2 tap(TapPlan plan, ivec2 uv, int index) { return uv + (2 * index + 1 - plan.count) * plan.halfSpacing; }
