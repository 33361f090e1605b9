#version 330 core
// A panel of text, pixel for pixel.

uniform sampler2D card;
uniform vec4 placement; // its top-left corner in the window

out vec4 fragment;

void main() { fragment = texelFetch(card, ivec2(gl_FragCoord.x - placement.x, placement.y - gl_FragCoord.y), 0); }
