#version 330 core
// One triangle over the whole viewport.
// It is 3.30, as the window's shaders are, so that the window opens without compute shaders too.

void main() { gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0); }
