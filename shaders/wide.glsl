// 64-bit integers in two's complement: the low word in x, the high word in y.

#define wide uvec2

wide widen(int a) { return wide(a, a >> 31); }

wide product(int a, int b) {
    int high, low;
    imulExtended(a, b, high, low);
    return wide(low, high);
}

wide unsignedProduct(uint a, uint b) {
    uint high, low;
    umulExtended(a, b, high, low);
    return wide(low, high);
}

// The low 64 bits of a · b.
wide multiply(wide a, uint b) { return unsignedProduct(a.x, b) + wide(0u, a.y * b); }
wide multiply(wide a, int b) { return multiply(a, uint(b)) - wide(0u, b < 0 ? a.x : 0u); }

wide add(wide a, wide b) {
    uint carry;
    uint low = uaddCarry(a.x, b.x, carry);
    return wide(low, a.y + b.y + carry);
}

wide subtract(wide a, wide b) {
    uint borrow;
    uint low = usubBorrow(a.x, b.x, borrow);
    return wide(low, a.y - b.y - borrow);
}

bool isNegative(wide a) { return int(a.y) < 0; }
wide negate(wide a) { return subtract(wide(0u), a); }
wide magnitude(wide a) { return isNegative(a) ? negate(a) : a; }

// Compares as unsigned.
bool isBelow(wide a, wide b) { return a.y < b.y || (a.y == b.y && a.x < b.x); }

int bitLength(wide a) { return a.y != 0u ? findMSB(a.y) + 33 : findMSB(a.x) + 1; }

// bits is from 0 to 63. A shift by 32 is undefined, so the carried bits move in two steps.
wide shiftLeft(wide a, int bits) {
    int part = bits & 31;
    return bits < 32 ? wide(a.x << part, a.y << part | a.x >> 1 >> (31 - part)) : wide(0u, a.x << part);
}

// The low word of a >> bits, for bits from 1 to 31.
int shiftedDown(wide a, int bits) { return int(a.x >> bits | a.y << (32 - bits)); }

// a >> bits with its sign, for bits from 0 to 63.
wide shiftRight(wide a, int bits) {
    int part = bits & 31, high = int(a.y);
    return bits < 32 ? wide(a.x >> part | a.y << 1 << (31 - part), high >> part) : widen(high >> part);
}

// a, held within ±most.
int saturate(wide a, int most) {
    if (a == widen(int(a.x))) return clamp(int(a.x), -most, most);
    return isNegative(a) ? -most : most;
}

// All 128 bits of a · b, for a and b under 2^63.
void multiplyExtended(wide a, wide b, out wide high, out wide low) {
    low = unsignedProduct(a.x, b.x);
    wide middle = add(add(unsignedProduct(a.x, b.y), unsignedProduct(a.y, b.x)), wide(low.y, 0u));
    low.y = middle.x;
    high = add(unsignedProduct(a.y, b.y), wide(middle.y, 0u));
}
