// Rule 17: interpolation for a triangle in depth. Twin of cpu/reference/perspective.go.
// An attribute over w changes evenly on the screen, and so does 1/w. Interpolate both, and divide.

#include "blend.glsl"
#include "interpolate.glsl"
#include "root.glsl"

const int RATIO_ONE = 1 << 30;

// The low 64 bits of a · b / c, rounded towards zero, by long division of the 128-bit product; 0 if c is 0.
wide multiplyDivide(wide a, wide b, wide c) {
    wide high, low;
    multiplyExtended(magnitude(a), magnitude(b), high, low);
    wide divisor = magnitude(c), remainder = wide(0u), quotient = wide(0u);
    for (int bit = high == wide(0u) ? bitLength(low) - 1 : bitLength(high) + 63; bit >= 0; bit--) {
        uint digit = shiftRight(bit < 64 ? low : high, bit & 63).x & 1u;
        remainder = shiftLeft(remainder, 1) | wide(digit, 0u);
        bool fits = !isBelow(remainder, divisor);
        if (fits) remainder = subtract(remainder, divisor);
        quotient = shiftLeft(quotient, 1) | wide(fits, 0u);
    }
    if (c == wide(0u)) return wide(0u);
    return isNegative(a ^ b ^ c) ? negate(quotient) : quotient;
}

// The first value, plus what each other one has more, times its barycentric weight.
Plane widePlane(ivec2 v[3], wide values[3]) {
    wide area = slopes(v, ivec3(0)).area;
    Plane plane = Plane(values[0], wide(0u), wide(0u));
    for (int i = 1; i < 3; i++) {
        wide rise = subtract(i == 1 ? values[1] : values[2], values[0]);
        ivec2 from = i == 1 ? v[2] : v[0], to = i == 1 ? v[0] : v[1]; // the opposite edge
        ivec2 along = to - from, offset = samplePosition(ivec2(0)) - from;
        plane.origin = add(plane.origin, multiplyDivide(rise, crossed(along.x, offset.y, along.y, offset.x), area));
        plane.perColumn = add(plane.perColumn, multiplyDivide(rise, product(-along.y, STEP), area));
        plane.perRow = add(plane.perRow, multiplyDivide(rise, product(along.x, STEP), area));
    }
    return plane;
}

// w, ready to multiply by. Like a float, it is as precise far away as near.
struct Reciprocal {
    int mantissa; // from 2^30 up to 2^31
    int shift;    // what was dropped of 1/w to leave it 31 bits
};

// (2^61 − 1) / divisor, for a divisor of 31 bits. The floats only guess: the loops make the result exact on any GPU.
uint invert(uint divisor) {
    const wide DIVIDEND = wide(0xFFFFFFFFu, 0x1FFFFFFFu);
    float scale = 1.0 / float(divisor);
    uint quotient = uint(approximately(DIVIDEND) * scale);
    wide excess = subtract(DIVIDEND, unsignedProduct(quotient, divisor));
    uint correction = uint(approximately(magnitude(excess)) * scale);
    quotient = isNegative(excess) ? quotient - correction - 1u : quotient + correction;
    while (isBelow(DIVIDEND, unsignedProduct(quotient, divisor))) quotient--;
    while (!isBelow(DIVIDEND, unsignedProduct(quotient + 1u, divisor))) quotient++;
    return quotient;
}

Reciprocal reciprocalAt(Plane plane, ivec2 point) {
    const wide LEAST_OVER_W = wide(0u, 2u); // 2^33. Outside its triangle 1/w may reach 0, at the horizon.
    wide overW = movedTo(plane, point).origin;
    if (isNegative(overW) || isBelow(overW, LEAST_OVER_W)) overW = LEAST_OVER_W;
    int shift = bitLength(overW) - 31;
    return Reciprocal(int(invert(shiftRight(overW, shift).x)), shift);
}

// An attribute over w, divided by 1/w, and held within ±RATIO_ONE.
int ratioAt(Plane plane, ivec2 point, Reciprocal w) {
    int numerator = saturate(shiftRight(movedTo(plane, point).origin, w.shift), 0x7FFFFFFF);
    // The mantissa is 2^61 over the denominator. Dropping 31 bits leaves 2^30 times the quotient.
    return saturate(shiftRight(product(numerator, w.mantissa), 31), RATIO_ONE);
}

// A colour's ratios have 20 fractional bits.
uint perspectiveColor(ivec3 ratios) { return colorOf(ivec4(clamp((ratios + (1 << 19)) >> 20, 0, 255), 255)); }
