// Rule 20: what the steps of filters share. Twin of cpu/reference/filters/filters.go.
// An invocation makes one pixel, by the pixelAt of the fe_*.comp that includes this.

#include "blend.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

// The pictures lie behind the textures, so raster.comp paints with a result where it is.
layout(r32ui, binding = 0) uniform uimage2D atlas;

// What is too long for the Operation block: weights, curves, a lattice.
layout(binding = 1) uniform isamplerBuffer table;

struct Input {
    ivec4 box;          // it is transparent outside
    int origin, stride; // its pixel (0, 0) would be here in the atlas
    uint mask, color;   // the channels that are read, and what a flood has instead
};

layout(std140, binding = 0) uniform Step {
    Input in1, in2;
    ivec2 size;
    int start; // in the atlas
    int atlasShift;
    int firstRow; // in this dispatch
} current;

ivec2 place(int index) { return ivec2(index & ((1 << current.atlasShift) - 1), index >> current.atlasShift); }

int lookUp(int index) { return texelFetch(table, index).x; }

uint read(Input picture, ivec2 p) {
    bool inside = all(greaterThanEqual(p, picture.box.xy)) && all(lessThan(p, picture.box.zw));
    uint stored = imageLoad(atlas, place(inside ? picture.origin + p.y * picture.stride + p.x : 0)).r;
    return inside ? stored & picture.mask | picture.color : 0u;
}

uint pixelAt(ivec2 p);

void main() {
    ivec2 p = ivec2(gl_GlobalInvocationID.xy) + ivec2(0, current.firstRow);
    if (all(lessThan(p, current.size))) imageStore(atlas, place(current.start + p.y * current.size.x + p.x), uvec4(pixelAt(p)));
}
