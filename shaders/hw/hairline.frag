#version 430 core
// Keeps whole pixels of a wide band when a pixel has several samples.

#ifndef N
#define N 4 // fragments along a pixel's side
#endif

in vec4 vertexColor;
// The distance across the line in pixels, and its change with x and with y. It is flat so that a pixel's samples agree.
flat in vec3 linePlane;
out vec4 fragment;

void main() {
    vec2 pixelCenter = floor(gl_FragCoord.xy / float(N)) + 0.5;
    float across = linePlane.x + dot(linePlane.yz, pixelCenter);
    fragment = across > -0.5 && across <= 0.5 ? vertexColor : vec4(0.0);
}
