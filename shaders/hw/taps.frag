#version 430 core
// Rules 16 to 19 in floats, for the modes that OpenGL has no switch for. The driver only filters each tap.
#include "center.glsl"
#include "corner.glsl"

const int REPEAT = 1, MIRROR = 2;

layout(location = 3) uniform float footprintStep; // in fragments
layout(location = 4) uniform float bias;
layout(location = 5) uniform int mostTaps;
layout(location = 6) uniform int wrap;
layout(location = 7) uniform bool cornerGrid;
layout(location = 8) uniform bool readsLevels;

in vec4 projectiveUV;
flat in float opacity;
out vec4 fragment;

vec4 readTap(vec2 uv, float level) {
    if (!cornerGrid) return textureLod(image, uv, level);
    if (wrap == REPEAT) uv = fract(uv);
    if (wrap == MIRROR) uv = abs(uv - 2.0 * round(uv / 2.0));
    return readCornerGrid(uv, level);
}

void main() {
    Interpolated uv = atCenter(projectiveUV);
    vec2 size = vec2(textureSize(image, 0) - int(cornerGrid));
    vec2 alongX = uv.perX.xy * footprintStep, alongY = uv.perY.xy * footprintStep;
    float lengthX = length(alongX * size), lengthY = length(alongY * size);
    float longer = max(lengthX, lengthY), shorter = max(min(lengthX, lengthY), 1.0);
    float taps = clamp(ceil(exp2(-4.0 / 256.0) * longer / shorter), 1.0, float(mostTaps));
    float level = readsLevels ? clamp(log2(longer / taps) + bias, 0.0, float(textureQueryLevels(image) - 1)) : 0.0;

    vec4 sum = vec4(0.0);
    for (float i = 1.0; i <= taps; i++) {
        sum += readTap(uv.value.xy + (i / (taps + 1.0) - 0.5) * (lengthX > lengthY ? alongX : alongY), level);
    }
    fragment = sum / taps * opacity;
}
