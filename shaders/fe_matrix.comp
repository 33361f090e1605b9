#version 430 core
// Rule 21: feColorMatrix, and CSS's functions of colours. Twin of cpu/reference/filters/color.go.

#include "fe.glsl"
#include "fe_color.glsl"

layout(std140, binding = 1) uniform Operation { ivec4 columns[5]; };

uint pixelAt(ivec2 p) {
    ivec4 straight = unpremultiplied(read(current.in1, p));
    ivec4 sum = columns[4] * 255;
    for (int i = 0; i < 4; i++) sum += columns[i] * straight[i];
    return premultiplied(rounded(sum, FACTOR_BITS));
}
