// The corner grid, which OpenGL lacks. The driver still filters the texels, but each level is read on its own,
// since the grid moves the uvs by half a texel of that level.

layout(binding = 0) uniform sampler2D image;
layout(location = 2) uniform bool mixesLevels;

vec4 readCornerLevel(vec2 uv, int level) {
    vec2 size = vec2(max(textureSize(image, 0) >> level, 1));
    return textureLod(image, (uv * (size - 1.0) + 0.5) / size, float(level));
}

vec4 readCornerGrid(vec2 uv, float level) {
    if (!mixesLevels) return readCornerLevel(uv, int(level + 0.5));
    return mix(readCornerLevel(uv, int(floor(level))), readCornerLevel(uv, int(ceil(level))), fract(level));
}
