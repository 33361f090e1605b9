#version 430 core
// Rule 21: feComponentTransfer, and the way to linear light and back. Twin of cpu/reference/filters/color.go.

#include "fe.glsl"
#include "fe_color.glsl"

uint pixelAt(ivec2 p) {
    ivec4 straight = unpremultiplied(read(current.in1, p));
    // The table has a colour for each value, whose channels are those of the four curves.
    for (int i = 0; i < 4; i++) straight[i] = channelsOf(uint(lookUp(straight[i])))[i];
    return premultiplied(straight);
}
