// Integer division by a variable, for which GPUs have no instruction.

// a / b rounded down, for a quotient from 0 to 2^20. A float's is then off by at most one, and the remainder says which way.
int divide(int a, int b) {
    int guess = int(float(a) / float(b)), remainder = a - guess * b;
    return guess + int(remainder >= b) - int(remainder < 0);
}

ivec3 divide(ivec3 a, int b) { return ivec3(divide(a.x, b), divide(a.y, b), divide(a.z, b)); }
