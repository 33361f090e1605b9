#version 430 core
// Binning, step 2: a work group turns one job's part of a bin's bit set into a list.
// The job may have room for more entries than there are. The host has set them all to NO_ENTRY.

#include "binning.glsl"

layout(local_size_x = 32) in;
const int THREADS = int(gl_WorkGroupSize.x);

layout(std430, binding = 1) readonly buffer BinBits { uint binBits[]; };
layout(std430, binding = 2) readonly buffer Jobs { Job jobs[]; };
layout(std430, binding = 3) writeonly buffer Entries { uint entries[]; };

shared int counts[THREADS];

void main() {
    int thread = int(gl_LocalInvocationID.x);
    Job job = jobs[gl_WorkGroupID.x];
    int binStart = slotOf(job.bin) * frame.binWords, share = (frame.binWords + THREADS - 1) / THREADS;
    int firstWord = thread * share, endWord = min(firstWord + share, frame.binWords);

    int count = 0;
    for (int word = firstWord; word < endWord; word++) count += bitCount(binBits[binStart + word]);
    counts[thread] = count;
    memoryBarrierShared();
    barrier();

    int place = -job.skipped;
    // All threads loop alike. If each stopped at its own number, AMD's compiler would unroll that into 32 masks, and spill.
    for (int other = 0; other < min(THREADS, frame.binWords); other++) place += other < thread ? counts[other] : 0;
    for (int word = firstWord; word < endWord && place < job.count; word++) {
        for (uint bits = binBits[binStart + word]; bits != 0u; bits &= bits - 1u, place++) {
            if (place >= 0 && place < job.count) {
                entries[job.firstWord * 32 + place] = gl_WorkGroupID.x << JOB_SHIFT | uint(word * 32 + findLSB(bits));
            }
        }
    }
}
