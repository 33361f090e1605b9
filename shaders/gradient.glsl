// Rule 11: gradients. Twin of cpu/reference/gradient.go.

#include "blend.glsl"
#include "divide.glsl"
#include "paint.glsl"
#include "root.glsl"

const int GRADIENT_ONE = 1 << 16;
const int SPREAD_PAD = 0, SPREAD_REFLECT = 1, SPREAD_REPEAT = 2;

struct Stop {
    int offset;
    uint color; // not premultiplied
};

layout(binding = 7) uniform isamplerBuffer stops; // A texel holds a stop, and again the one after it.

void fetchStops(int index, out Stop from, out Stop to) {
    ivec4 pair = texelFetch(stops, index);
    from = Stop(pair.x, uint(pair.y));
    to = Stop(pair.z, uint(pair.w));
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

// The stop that was found last. Neighbouring samples mostly lie between the same two, so a search starts there.
int lastStop = 0;

// Finds the last stop at or before t, and the next, by bisection.
void findStops(Ramp ramp, int t, out Stop from, out Stop to) {
    int low = ramp.firstStop, high = ramp.firstStop + ramp.stopCount - 2;
    int index = clamp(lastStop, low, high);
    do {
        lastStop = index;
        fetchStops(index, from, to);
        if (from.offset <= t) low = index + 1; else high = index - 1;
        if (from.offset <= t && t < to.offset) high = index;
        index = (low + high) >> 1;
    } while (low <= high);
}

int stopWeight(Stop from, Stop to, int t) {
    int width = to.offset - from.offset;
    return divide((t - from.offset) * 256 + (width >> 1), width);
}

uint mixStops(Stop from, Stop to, int weight) {
    uint color = mixColors(from.color, to.color, weight);
    return fade(color | 0xFF000000u, alphaOf(color));
}

uint gradientColor(Ramp ramp, int t) {
    Stop from, to;
    findStops(ramp, t, from, to);
    return mixStops(from, to, stopWeight(from, to, t));
}
