#version 430 core
// Ends each submission of a frame. See proof.go.

layout(local_size_x = 1) in;

layout(std430, binding = 0) buffer Proof { uint submissions; };

void main() { atomicAdd(submissions, 1u); }
