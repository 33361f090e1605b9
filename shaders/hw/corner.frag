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

// The driver's level for a footprint some times as long as the true one.
float levelFor(float scale) {
    return clamp(textureQueryLod(image, vertexExtra.xy * footprintScale * scale).y, 0.0, float(textureQueryLevels(image) - 1));
}

void main() {
    if (mixesLevels) {
        float level = levelFor(1.0);
        fragment = mix(readLevel(int(floor(level))), readLevel(int(ceil(level))), fract(level));
    } else {
        // A driver's logarithm is exact at powers of two, and rough between. So add the half before it is taken.
        fragment = readLevel(int(levelFor(sqrt(2.0))));
    }
    fragment *= vertexExtra.z;
}
