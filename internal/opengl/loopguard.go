//go:build cgo

package opengl

import (
	"strings"

	"github.com/go-gl/gl/v4.3-core/gl"
)

// A LoopGuard notices when llvmpipe cuts a compute shader's loops short. That driver lets an invocation make
// 65,535 turns in all; after those, each loop ends at its first turn, with no error and a wrong result.
// So the guard runs one more loop after the shader's main, and counts the invocations in which that falls short.
//
// A nil LoopGuard does nothing.
type LoopGuard struct{ counter Buffer }

// NewLoopGuard returns nil for a driver that needs no guard.
func NewLoopGuard(driver Info) *LoopGuard {
	if !strings.Contains(driver.Renderer, "llvmpipe") {
		return nil
	}
	return new(LoopGuard)
}

const renamedMain = "main glviewMain"

// The number of turns is a uniform, so that the compiler cannot unroll the loop.
const guardedMain = `
#undef main
layout(binding = 0, offset = 0) uniform atomic_uint glviewCutShort;
uniform int glviewTurns = 3;
void main() {
    glviewMain();
    int turns = 0;
    while (turns < glviewTurns) turns++;
    if (turns < glviewTurns) atomicCounterIncrement(glviewCutShort);
}
`

func (g *LoopGuard) arm() {
	if g != nil {
		g.counter.Zero(1)
		g.counter.Bind(gl.ATOMIC_COUNTER_BUFFER, 0)
	}
}

func (g *LoopGuard) tripped() bool {
	var count [1]uint32
	if g != nil {
		Download(&g.counter, count[:])
	}
	return count[0] != 0
}

func (g *LoopGuard) delete() {
	if g != nil {
		g.counter.Delete()
	}
}
