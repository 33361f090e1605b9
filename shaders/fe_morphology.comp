#version 430 core
// Rule 23: one step of feMorphology. Twin of cpu/reference/filters/neighbors.go.

#include "fe.glsl"

layout(std140, binding = 1) uniform Operation {
    ivec2 reach;
    bool dilate;
};

uint pixelAt(ivec2 p) {
    ivec4 before = channelsOf(read(current.in1, p - reach)), after = channelsOf(read(current.in1, p + reach));
    ivec4 own = channelsOf(read(current.in1, p));
    return colorOf(dilate ? max(max(before, after), own) : min(min(before, after), own));
}
