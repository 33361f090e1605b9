#version 430 core
// Rule 26: feDiffuseLighting and feSpecularLighting. Twin of cpu/reference/filters/lighting.go.

#include "fe.glsl"
#include "fe_color.glsl"

const int UNIT_BITS = 15, UNIT_ONE = 1 << UNIT_BITS;
const int POWER_STEP = 32, POWERS = UNIT_ONE / POWER_STEP + 2;
const int SHINE_TABLE = 0, SPOT_TABLE = POWERS;

layout(std140, binding = 1) uniform Operation {
    ivec4 frame;
    ivec3 lightColor;
    int constant;
    ivec3 light;
    int surfaceScale;
    ivec3 aim;
    int cone;
    bool isDistant, isSpot, isSpecular;
};

// First the longest part is given 15 bits, so that the squares' sum fits 32.
ivec3 unit(ivec3 v) {
    ivec3 sizes = abs(v);
    int width = findMSB(sizes.x | sizes.y | sizes.z) + 1;
    sizes = sizes << max(UNIT_BITS - width, 0) >> max(width - UNIT_BITS, 0);
    uvec3 squares = uvec3(sizes * sizes);
    int size = max(int(squareRoot(wide(squares.x + squares.y + squares.z, 0u))), 1);
    return sign(v) * divide((sizes << UNIT_BITS) + (size >> 1), size);
}

int cosine(ivec3 a, ivec3 b) { return clamp((a.x * b.x + a.y * b.y + a.z * b.z + UNIT_ONE / 2) >> UNIT_BITS, 0, UNIT_ONE); }

int power(int powers, int x) {
    int below = powers + x / POWER_STEP, past = x % POWER_STEP;
    return (lookUp(below) * (POWER_STEP - past) + lookUp(below + 1) * past) / POWER_STEP;
}

int height(int x, int y) { return int(alphaOf(read(current.in1, ivec2(x, y)))); }

// Sobel's slopes. A neighbour past the frame's border has a weight of 0.
ivec3 surfaceNormal(ivec2 p) {
    ivec2 first = max(p - 1, frame.xy), last = min(p + 1, frame.zw - 1);
    ivec2 before = p - first, after = last - p, span = last - first;
    ivec4 corners = ivec4(height(first.x, first.y), height(last.x, first.y), height(first.x, last.y), height(last.x, last.y));
    int alongX = before.y * (corners.y - corners.x) + 2 * (height(last.x, p.y) - height(first.x, p.y)) + after.y * (corners.w - corners.z);
    int alongY = before.x * (corners.z - corners.x) + 2 * (height(p.x, last.y) - height(p.x, first.y)) + after.x * (corners.w - corners.y);
    ivec2 factors = 24 / (max(span, 1) * (span.yx + 2));
    return ivec3(-surfaceScale * ivec2(alongX, alongY) * factors, 12 * 255 * 256);
}

int spot(ivec3 toLight) {
    int offAim = cosine(-toLight, aim);
    return offAim == 0 || offAim < cone ? 0 : power(SPOT_TABLE, offAim);
}

uint pixelAt(ivec2 p) {
    ivec3 surface = ivec3(p * 256, sign(surfaceScale) * divide(abs(surfaceScale) * height(p.x, p.y), 255));
    ivec3 normal = unit(surfaceNormal(p)), toLight = unit(isDistant ? light : light - surface);

    int strength = cosine(normal, toLight);
    if (isSpecular) strength = power(SHINE_TABLE, cosine(normal, unit(toLight + ivec3(0, 0, UNIT_ONE))));
    if (isSpot) strength = strength * spot(toLight) >> UNIT_BITS;
    strength = strength * constant >> 8;

    ivec3 lit = rounded(ivec4(lightColor * strength, 0), UNIT_BITS).rgb;
    return colorOf(ivec4(lit, isSpecular ? highest(lit) : 255));
}
