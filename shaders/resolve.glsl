// Rule 10: a pixel is the mean of its samples. Twin of cpu/reference/resolve.go.

#include "blend.glsl"
#include "frame.glsl"

layout(rgba8ui, binding = 0) writeonly uniform uimage2D picture;

// A sum of up to 64 colours: red and blue in x, green and alpha in y, 16 bits each.
uvec2 asSum(uint color) { return uvec2(color, color >> 8) & EVEN_BYTES; }

uvec4 resolve(uvec2 sum) {
    uint count = uint(PATTERN == 0 ? pixelSide() * pixelSide() : PATTERN);
    uint reciprocal = ((1u << 22) + count - 1u) / count; // exact for sums of 14 bits
    return (uvec4(sum & 0xFFFFu, sum >> 16) + count / 2u) * reciprocal >> 22;
}

void storeColor(ivec2 pixel, uvec4 color) {
    if (all(lessThan(pixel * frame.n, frame.region.zw))) imageStore(picture, pixel - frame.pictureOrigin, color);
}

void storePixel(ivec2 pixel, uvec2 sum) { storeColor(pixel, resolve(sum)); }
