// Records what happens to the probe's samples, for `glview explain`. Without TRACE it compiles to nothing.

#include "paint.glsl"
#include "shading.glsl"

// What a record tells of, and the fields that it sets.
const int SAMPLE_RECORD = 0;  // a sample was blended: source and result
const int VISIT_RECORD = 1;   // binning sent the item to the tile at this sample: the backdrop in t
const int SHADING_RECORD = 2; // a paint was worked out at this shading point: all that it has, but result
const int TAP_RECORD = 3;     // tap number t was read there: uv, finer, coarser and source

struct Record {
    int item, kind;
    ivec2 sampleIndex;
    ivec2 uv, finer, coarser; // In depth, uv is the ratios.
    wide overW;
    ivec4 footprint;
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
    stages = Record(item, SAMPLE_RECORD, ivec2(0), ivec2(0), ivec2(0), ivec2(0), wide(0u), ivec4(0), int[](0, 0, 0), 0, 0, 0u, 0u);
}

void keepStages() {
    uint index = atomicAdd(recordCount, 1u);
    if (index < uint(records.length())) records[index] = stages;
}

void traceVisit(int item, ivec2 corner, int backdrop) {
    if (TRACE && gl_LocalInvocationIndex == 0u && !isEmpty(intersect(frame.probe, ivec4(corner, corner + TILE)))) {
        clearStages(item);
        stages.kind = VISIT_RECORD;
        stages.sampleIndex = corner;
        stages.t = backdrop;
        keepStages();
    }
    clearStages(item);
}

// Starts the record of a shading point.
void traceInterpolation(Item item, Paint paint, ivec2 at) {
    int kind = paintOf(item);
    stages.sampleIndex = at;
    if (!TRACE || (kind != COLORS && kind != TEXTURED)) return;
    // The remainders keep the indices in range when there is no trace.
    for (int i = 0; i < 3; i++) stages.weights[i] = planeAt(paint.planes[(WEIGHT_PLANES + i) % PLANES], at);
    if (kind == TEXTURED && !hasPerspective(item)) {
        stages.uv = ivec2(planeAt(paint.planes[UV_PLANES % PLANES], at), planeAt(paint.planes[(UV_PLANES + 1) % PLANES], at));
    }
}

void keepIfProbed(int kind, uint source) {
    ivec4 points = ivec4(shadingPoint(frame.probe.xy), shadingPoint(frame.probe.zw));
    stages.kind = kind;
    stages.source = source;
    if (TRACE && !isEmpty(intersect(points, ivec4(stages.sampleIndex, stages.sampleIndex + 1)))) keepStages();
}

void traceTap(int index, uint color) {
    stages.t = index;
    keepIfProbed(TAP_RECORD, color);
    stages.t = 0;
    stages.finer = stages.coarser = ivec2(0);
}

void traceShading(uint source) {
    keepIfProbed(SHADING_RECORD, source);
    clearStages(stages.item);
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
