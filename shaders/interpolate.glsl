// Rules 5 and 6: barycentric values. Twin of cpu/reference/interpolate.go.

#include "coverage.glsl"

const int PLANE_SHIFT = 30; // from a vertex value's 10 fractional bits to a plane's 40

// One level of a texture: where its texels start in the atlas, and its size.
struct Level {
    int start, width, height;
};

struct Triangle {
    ivec2 vertices[3];
    int attributes[9]; // red, green and blue, or u and v, each at the three vertices
    Level base;
    int filterMode;
};

ivec3 attributeOf(Triangle t, int index) {
    return ivec3(t.attributes[3 * index], t.attributes[3 * index + 1], t.attributes[3 * index + 2]);
}

// A value that changes evenly over the image. Its arithmetic wraps at 64 bits.
struct Plane {
    wide origin, perColumn, perRow;
};

// The same plane, counted from another sample.
Plane movedTo(Plane p, ivec2 sampleIndex) {
    p.origin = add(p.origin, add(multiply(p.perColumn, uint(sampleIndex.x)), multiply(p.perRow, uint(sampleIndex.y))));
    return p;
}

int planeAt(Plane p, ivec2 sampleIndex) { return int(movedTo(p, sampleIndex).origin.y); }

// How fast a value changes along x and y, each as a fraction over area.
struct Slopes {
    wide alongX, alongY, area;
};

wide crossed(int a, int b, int c, int d) { return subtract(product(a, b), product(c, d)); }

Slopes slopes(ivec2 v[3], ivec3 values) {
    ivec2 side1 = v[1] - v[0], side2 = v[2] - v[0];
    int rise1 = values[1] - values[0], rise2 = values[2] - values[0];
    return Slopes(crossed(rise1, side2.y, rise2, side1.y), crossed(rise2, side1.x, rise1, side2.x),
                  crossed(side1.x, side2.y, side2.x, side1.y));
}

// The low 64 bits of a · 2^PLANE_SHIFT / b, rounded towards zero, by long division; 0 if b is 0.
wide fixedQuotient(wide a, wide b) {
    wide divisor = magnitude(b), remainder = wide(0u), quotient = wide(0u);
    int digits = max(bitLength(magnitude(a)), 1);
    wide dividend = shiftLeft(magnitude(a), 64 - digits);
    for (int i = 0; i < digits + PLANE_SHIFT; i++) {
        remainder = shiftLeft(remainder, 1) | wide(dividend.y >> 31, 0u);
        dividend = shiftLeft(dividend, 1);
        bool fits = !isBelow(remainder, divisor);
        if (fits) remainder = subtract(remainder, divisor);
        quotient = shiftLeft(quotient, 1) | wide(fits, 0u);
    }
    if (b == wide(0u)) return wide(0u);
    return isNegative(a) != isNegative(b) ? negate(quotient) : quotient;
}

Plane newPlane(ivec2 v[3], ivec3 values) {
    const wide HALF = wide(0x80000000u, 0u); // makes the top word round to the nearest
    Slopes s = slopes(v, values);
    wide perX = fixedQuotient(s.alongX, s.area), perY = fixedQuotient(s.alongY, s.area);
    ivec2 offset = samplePosition(ivec2(0)) - v[0];
    wide toFirstSample = add(multiply(perX, offset.x), multiply(perY, offset.y));
    return Plane(add(add(shiftLeft(widen(values[0]), PLANE_SHIFT), toFirstSample), HALF),
                 multiply(perX, STEP), multiply(perY, STEP));
}

// Packs three channels with 8 fractional bits into an opaque colour.
uint interpolateColor(ivec3 channels) {
    uvec3 c = uvec3(clamp((channels + 128) >> 8, 0, 255));
    return c.r | c.g << 8 | c.b << 16 | 0xFF000000u;
}

// The vertices' u (axis 0) or v (axis 1) in a level, in 1/1024 texel.
ivec3 texelCoordinates(Triangle t, Level level, int axis) {
    int texels = axis == 0 ? level.width : level.height, offset = 0;
    if (frame.grid == GRID_CORNER) {
        texels -= 1;
        offset = 512;
    }
    ivec3 uv = axis == 0 ? attributeOf(t, 0) : attributeOf(t, 1), coordinates;
    for (int i = 0; i < 3; i++) coordinates[i] = shiftedDown(add(product(uv[i], texels), widen(1 << 13)), 14) + offset;
    return coordinates;
}
