#version 430 core
// Rule 21: the arithmetic operator of feComposite. Twin of cpu/reference/filters/color.go.

#include "fe.glsl"
#include "fe_color.glsl"

layout(std140, binding = 1) uniform Operation { ivec4 k; };

uint pixelAt(ivec2 p) {
    ivec4 a = channelsOf(read(current.in1, p)), b = channelsOf(read(current.in2, p));
    ivec4 both = (a * b + 128) * 257 >> 16; // a·b / 255, to the nearest
    return withinAlpha(rounded(k[0] * both + k[1] * a + k[2] * b + k[3] * 255, FACTOR_BITS));
}
