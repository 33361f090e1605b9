// Records what happens to the probe's samples, for `glview explain`. Without TRACE it compiles to nothing.

#include "paint.glsl"

struct Record {
    int item;
    bool isVisit;   // binning sent the item to the tile at this sample, with the backdrop in t; nothing else is set
    ivec2 sampleIndex;
    ivec2 uv, finer, coarser;
    int weights[3];
    int level, t;
    uint source, result;
};

layout(std430, binding = 7) buffer Records {
    uint recordCount;
    Record records[];
};

// The stages fill this in as they go.
Record stages;

void clearStages(int item) {
    stages = Record(item, false, ivec2(0), ivec2(0), ivec2(0), ivec2(0), int[](0, 0, 0), 0, 0, 0u, 0u);
}

void keepStages() {
    uint index = atomicAdd(recordCount, 1u);
    if (index < uint(records.length())) records[index] = stages;
}

void traceVisit(int item, ivec2 corner, int backdrop) {
    if (TRACE && gl_LocalInvocationIndex == 0u && !isEmpty(intersect(frame.probe, ivec4(corner, corner + TILE)))) {
        clearStages(item);
        stages.isVisit = true;
        stages.sampleIndex = corner;
        stages.t = backdrop;
        keepStages();
    }
    clearStages(item);
}

void traceInterpolation(int kind, Paint paint, ivec2 at) {
    if (!TRACE || (kind != COLORS && kind != TEXTURED)) return;
    // The remainders keep the indices in range when there is no trace.
    for (int i = 0; i < 3; i++) stages.weights[i] = planeAt(paint.planes[(WEIGHT_PLANES + i) % PLANES], at);
    if (kind == TEXTURED) {
        stages.uv = ivec2(planeAt(paint.planes[UV_PLANES % PLANES], at), planeAt(paint.planes[(UV_PLANES + 1) % PLANES], at));
    }
}

void traceSample(ivec2 sampleIndex, uint source, uint result) {
    if (TRACE && !isEmpty(intersect(frame.probe, ivec4(sampleIndex, sampleIndex + 1)))) {
        stages.sampleIndex = sampleIndex;
        stages.source = source;
        stages.result = result;
        keepStages();
    }
    clearStages(stages.item);
}
