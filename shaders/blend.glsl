// Rule 9: blending. Twin of cpu/reference/blend.go.
// A colour is a uint, premultiplied, with red in the low byte and alpha in the high one.

// Picks red and blue, or green and alpha after a shift, so that one multiplication does two channels.
const uint EVEN_BYTES = 0x00FF00FFu;
const uint HALVES = 0x00800080u;

uint alphaOf(uint color) { return color >> 24; }
ivec4 channelsOf(uint color) { return ivec4(uvec4(color) >> uvec4(0, 8, 16, 24) & 255u); }
uint colorOf(ivec4 c) { return uint(c.r | c.g << 8 | c.b << 16 | c.a << 24); }

// Scales a colour by opacity / 255, to the nearest. (x + 128) · 257 >> 16 is that division.
uint fade(uint color, uint opacity) {
    uvec2 pairs = (uvec2(color, color >> 8) & EVEN_BYTES) * opacity + HALVES;
    pairs += pairs >> 8 & EVEN_BYTES;
    return (pairs.x >> 8 & EVEN_BYTES) | (pairs.y & ~EVEN_BYTES);
}

uint over(uint source, uint backdrop) { return source + fade(backdrop, 255u - alphaOf(source)); }

// Moves from a towards b by weight / 256.
uint mixColors(uint a, uint b, int weight) {
    uvec2 pairs = (uvec2(a, a >> 8) & EVEN_BYTES) * uint(256 - weight) + (uvec2(b, b >> 8) & EVEN_BYTES) * uint(weight) + HALVES;
    return (pairs.x >> 8 & EVEN_BYTES) | (pairs.y & ~EVEN_BYTES);
}
