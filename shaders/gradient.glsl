// Rule 11: gradients. Twin of cpu/reference/gradient.go.

#include "blend.glsl"
#include "paint.glsl"
#include "root.glsl"

const int GRADIENT_ONE = 1 << 16;
const int SPREAD_PAD = 0, SPREAD_REFLECT = 1, SPREAD_REPEAT = 2;

struct Stop {
    int offset;
    uint color; // not premultiplied
};

layout(binding = 7) uniform isamplerBuffer stops;

Stop fetchStop(int index) {
    ivec2 stop = texelFetch(stops, index).xy;
    return Stop(stop.x, uint(stop.y));
}

// Where a sample lies along a gradient, and false if no circle passes through it.
bool gradientPosition(Ramp ramp, int along, int p, int q, out int t) {
    t = along;
    if (!ramp.radial) return true;
    wide square = ramp.cone ? subtract(product(p, p), product(q, q)) : add(product(p, p), product(q, q));
    if (ramp.cone && isNegative(square)) return false;
    int root = int(squareRoot(square));
    t = along + root;
    if (t > ramp.maxT) t = along - root;
    return ramp.minT <= t && t <= ramp.maxT;
}

int spread(int t, int mode) {
    if (mode == SPREAD_REPEAT) return t & (GRADIENT_ONE - 1);
    if (mode == SPREAD_REFLECT) return GRADIENT_ONE - abs((t & (2 * GRADIENT_ONE - 1)) - GRADIENT_ONE);
    return clamp(t, -1, GRADIENT_ONE);
}

// The index of the last stop at or before t.
int findStop(Ramp ramp, int t) {
    int low = ramp.firstStop, high = ramp.firstStop + ramp.stopCount - 1;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        if (fetchStop(middle).offset <= t) low = middle; else high = middle;
    }
    return low;
}

int stopWeight(Stop from, Stop to, int t) {
    int width = to.offset - from.offset;
    return ((t - from.offset) * 256 + width / 2) / width;
}

uint mixStops(Stop from, Stop to, int weight) {
    uint color = mixColors(from.color, to.color, weight);
    return fade(color | 0xFF000000u, alphaOf(color));
}

uint gradientColor(Ramp ramp, int t) {
    int index = findStop(ramp, t);
    Stop from = fetchStop(index), to = fetchStop(index + 1);
    return mixStops(from, to, stopWeight(from, to, t));
}
