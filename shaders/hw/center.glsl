// Shading once a pixel, where a pixel is N × N fragments: each works out the value at their common centre.
// With N = 1 the driver has already interpolated at the right place.

#ifndef N
#define N 4
#endif

// A value, and how it changes from one fragment to the next.
struct Interpolated {
    vec3 value, perX, perY;
};

Interpolated atCenter(vec4 projective) {
    // A value over w, and 1/w, are linear on the screen, so their slopes lead from here to the centre.
    vec4 overW = projective * gl_FragCoord.w;
    vec4 perX = dFdx(overW), perY = dFdy(overW);
#if N > 1
    vec2 toCenter = (floor(gl_FragCoord.xy / float(N)) + 0.5) * float(N) - gl_FragCoord.xy;
    overW += toCenter.x * perX + toCenter.y * perY;
#endif
    float w = 1.0 / max(overW.w, exp2(-27.0)); // The centre may lie beyond the horizon.
    vec3 value = overW.xyz * w;
    return Interpolated(value, (perX.xyz - value * perX.w) * w, (perY.xyz - value * perY.w) * w);
}
