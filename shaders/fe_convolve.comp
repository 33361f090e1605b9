#version 430 core
// Rule 23: feConvolveMatrix. Twin of cpu/reference/filters/neighbors.go.

#include "fe.glsl"
#include "fe_color.glsl"

const int DUPLICATE = 0, WRAP = 1, TRANSPARENT = 2;

layout(std140, binding = 1) uniform Operation {
    ivec4 window, frame;
    int bias, bits, edge;
    bool preserveAlpha;
};

// The pixel that stands in for one outside the frame.
ivec2 withinFrame(ivec2 p) {
    if (edge == DUPLICATE) return clamp(p, frame.xy, frame.zw - 1);
    if (edge == TRANSPARENT) return p;
    // % is undefined below 0, so first go on by as many frames as any window can reach back.
    ivec2 size = frame.zw - frame.xy;
    return frame.xy + (p - frame.xy + size * (window.zw - window.xy)) % size;
}

uint pixelAt(ivec2 p) {
    ivec4 sum = ivec4(0);
    int tap = 0;
    for (int y = window.y; y < window.w; y++) {
        for (int x = window.x; x < window.z; x++) {
            uint color = read(current.in1, withinFrame(p + ivec2(x, y)));
            sum += (preserveAlpha ? unpremultiplied(color) : channelsOf(color)) * lookUp(tap++);
        }
    }
    ivec4 straight = rounded(sum + bias * 255, bits);
    if (preserveAlpha) return premultiplied(ivec4(straight.rgb, alphaOf(read(current.in1, p))));
    // The bias is a colour that is not premultiplied, so it is scaled by the alpha that comes out.
    return withinAlpha(ivec4(rounded(sum + bias * straight.a, bits).rgb, straight.a));
}
