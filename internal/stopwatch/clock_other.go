//go:build !windows

package stopwatch

import "time"

var origin = time.Now()

// Now reads a fine clock. Only the difference of two readings has a meaning.
func Now() time.Duration { return time.Since(origin) }
