//go:build !amd64 || purego

package kernel

// Vector returns the portable kernels and false: there are no others for this processor.
func Vector() (Set, bool) { return Portable(), false }
