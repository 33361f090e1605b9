// What glview hands a one-file shader. The names that begin with "glview" are private, and may change.
// All others are kept for good: later versions add only fields, and names that begin with "GLVIEW_".

struct Vertex {
    vec2 position; // in pixels, from the top left corner of the picture
    float w;       // clip-space w, for perspective
    vec4 color;    // premultiplied; it multiplies the texture, if there is one
    vec2 uv;
};

struct Triangle {
    Vertex a, b, c;
    bool textured;
    int textureIndex;
    int texelFilter;
    int wrap;
    int anisotropy; // the most taps along a stretched footprint, from 1 to 16
};

const int FILTER_BILINEAR = 1, FILTER_NEAREST = 2;
const int LEVEL_LINEAR = 1, LEVEL_ZERO = 2, LEVEL_NEAREST = 3;
const int GRID_CENTER = 1, GRID_CORNER = 2;
const int GLVIEW_WRAP_CLAMP = 0, GLVIEW_WRAP_REPEAT = 1, GLVIEW_WRAP_MIRROR = 2;

// The host's side of this block is frameRecord.
layout(std140, binding = 0) uniform glviewFrame {
    vec4 background;
    ivec2 size;
    int sampleCount;
    float sampleSpacing;
    int levelMode;
    int texelGrid;
    float lodBias;
    int glviewCellShift;
    uvec2 glviewFirstGroup;
    uvec2 glviewGroupSize;
    bool shadePerPixel;
    vec4 glviewSamples[64];
} frame;

layout(rgba8, binding = 0) uniform image2D picture;

// Each table is one long row, folded into a texture: those are larger than buffers may be, and faster on llvmpipe.
layout(binding = 0) uniform sampler2D glviewTriangles;
layout(binding = 1) uniform isampler2D glviewCells;  // where each cell's list starts, and then the lists
layout(binding = 2) uniform isampler2D glviewLevels; // for each level of each texture: size, first texel, level count
layout(binding = 3) uniform sampler2D glviewTexels;

ivec2 glviewFold(int index) { return ivec2(index & 16383, index >> 14); }
vec4 glviewField(int index) { return texelFetch(glviewTriangles, glviewFold(index), 0); }
int glviewEntry(int index) { return texelFetch(glviewCells, glviewFold(index), 0).x; }
ivec4 glviewLevel(int index, int level) { return texelFetch(glviewLevels, glviewFold(16 * index + clamp(level, 0, 15)), 0); }

int glviewCell(ivec2 pixel) {
    ivec2 last = (frame.size - 1) >> frame.glviewCellShift;
    ivec2 cell = clamp(pixel >> frame.glviewCellShift, ivec2(0), last);
    return cell.y * (last.x + 1) + cell.x;
}

vec2 samplePosition(int index) { return frame.glviewSamples[index].xy; }

int triangleCount(ivec2 pixel) { return glviewEntry(glviewCell(pixel) + 1) - glviewEntry(glviewCell(pixel)); }

// The host's side of these fields is triangleRecord.
Triangle triangleNear(ivec2 pixel, int index) {
    int first = 8 * glviewEntry(glviewEntry(glviewCell(pixel)) + index);
    vec4 ab = glviewField(first), c = glviewField(first + 1), w = glviewField(first + 2);
    vec4 uvAB = glviewField(first + 3), uvC = glviewField(first + 4);
    Triangle t;
    t.a = Vertex(ab.xy, w.x, glviewField(first + 5), uvAB.xy);
    t.b = Vertex(ab.zw, w.y, glviewField(first + 6), uvAB.zw);
    t.c = Vertex(c.xy, w.z, glviewField(first + 7), uvC.xy);
#ifdef GLVIEW_NO_TEXTURES
    t.textured = false; // The compiler can then drop all that concerns them.
#else
    t.textured = c.z >= 0.0;
#endif
    t.textureIndex = int(max(c.z, 0.0));
    t.texelFilter = int(c.w);
    t.wrap = int(uvC.z);
    t.anisotropy = int(uvC.w);
    return t;
}

int levelCount(int textureIndex) { return glviewLevel(textureIndex, 0).w; }

ivec2 levelSize(int textureIndex, int level) { return glviewLevel(textureIndex, level).xy; }

vec4 texel(int textureIndex, int level, ivec2 at) {
    ivec4 place = glviewLevel(textureIndex, level);
    bool inside = all(lessThan(uvec2(at), uvec2(place.xy)));
    return inside ? texelFetch(glviewTexels, glviewFold(place.z + at.y * place.x + at.x), 0) : vec4(0.0);
}

// A picture is dispatched in pieces. These make it look like one dispatch.
uvec3 glviewWorkGroupID() { return gl_WorkGroupID + uvec3(frame.glviewFirstGroup, 0u); }
uvec3 glviewGlobalInvocationID() { return gl_GlobalInvocationID + uvec3(frame.glviewFirstGroup * frame.glviewGroupSize, 0u); }
uvec3 glviewNumWorkGroups() { return uvec3((uvec2(frame.size) + frame.glviewGroupSize - 1u) / frame.glviewGroupSize, 1u); }
#define gl_WorkGroupID glviewWorkGroupID()
#define gl_GlobalInvocationID glviewGlobalInvocationID()
#define gl_NumWorkGroups glviewNumWorkGroups()
