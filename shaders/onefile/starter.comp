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
// Dividing by w corrects them for perspective.
vec3 weightsAt(Triangle t, vec2 p) {
    vec2 a = t.a.position, b = t.b.position, c = t.c.position;
    vec3 weights = vec3(edgeFunction(b, c, p), edgeFunction(c, a, p), edgeFunction(a, b, p));
    weights /= vec3(t.a.w, t.b.w, t.c.w);
    return weights / (weights.x + weights.y + weights.z);
}

vec2 uvAt(Triangle t, vec2 p) {
    vec3 weights = weightsAt(t, p);
    return weights.x * t.a.uv + weights.y * t.b.uv + weights.z * t.c.uv;
}

vec4 clampedTexel(Triangle t, int level, ivec2 at) {
    return texel(t.textureIndex, level, clamp(at, ivec2(0), levelSize(t.textureIndex, level) - 1));
}

// Reads one mip level. Texel (i, j) has its centre at (i + 0.5, j + 0.5).
vec4 sampleLevel(Triangle t, int level, vec2 uv) {
    vec2 size = vec2(levelSize(t.textureIndex, level));
    vec2 position = frame.texelGrid == GRID_CORNER ? uv * (size - 1.0) + 0.5 : uv * size;
    if (t.texelFilter == FILTER_NEAREST) return clampedTexel(t, level, ivec2(floor(position)));

    ivec2 first = ivec2(floor(position - 0.5));
    vec2 weight = position - 0.5 - vec2(first);
    vec4 upper = mix(clampedTexel(t, level, first), clampedTexel(t, level, first + ivec2(1, 0)), weight.x);
    vec4 lower = mix(clampedTexel(t, level, first + ivec2(0, 1)), clampedTexel(t, level, first + ivec2(1, 1)), weight.x);
    return mix(upper, lower, weight.y);
}

// The mip level is the one in which a step to the next sample is about one texel long.
float levelAt(Triangle t, vec2 p) {
    if (frame.levelMode == LEVEL_ZERO) return 0.0;
    vec2 size = vec2(levelSize(t.textureIndex, 0)) - (frame.texelGrid == GRID_CORNER ? 1.0 : 0.0);
    vec2 alongX = (uvAt(t, p + vec2(frame.sampleSpacing, 0.0)) - uvAt(t, p)) * size;
    vec2 alongY = (uvAt(t, p + vec2(0.0, frame.sampleSpacing)) - uvAt(t, p)) * size;
    float level = log2(max(length(alongX), length(alongY))) + frame.lodBias;
    level = clamp(level, 0.0, float(levelCount(t.textureIndex) - 1));
    level = round(level * 256.0) / 256.0; // As GPUs do. Float noise then cannot make it flicker between two levels.
    return frame.levelMode == LEVEL_NEAREST ? floor(level + 0.5) : level;
}

vec4 shade(Triangle t, vec2 p) {
    vec3 weights = weightsAt(t, p);
    vec4 color = weights.x * t.a.color + weights.y * t.b.color + weights.z * t.c.color;
    if (!t.textured) return color;

    float level = levelAt(t, p);
    vec4 finer = sampleLevel(t, int(floor(level)), uvAt(t, p));
    vec4 coarser = sampleLevel(t, int(ceil(level)), uvAt(t, p));
    return color * mix(finer, coarser, fract(level));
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
                vec4 source = shade(t, p);
                color = source + color * (1.0 - source.a);
            }
        }
        sum += color;
    }
    imageStore(picture, pixel, sum / float(frame.sampleCount));
}
