#version 430
// Keeps a GPU at work, so that a Timer can hold the driver's clock against the host's.
layout(local_size_x = 64) in;
layout(std430, binding = 0) writeonly buffer Result { uint result; };

void main() {
    uint state = gl_GlobalInvocationID.x + gl_GlobalInvocationID.y + 1u;
    for (int turn = 0; turn < 4096; turn++) {
        state = (state ^ state >> 15) * 2654435761u;
    }
    if (state == 0u) result = state; // Never so, but a compiler must keep the loop to find out.
}
