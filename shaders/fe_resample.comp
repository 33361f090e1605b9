#version 430 core
// Rule 22: the bilinear filter, which enlarges a wide blur and turns a result. Twin of cpu/reference/filters/blur.go.

#include "fe.glsl"
#include "fe_plane.glsl"

layout(std140, binding = 1) uniform Operation { Plane planeX, planeY; };

uint pixelAt(ivec2 p) {
    ivec2 position = ivec2(valueAt(planeX, p).y, valueAt(planeY, p).y);
    ivec2 first = position >> 8, weight = position & 255;
    uint upper = mixColors(read(current.in1, first), read(current.in1, first + ivec2(1, 0)), weight.x);
    uint lower = mixColors(read(current.in1, first + ivec2(0, 1)), read(current.in1, first + 1), weight.x);
    return mixColors(upper, lower, weight.y);
}
