// The integer square root.

#include "wide.glsl"

float approximately(wide a) { return float(a.y) * 4294967296.0 + float(a.x); }

// Rounds down. The floats are only a first guess: the loops make the result exact on any GPU.
uint squareRoot(wide x) {
    uint root = max(uint(sqrt(approximately(x))), 1u);
    wide excess = subtract(x, unsignedProduct(root, root));
    uint correction = uint(approximately(magnitude(excess)) / (2.0 * float(root)));
    root = isNegative(excess) ? root - correction : root + correction;
    while (isBelow(x, unsignedProduct(root, root))) root--;
    while (!isBelow(x, unsignedProduct(root + 1u, root + 1u))) root++;
    return root;
}
