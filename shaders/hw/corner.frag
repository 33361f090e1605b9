#version 430 core
// Reads mip levels on the corner grid, which OpenGL lacks. The driver still chooses the level and filters the texels,
// but each level is read on its own, since the grid moves the uvs by half a texel of that level.

layout(binding = 0) uniform sampler2D image;
layout(location = 1) uniform float footprintScale; // 2 to the bias. The sampler's own bias would move textureLod too.
layout(location = 2) uniform bool mixesLevels;

in vec3 vertexExtra; // u, v and opacity
out vec4 fragment;

vec4 readLevel(int level) {
    vec2 size = vec2(max(textureSize(image, 0) >> level, 1));
    return textureLod(image, (vertexExtra.xy * (size - 1.0) + 0.5) / size, float(level));
}

void main() {
    vec2 size = vec2(textureSize(image, 0));
    float level = textureQueryLod(image, vertexExtra.xy * (size - 1.0) / size * footprintScale).x;
    vec4 color = mixesLevels ? mix(readLevel(int(floor(level))), readLevel(int(ceil(level))), fract(level)) : readLevel(int(level + 0.5));
    fragment = color * vertexExtra.z;
}
