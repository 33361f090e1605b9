// Rule 14: blend modes. Twin of cpu/reference/blendmode.go. s is the source and b the backdrop, from 0 to 255.

#include "blend.glsl"
#include "divide.glsl"
#include "root.glsl"

const int BLEND_NORMAL = 0, BLEND_MULTIPLY = 1, BLEND_SCREEN = 2, BLEND_OVERLAY = 3;
const int BLEND_DARKEN = 4, BLEND_LIGHTEN = 5, BLEND_COLOR_DODGE = 6, BLEND_COLOR_BURN = 7;
const int BLEND_HARD_LIGHT = 8, BLEND_SOFT_LIGHT = 9, BLEND_DIFFERENCE = 10, BLEND_EXCLUSION = 11;
const int BLEND_HUE = 12, BLEND_SATURATION = 13, BLEND_COLOR = 14, BLEND_LUMINOSITY = 15;

int divide255(int x) { return divide(x + 127, 255); }

ivec3 unpremultiply(ivec4 c) {
    int alpha = max(c.a, 1);
    return divide(c.rgb * 255 + (alpha >> 1), alpha);
}

int hardLight(int s, int b) { return s < 128 ? divide255(2 * s * b) : 255 - divide255(2 * (255 - s) * (255 - b)); }

int dodge(int s, int b) { return s == 255 ? min(b, 1) * 255 : min(divide(b * 255 + ((255 - s) >> 1), 255 - s), 255); }

int softLight(int s, int b) {
    if (s < 128) return b - divide255(divide255((255 - 2 * s) * b) * (255 - b));
    int lifted = b < 64 ? divide255(divide255((16 * b * b + 4 * 255 * 255 - 12 * 255 * b) * b)) : int(squareRoot(widen(b * 255)));
    return b + divide255((2 * s - 255) * (lifted - b));
}

int blendChannel(int mode, int s, int b) {
    switch (mode) {
    case BLEND_MULTIPLY: return divide255(s * b);
    case BLEND_SCREEN: return s + b - divide255(s * b);
    case BLEND_OVERLAY: return hardLight(b, s);
    case BLEND_DARKEN: return min(s, b);
    case BLEND_LIGHTEN: return max(s, b);
    case BLEND_COLOR_DODGE: return dodge(s, b);
    case BLEND_COLOR_BURN: return 255 - dodge(255 - s, 255 - b);
    case BLEND_HARD_LIGHT: return hardLight(s, b);
    case BLEND_SOFT_LIGHT: return softLight(s, b);
    case BLEND_DIFFERENCE: return abs(s - b);
    }
    return s + b - divide255(2 * s * b); // exclusion
}

// The compositing standard's weights of 0.3, 0.59 and 0.11, in 1/256.
int luma(ivec3 c) { return (77 * c.r + 151 * c.g + 28 * c.b + 128) >> 8; }

int lowest(ivec3 c) { return min(min(c.r, c.g), c.b); }
int highest(ivec3 c) { return max(max(c.r, c.g), c.b); }
int saturation(ivec3 c) { return highest(c) - lowest(c); }

ivec3 withSaturation(ivec3 c, int target) {
    int range = max(saturation(c), 1);
    return divide((c - lowest(c)) * target + (range >> 1), range);
}

// Shifts a colour to a luma, and draws it towards grey until it is back in range.
ivec3 withLuma(ivec3 c, int target) {
    int own = luma(c), under = own - lowest(c), above = highest(c) - own;
    ivec2 keep = under > target ? ivec2(target, under) : above > 255 - target ? ivec2(255 - target, above) : ivec2(1);
    return divide(target * keep.y + (c - own) * keep.x + (keep.y >> 1), keep.y);
}

ivec3 applyMode(int mode, ivec3 s, ivec3 b) {
    if (mode < BLEND_HUE) return ivec3(blendChannel(mode, s.r, b.r), blendChannel(mode, s.g, b.g), blendChannel(mode, s.b, b.b));
    ivec3 hue = mode == BLEND_HUE || mode == BLEND_COLOR ? s : b;
    if (mode <= BLEND_SATURATION) hue = withSaturation(hue, saturation(mode == BLEND_HUE ? b : s));
    return withLuma(hue, luma(mode == BLEND_LUMINOSITY ? s : b));
}

// Where both colours have alpha the mode decides; elsewhere each shows as it is.
uint blendWithMode(int mode, uint source, uint backdrop) {
    ivec4 s = channelsOf(source), b = channelsOf(backdrop);
    ivec3 mixed = applyMode(mode, unpremultiply(s), unpremultiply(b));
    int both = divide255(s.a * b.a), alpha = s.a + b.a - both;
    ivec3 sum = s.rgb * (255 - b.a) + b.rgb * (255 - s.a) + both * mixed;
    return colorOf(ivec4(min(divide(sum + 127, 255), alpha), alpha));
}
