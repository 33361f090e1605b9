#version 430 core
// Prepares each item: orients it, narrows its bounds, and works out its planes and mip level.

#include "backdrop.glsl"
#include "level.glsl"
#include "paint.glsl"
#include "shading.glsl"

layout(local_size_x = 64) in;

struct Gradient {
    Plane planes[3];
    Ramp ramp;
};

layout(std430, binding = 0) buffer Items { Item items[]; };
layout(std430, binding = 1) readonly buffer Triangles { Triangle triangles[]; };
layout(std430, binding = 2) readonly buffer Gradients { Gradient gradients[]; };
layout(std430, binding = 3) buffer Perspectives { Perspective perspectives[]; };
layout(std430, binding = 5) writeonly buffer Paints { Paint paints[]; };

void setUpShape(inout Item item) {
    // An edge matters to a whole tile, even where its path is cut off.
    if (kindOf(item) == EDGE) item.bounds = intersect(samplesOf(tilesOf(item.bounds)), samplesAround(item));
    if (kindOf(item) == HAIRLINE) item.bounds = intersect(item.bounds, hairlineBounds(item));
    if (kindOf(item) == FILL_TRIANGLE) {
        ivec2 b = item.b, c = item.c;
        if (!isNegative(slopes(ivec2[](item.a, b, c), ivec3(0)).area)) {
            item.b = c;
            item.c = b;
        }
    }
}

// For a trace: the values at the vertices that make a plane of one's barycentric weight.
ivec3 weightOf(int vertex) { return ivec3(equal(ivec3(0, 1, 2), ivec3(vertex))) << 20; }

void setUpTriangle(inout Item item, int index) {
    Triangle t = triangles[inputIndexOf(item)];
    bool isResult = t.filterMode == FILTER_RESULT, textured = paintOf(item) == TEXTURED && !isResult;
    int level = textured ? chooseLevel(t) : 0;
    if (textured && frame.showLevel) {
        item.header = kindOf(item);
        item.color = levelColor(level);
        return;
    }
    Level finer = levelOf(t.base, level >> 8), coarser = levelOf(finer, 1);
    paints[index].levels = Level[](finer, coarser);
    paints[index].level = level;
    paints[index].filterMode = isResult ? FILTER_NEAREST : t.filterMode;

    int planes = TRACE ? UV_PLANES + 2 : textured ? 4 : 3;
    for (int p = 0; p < planes; p++) {
        ivec3 values = p == 0 ? attributeOf(t, 0) : p == 1 ? attributeOf(t, 1) : attributeOf(t, 2);
        if (textured) values = texelCoordinates(t, p < 2 ? finer : coarser, p & 1);
        if (TRACE && p >= WEIGHT_PLANES) values = weightOf(p - WEIGHT_PLANES);
        if (TRACE && p >= UV_PLANES) values = texelCoordinates(t, t.base, p - UV_PLANES);
        paints[index].planes[p] = shadingPlane(newPlane(t.vertices, values));
    }
}

wide[3] valuesOf(int source, int plane) {
    return wide[](perspectives[source].values[3 * plane], perspectives[source].values[3 * plane + 1], perspectives[source].values[3 * plane + 2]);
}

void setUpPerspective(Item item, int index) {
    int source = inputIndexOf(item);
    ivec2 vertices[3] = perspectives[source].vertices;
    for (int p = 0; p < (TRACE ? UV_PLANES : WEIGHT_PLANES); p++) {
        bool isWeight = TRACE && p >= WEIGHT_PLANES;
        paints[index].planes[p] = shadingPlane(isWeight ? newPlane(vertices, weightOf(p - WEIGHT_PLANES)) : widePlane(vertices, valuesOf(source, p)));
    }
    if (paintOf(item) != TEXTURED) return;
    ivec2 texels = gridSize(perspectives[source].mapping.base);
    perspectives[source].mapping.perTexel = (1 << 30) / max(texels, 1);
    perspectives[source].mapping.slopes = newFootprintSlopes(
        vertices, topBits(valuesOf(source, 0)), topBits(valuesOf(source, 1)), topBits(valuesOf(source, OVER_W_PLANE)),
        texels, perspectives[source].mapping.uvShift);
}

void main() {
    int index = int(gl_GlobalInvocationID.x);
    if (index >= frame.itemCount) return;
    Item item = items[index];
    setUpShape(item);
    int paintIndex = paintIndexOf(item);
    if (hasPerspective(item)) setUpPerspective(item, paintIndex);
    else if (paintOf(item) == COLORS || paintOf(item) == TEXTURED) setUpTriangle(item, paintIndex);
    if (paintOf(item) == GRADIENT) {
        Gradient g = gradients[inputIndexOf(item)];
        for (int p = 0; p < 3; p++) paints[paintIndex].planes[p] = shadingPlane(g.planes[p]);
        paints[paintIndex].ramp = g.ramp;
    }
    items[index] = item;
}
