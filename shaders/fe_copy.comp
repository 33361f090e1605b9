#version 430 core
// Rule 20: makes a picture of an input, which may be moved, cut, black or a flood.

#include "fe.glsl"

uint pixelAt(ivec2 p) { return read(current.in1, p); }
