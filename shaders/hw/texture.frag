#version 430 core

layout(binding = 0) uniform sampler2D image;

in vec3 vertexExtra; // u, v and opacity
out vec4 fragment;

void main() { fragment = texture(image, vertexExtra.xy) * vertexExtra.z; }
