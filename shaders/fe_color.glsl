// The arithmetic on colours that several steps of filters need. Twin of cpu/reference/filters/color.go.

#include "blendmode.glsl"

const int FACTOR_BITS = 12;

ivec4 unpremultiplied(uint color) {
    ivec4 c = channelsOf(color);
    return ivec4(unpremultiply(c), c.a);
}

uint premultiplied(ivec4 straight) { return fade(colorOf(ivec4(straight.rgb, 255)), uint(straight.a)); }

// Drops a sum's fractional bits, and holds it within a channel's range.
ivec4 rounded(ivec4 sum, int bits) { return clamp((sum + (1 << (bits - 1))) >> bits, 0, 255); }

// Makes any four channels a premultiplied colour.
uint withinAlpha(ivec4 c) { return colorOf(min(c, c.a)); }
