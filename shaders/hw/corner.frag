#version 430 core
// Reads the corner grid at the level that the driver chooses.
#include "corner.glsl"

layout(location = 3) uniform float footprintScale; // with 2 to the bias. The sampler's own bias would move textureLod too.

in vec3 vertexExtra; // u, v and opacity
out vec4 fragment;

void main() {
    vec2 size = vec2(textureSize(image, 0));
    float level = textureQueryLod(image, vertexExtra.xy * (size - 1.0) / size * footprintScale).x;
    fragment = readCornerGrid(vertexExtra.xy, level) * vertexExtra.z;
}
