//go:build cgo

package opengl

import (
	"fmt"

	"github.com/go-gl/gl/v4.3-core/gl"
)

// A Guard adds checks to compute shaders that are not ours, for two faults that a driver passes over in silence:
// a write outside a storage buffer, and a loop that llvmpipe cuts short. A nil Guard does nothing.
type Guard struct {
	loops  bool
	sites  []site
	report Buffer
}

// NewGuard returns a guard for a driver.
func NewGuard(driver Info) *Guard {
	return &Guard{loops: driver.CutsLoops()}
}

// defines returns those with which a shader must be expanded.
func (g *Guard) defines() []string {
	if g == nil || !g.loops {
		return nil
	}
	return []string{renameMain}
}

func (g *Guard) instrument(source Source) string {
	if g == nil {
		return source.Text
	}
	text, sites := checkWrites(source, g.sites)
	g.sites = sites
	text += reportImage + checkIndex
	if g.loops {
		text += checkLoops
	}
	return text
}

// active reports whether there is anything to look for, which is worth waiting for the GPU.
func (g *Guard) active() bool { return g != nil && (g.loops || len(g.sites) > 0) }

func (g *Guard) arm() {
	if g.active() {
		g.report.Zero(4)
		g.report.BindAsTexture(0, gl.RGBA32I)
		gl.BindImageTexture(reportUnit, g.report.view, 0, false, 0, gl.WRITE_ONLY, gl.RGBA32I)
	}
}

// fault returns what a shader reported since arm.
func (g *Guard) fault(shader string) error {
	if !g.active() {
		return nil
	}
	Barrier(gl.BUFFER_UPDATE_BARRIER_BIT)
	var report [3]int32
	Download(&g.report, report[:])
	code, index, length := int(report[0]), report[1], report[2]
	switch {
	case code == codeEndlessLoop:
		return fmt.Errorf("%s: %w", shader, ErrEndlessLoop)
	case code > 0 && code <= len(g.sites):
		s := g.sites[code-1]
		return fmt.Errorf("%s:%d: a write out of bounds, to %s[%d]; its length is %d", s.file, s.line, s.array, index, length)
	}
	return nil
}

func (g *Guard) delete() {
	if g != nil {
		g.report.Delete()
	}
}
