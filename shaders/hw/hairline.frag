#version 430 core
// Keeps whole pixels of a wide band when a pixel has several samples.

#ifndef N
#define N 4
#endif

in vec4 vertexColor;
in vec3 vertexExtra; // the distance across the line in pixels, and its change with x and with y
out vec4 fragment;

void main() {
    vec2 toPixelCenter = 0.5 - fract(gl_FragCoord.xy / float(N));
    float across = vertexExtra.x + dot(vertexExtra.yz, toPixelCenter);
    fragment = across > -0.5 && across <= 0.5 ? vertexColor : vec4(0.0);
}
