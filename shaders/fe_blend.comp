#version 430 core
// Rule 21: feBlend, by rule 14.

#include "fe.glsl"
#include "blendmode.glsl"

layout(std140, binding = 1) uniform Operation { int mode; };

uint pixelAt(ivec2 p) { return blendWithMode(mode, read(current.in1, p), read(current.in2, p)); }
