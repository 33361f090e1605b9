#version 430 core
// Rule 22: the mean of each block of pixels, before a wide blur. Twin of cpu/reference/filters/blur.go.

#include "fe.glsl"
#include "fe_mean.glsl"

layout(std140, binding = 1) uniform Operation { ivec2 block; };

uint pixelAt(ivec2 p) {
    uvec2 sum = uvec2(0u);
    for (int y = 0; y < block.y; y++) {
        for (int x = 0; x < block.x; x++) sum += asSum(read(current.in1, p * block + ivec2(x, y)));
    }
    return meanOf(sum, findMSB(block.x * block.y));
}
