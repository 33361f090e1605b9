#version 430 core
// Binning, step 1: each item sets its bit in the bins that it reaches.
// A bit set keeps document order whatever order the invocations run in.

#include "binning.glsl"

layout(local_size_x = 64) in;

layout(std430, binding = 0) readonly buffer Items { Item items[]; };
layout(std430, binding = 1) buffer BinBits { uint binBits[]; };
layout(std430, binding = 2) buffer BinCounts { uint binCounts[]; };

void main() {
    int index = int(gl_GlobalInvocationID.x);
    if (index >= frame.itemCount) return;
    Item item = items[index];
    ivec4 box = intersect(item.bounds, frame.region);
    if (isEmpty(box)) return;

    ivec2 first = (box.xy - frame.region.xy) / BIN, last = (box.zw - 1 - frame.region.xy) / BIN;
    for (int row = first.y; row <= last.y; row++) {
        for (int column = first.x; column <= last.x; column++) {
            int bin = row << 8 | column;
            if (reaches(item, cornerOf(bin), BIN)) {
                atomicOr(binBits[slotOf(bin) * frame.binWords + (index >> 5)], 1u << (index & 31));
                atomicAdd(binCounts[slotOf(bin)], 1u);
            }
        }
    }
}
