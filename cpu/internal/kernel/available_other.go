//go:build !amd64 || purego

package kernel

// Available returns the portable kernels: there are no others for this processor.
func Available() []Set { return []Set{Portable()} }
