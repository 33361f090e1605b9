#version 330 core
// One pane: the left picture up to a divide and the right one after it, or their difference.

#ifndef DIFFERENCE
#define DIFFERENCE 1
#endif

uniform sampler2D left, right, counts;
uniform vec4 placement; // the pane's top-left corner in the window, and the same point in the pictures
uniform vec4 view;      // picture pixels to a window pixel; the divide; whether each picture exists
uniform vec4 paper;     // the canvas, in the pictures
uniform vec4 focus;     // a pixel to mark, and the mark's radius

out vec4 fragment;

const vec3 DESK = vec3(0.165, 0.176, 0.204);

// Looks as compare.Picture does.
vec3 difference(ivec2 pixel) {
    vec4 a = texelFetch(left, pixel, 0), errors = abs(a - texelFetch(right, pixel, 0));
    float error = max(max(errors.r, errors.g), max(errors.b, errors.a));
    if (error > 0.0) return vec3(1.0, error, 1.0 - error);
    float onWhite = dot(a.rgb, vec3(0.25, 0.5, 0.25)) + 1.0 - a.a;
    bool halo = texelFetch(counts, pixel / 16, 0).rg != vec2(0.0);
    return vec3(12.0 / 255.0 + onWhite / 8.0) + vec3(halo ? 110.0 / 255.0 : 0.0, 0.0, 0.0);
}

vec3 picture(vec2 at, bool isRight) {
    vec4 color = isRight ? texelFetch(right, ivec2(at), 0) : texelFetch(left, ivec2(at), 0);
    bool onPaper = all(greaterThanEqual(at, paper.xy)) && all(lessThan(at, paper.zw));
    return color.rgb + (1.0 - color.a) * (onPaper ? vec3(1.0) : DESK);
}

void main() {
    vec2 inPane = vec2(gl_FragCoord.x - placement.x, placement.y - gl_FragCoord.y);
    vec2 at = placement.zw + inPane * view.x;
    bool isRight = inPane.x > view.y;
    bool exists = DIFFERENCE != 0 ? view.z * view.w > 0.0 : (isRight ? view.w : view.z) > 0.0;
    vec2 size = vec2(isRight ? textureSize(right, 0) : textureSize(left, 0));
    vec3 color = DESK;
    if (exists && all(greaterThanEqual(at, vec2(0.0))) && all(lessThan(at, size))) {
        color = DIFFERENCE != 0 ? difference(ivec2(at)) : picture(at, isRight);
    }
    float fromRing = abs(length(at - focus.xy) / view.x - focus.z);
    if (focus.z > 0.0 && fromRing < 2.0) color = fromRing < 1.0 ? vec3(1.0, 0.78, 0.34) : vec3(0.0);
    fragment = vec4(color, 1.0);
}
