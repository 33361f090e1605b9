#version 430 core
// texture.frag, for a driver that may correct each sample for perspective by the w of the pixel's centre.

layout(binding = 0) uniform sampler2D image;

in vec4 projectiveUV;
flat in float opacity;
out vec4 fragment;

void main() { fragment = textureProj(image, projectiveUV) * opacity; }
