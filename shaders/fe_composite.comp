#version 430 core
// Rule 21: Porter and Duff's operators, for feComposite and feMerge. Twin of cpu/reference/filters/color.go.

#include "fe.glsl"

const int OVER = 0, IN = 1, OUT = 2, ATOP = 3, XOR = 4, LIGHTER = 5;

layout(std140, binding = 1) uniform Operation { int operator; };

uint pixelAt(ivec2 p) {
    uint a = read(current.in1, p), b = read(current.in2, p);
    uint ofA = 255u, ofB = 255u - alphaOf(a);
    if (operator == IN || operator == ATOP) ofA = alphaOf(b);
    if (operator == OUT || operator == XOR) ofA = 255u - alphaOf(b);
    if (operator == IN || operator == OUT) ofB = 0u;
    if (operator == LIGHTER) ofB = 255u;
    return colorOf(min(channelsOf(fade(a, ofA)) + channelsOf(fade(b, ofB)), 255));
}
