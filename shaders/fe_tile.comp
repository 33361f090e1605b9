#version 430 core
// Rule 24: feTile. Twin of cpu/reference/filters/move.go.

#include "fe.glsl"

layout(std140, binding = 1) uniform Operation { ivec2 period, phase; };

uint pixelAt(ivec2 p) { return read(current.in1, (p + phase) % period); }
