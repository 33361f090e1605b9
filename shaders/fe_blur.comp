#version 430 core
// Rule 22: one half of a Gaussian blur. Twin of cpu/reference/filters/blur.go.

#include "fe.glsl"
#include "fe_mean.glsl"

layout(std140, binding = 1) uniform Operation {
    ivec2 along;
    int radius;
};

uint pixelAt(ivec2 p) {
    uvec2 sum = asSum(read(current.in1, p)) * uint(lookUp(0));
    for (int away = 1; away <= radius; away++) {
        uvec2 pair = asSum(read(current.in1, p + along * away)) + asSum(read(current.in1, p - along * away));
        sum += pair * uint(lookUp(away));
    }
    return meanOf(sum, 8);
}
