//go:build !linux

package worker

// lowerPriority does nothing here, where OpenGL seldom runs in software.
func lowerPriority(int) {}
