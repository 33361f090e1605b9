#version 430 core
// Places the draw list's vertices in one tile of the image.

layout(location = 0) in ivec2 position;
layout(location = 1) in vec4 color;
layout(location = 2) in vec3 extra;
layout(location = 3) in float w;

layout(location = 0) uniform ivec4 tile; // its corner and its size, in pixels
layout(location = 1) uniform int unitsPerPixel;

out vec4 vertexColor;
out vec3 vertexExtra;
flat out vec3 linePlane; // the same, for hairline.frag, from the tile's corner

// For the shaders that divide again. Each ends in 1, which a driver that takes 1/w at the wrong place scales with the rest.
out vec4 projectiveColor, projectiveUV;
flat out float opacity;

void main() {
    vec2 projected = vec2(position - tile.xy * unitsPerPixel) / vec2(tile.zw * unitsPerPixel / 2) - 1.0;
    gl_Position = vec4(projected * w, 0.0, w);
    vertexColor = color;
    vertexExtra = extra;
    linePlane = vec3(extra.x + dot(extra.yz, vec2(tile.xy)), extra.yz);
    float one = sign(w); // A constant would be moved into the fragment shader.
    projectiveColor = vec4(color.rgb, one);
    projectiveUV = vec4(extra.xy, 0.0, one);
    opacity = color.a;
}
