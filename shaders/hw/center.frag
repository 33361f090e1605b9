#version 430 core
// Vertex colours at the pixel's centre. That may lie outside the triangle, where they leave their range.
#include "center.glsl"

in vec4 projectiveColor;
flat in float opacity;
out vec4 fragment;

void main() { fragment = vec4(clamp(atCenter(projectiveColor).value, 0.0, opacity), opacity); }
