package opengl

import "sync/atomic"

// A Call is something costly that the wrappers ask of the driver.
type Call string

// The calls that a Spy sees.
const (
	DispatchCall    Call = "dispatch"
	BarrierCall     Call = "barrier"
	FlushCall       Call = "flush"
	ReadBackCall    Call = "read-back"
	CompileCall     Call = "compile"
	TexelUploadCall Call = "texel upload"
	ResetStatusCall Call = "reset status"
)

// An Event is one call.
type Event struct {
	Call   Call
	Shader string // of a dispatch or a compile
	Groups [3]int // of a dispatch
	Bits   uint32 // of a barrier
}

// A Spy lets a test count calls, and play a GPU that was reset: if it says to fail, a dispatch
// is dropped in silence, and the reset status tells of a reset. It runs with the context current.
type Spy func(Event) (fail bool)

var spy atomic.Pointer[Spy]

// Observe shows the calls of all contexts to a spy, until stop is called.
func Observe(s Spy) (stop func()) {
	spy.Store(&s)
	return func() { spy.Store(nil) }
}

func announce(e Event) (fail bool) {
	s := spy.Load()
	return s != nil && (*s)(e)
}
