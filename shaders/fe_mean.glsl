// Means of colours whose weights come to 2^bits, for up to 8 bits. A sum has red and blue in x, and green and alpha in y.

#include "blend.glsl"

uvec2 asSum(uint color) { return uvec2(color, color >> 8) & EVEN_BYTES; }

uint meanOf(uvec2 sum, int bits) {
    sum = (sum + (1u << bits >> 1) * 0x10001u) >> bits & EVEN_BYTES;
    return sum.x | sum.y << 8;
}
