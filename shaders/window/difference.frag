#version 330 core
// Counts the differing pixels in each square of 16 × 16, so that only the counts leave the GPU.

uniform sampler2D left, right;

out vec4 fragment; // the count's low and high byte, and the index of the first such pixel

void main() {
    ivec2 corner = ivec2(gl_FragCoord.xy) * 16, size = min(textureSize(left, 0) - corner, 16);
    int count = 0, first = 0;
    for (int y = size.y - 1; y >= 0; y--) {
        for (int x = size.x - 1; x >= 0; x--) {
            if (texelFetch(left, corner + ivec2(x, y), 0) != texelFetch(right, corner + ivec2(x, y), 0)) {
                count++;
                first = y * 16 + x;
            }
        }
    }
    fragment = vec4(count & 255, count >> 8, first, 255) / 255.0;
}
