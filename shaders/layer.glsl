// Rules 12 and 13: layers and masks. Twin of cpu/reference/layer.go.

#include "blendmode.glsl"
#include "features.glsl"
#include "frame.glsl"

// SVG's weights of 0.2125, 0.7154 and 0.0721, in 1/256.
uint luminance(uint color) {
    ivec4 c = channelsOf(color);
    return uint(54 * c.r + 183 * c.g + 19 * c.b + 128) >> 8;
}

// What a layer's sample makes of the sample below it.
uint closeLayer(Item item, uint top, uint below) {
    if (kindOf(item) != POP_LAYER) return fade(below, kindOf(item) == MASK_ALPHA ? alphaOf(top) : luminance(top));
    int mode = item.a.y;
    uint source = fade(top, alphaOf(item.color));
    return HAS_BLEND_MODES && mode != BLEND_NORMAL ? blendWithMode(mode, source, below) : over(source, below);
}
