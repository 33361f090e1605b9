// A value with 32 fractional bits that changes evenly over a picture.

#include "wide.glsl"

struct Plane {
    wide origin, perColumn, perRow;
};

wide valueAt(Plane plane, ivec2 p) {
    return add(plane.origin, add(multiply(plane.perColumn, uint(p.x)), multiply(plane.perRow, uint(p.y))));
}
