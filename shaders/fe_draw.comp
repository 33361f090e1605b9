#version 430 core
// Rule 20: takes over a picture that the other stages have just drawn.

#include "fe.glsl"

layout(rgba8ui, binding = 2) readonly uniform uimage2D drawing;

uint pixelAt(ivec2 p) { return colorOf(ivec4(imageLoad(drawing, p))); }
