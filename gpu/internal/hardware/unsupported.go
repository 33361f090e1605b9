// Package hardware is the hw back end: the draw list as the driver's own triangles and textures.
// It is a second opinion on the rules, and the baseline for speed.
package hardware

import "errors"

// ErrUnsupported is wrapped by the error that names what cannot be drawn.
var ErrUnsupported = errors.New("the hw back end cannot draw")
