#version 430 core
// Rule 24: feDisplacementMap. Twin of cpu/reference/filters/move.go.

#include "fe.glsl"
#include "fe_color.glsl"

layout(std140, binding = 1) uniform Operation { ivec2 channels; };

uint pixelAt(ivec2 p) {
    ivec4 straight = unpremultiplied(read(current.in2, p));
    return read(current.in1, p + ivec2(lookUp(straight[channels.x]), lookUp(256 + straight[channels.y])));
}
