#version 430 core
// A rasterizer in one compute shader. One invocation draws one pixel.
//
//   glview check --shader FILE    judges it, and names what is wrong
//   glview --shader FILE          draws with it in a window, again at each save
//
// glview supplies the include, and docs/one-file-shader.md says what is in it. Positions are in pixels,
// with y down. Colours are premultiplied, from 0 to 1. Polygons, lines and points arrive as triangles.
#include "glview.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

// Twice the signed area of the triangle a, b, p: positive if it runs clockwise on the screen.
// Exchanging a and b negates it exactly, so two triangles never disagree about the edge that they share.
float edgeFunction(vec2 a, vec2 b, vec2 p) {
    precise float area = (a.x - p.x) * (b.y - p.y) - (a.y - p.y) * (b.x - p.x); // precise: no fused multiply-add
    return area;
}

// The top-left rule: a sample exactly on an edge of a clockwise triangle is inside if that is a left or a top edge.
bool insideEdge(vec2 a, vec2 b, vec2 p) {
    float side = edgeFunction(a, b, p);
    bool topLeft = b.y < a.y || (b.y == a.y && b.x > a.x);
    return side > 0.0 || (side == 0.0 && topLeft);
}

bool covers(Triangle t, vec2 p) {
    vec2 a = t.a.position, b = t.b.position, c = t.c.position;
    bool clockwise = insideEdge(a, b, p) && insideEdge(b, c, p) && insideEdge(c, a, p);
    bool anticlockwise = insideEdge(b, a, p) && insideEdge(c, b, p) && insideEdge(a, c, p);
    return clockwise || anticlockwise;
}

// Barycentric weights: a vertex weighs as much as the area between p and the opposite edge.
// Dividing by w corrects them for perspective. They do not yet sum to 1.
vec3 areasOverW(Triangle t, vec2 p) {
    vec2 a = t.a.position, b = t.b.position, c = t.c.position;
    return vec3(edgeFunction(b, c, p), edgeFunction(c, a, p), edgeFunction(a, b, p)) / vec3(t.a.w, t.b.w, t.c.w);
}

float total(vec3 v) { return v.x + v.y + v.z; }

// How far uv moves with a step from p. It is a quotient of two linear functions, and this is the quotient rule.
vec2 uvChange(Triangle t, vec2 p, vec2 uv, vec2 step) {
    vec3 here = areasOverW(t, p), change = areasOverW(t, p + step) - here;
    return (change.x * (t.a.uv - uv) + change.y * (t.b.uv - uv) + change.z * (t.c.uv - uv)) / total(here);
}

// A filter reaches at most one texel past the border.
vec4 wrappedTexel(Triangle t, int level, ivec2 at) {
    ivec2 size = levelSize(t.textureIndex, level);
    return texel(t.textureIndex, level, t.wrap == GLVIEW_WRAP_REPEAT ? (at + size) % size : clamp(at, ivec2(0), size - 1));
}

// Reads one mip level. Texel (i, j) has its centre at (i + 0.5, j + 0.5).
vec4 sampleLevel(Triangle t, int level, vec2 uv) {
    if (t.wrap == GLVIEW_WRAP_REPEAT) uv = fract(uv);
    if (t.wrap == GLVIEW_WRAP_MIRROR) uv = abs(uv - 2.0 * round(uv / 2.0));
    vec2 size = vec2(levelSize(t.textureIndex, level));
    vec2 position = frame.texelGrid == GRID_CORNER ? uv * (size - 1.0) + 0.5 : uv * size;
    if (t.texelFilter == FILTER_NEAREST) return wrappedTexel(t, level, ivec2(floor(position)));

    ivec2 first = ivec2(floor(position - 0.5));
    vec2 weight = position - 0.5 - vec2(first);
    vec4 upper = mix(wrappedTexel(t, level, first), wrappedTexel(t, level, first + ivec2(1, 0)), weight.x);
    vec4 lower = mix(wrappedTexel(t, level, first + ivec2(0, 1)), wrappedTexel(t, level, first + ivec2(1, 1)), weight.x);
    return mix(upper, lower, weight.y);
}

// The mip level is the one in which some texels of level 0 have shrunk to about one.
float levelFor(Triangle t, float texels) {
    if (frame.levelMode == LEVEL_ZERO) return 0.0;
    float level = clamp(log2(texels) + frame.lodBias, 0.0, float(levelCount(t.textureIndex) - 1));
    level = round(level * 256.0) / 256.0; // As GPUs do. Float noise then cannot make it flicker between two levels.
    return frame.levelMode == LEVEL_NEAREST ? floor(level + 0.5) : level;
}

// The footprint is what a step along x and one along y span in the texture. One that is long and thin
// takes several taps along its longer side, each from a finer level: anisotropic filtering.
vec4 sampleTexture(Triangle t, vec2 p, vec2 uv) {
    vec2 size = vec2(levelSize(t.textureIndex, 0)) - (frame.texelGrid == GRID_CORNER ? 1.0 : 0.0);
    vec2 alongX = uvChange(t, p, uv, vec2(frame.sampleSpacing, 0.0)), alongY = uvChange(t, p, uv, vec2(0.0, frame.sampleSpacing));
    float lengthX = length(alongX * size), lengthY = length(alongY * size);
    float longer = max(lengthX, lengthY), shorter = max(min(lengthX, lengthY), 1.0);
    int taps = clamp(int(ceil(0.989 * longer / shorter)), 1, t.anisotropy); // A footprint within 1% of square is square.
    float level = levelFor(t, longer / float(taps));

    vec4 sum = vec4(0.0);
    for (int i = 1; i <= taps; i++) {
        vec2 tap = uv + (float(i) / float(taps + 1) - 0.5) * (lengthX > lengthY ? alongX : alongY);
        sum += mix(sampleLevel(t, int(floor(level)), tap), sampleLevel(t, int(ceil(level)), tap), fract(level));
    }
    return sum / float(taps);
}

vec4 shade(Triangle t, vec2 p) {
    vec3 weights = areasOverW(t, p) / total(areasOverW(t, p));
    vec4 color = t.a.color + weights.y * (t.b.color - t.a.color) + weights.z * (t.c.color - t.a.color);
    color = clamp(color, 0.0, color.a); // A pixel's centre may lie outside the triangle.
    if (!t.textured) return color;
    return color * sampleTexture(t, p, weights.x * t.a.uv + weights.y * t.b.uv + weights.z * t.c.uv);
}

void main() {
    ivec2 pixel = ivec2(gl_GlobalInvocationID.xy);
    if (pixel.x >= frame.size.x || pixel.y >= frame.size.y) return;

    int count = triangleCount(pixel);
    vec4 sum = vec4(0.0);
    for (int s = 0; s < frame.sampleCount; s++) {
        vec2 p = vec2(pixel) + samplePosition(s);
        vec4 color = frame.background;
        for (int i = 0; i < count; i++) { // They come in the order of drawing.
            Triangle t = triangleNear(pixel, i);
            if (covers(t, p)) {
                vec4 source = shade(t, frame.shadePerPixel ? vec2(pixel) + 0.5 : p);
                color = source + color * (1.0 - source.a);
            }
        }
        sum += color;
    }
    imageStore(picture, pixel, sum / float(frame.sampleCount));
}
