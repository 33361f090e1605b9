#version 430 core
// Places the draw list's vertices, which are in 1/256 sample, in one tile of the enlarged image.

#ifndef N
#define N 4
#endif

layout(location = 0) in ivec2 position;
layout(location = 1) in vec4 color;
layout(location = 2) in vec3 extra;

layout(location = 0) uniform ivec4 tile; // its corner and its size, in samples

out vec4 vertexColor;
out vec3 vertexExtra;
flat out vec3 linePlane; // the same, for hairline.frag, from the tile's corner

void main() {
    gl_Position = vec4(vec2(position - tile.xy * 256) / vec2(tile.zw * 128) - 1.0, 0.0, 1.0);
    vertexColor = color;
    vertexExtra = extra;
    linePlane = vec3(extra.x + dot(extra.yz, vec2(tile.xy / N)), extra.yz);
}
