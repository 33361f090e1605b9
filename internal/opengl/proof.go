//go:build cgo

package opengl

import (
	"embed"
	"fmt"

	"github.com/go-gl/gl/v4.3-core/gl"
)

//go:embed proof.comp
var proofShader embed.FS

// A Proof shows that the GPU ran all of a frame. Not every driver tells of a reset: some drop the work that was
// under way, and carry on. So the last shader of each submission counts it, and the count is read when the frame ends.
// The zero value is ready to use. It takes storage binding 0.
type Proof struct {
	programs  Programs
	count     Buffer
	submitted uint32 // in all frames, so that no earlier one's count can pass
}

// Flush ends a submission. A driver's watchdog times each on its own, and other programs get their turn between them.
func (p *Proof) Flush() error {
	if err := p.countSubmission(); err != nil {
		return err
	}
	announce(Event{Call: FlushCall})
	gl.Flush()
	return nil
}

// Finish ends a frame's last submission, and waits for the GPU. Its error wraps ErrReset if any did not run.
func (p *Proof) Finish() error {
	if err := p.countSubmission(); err != nil {
		return err
	}
	Barrier(gl.BUFFER_UPDATE_BARRIER_BIT)
	gl.Finish()
	var ran [1]uint32
	Download(&p.count, ran[:])
	if err := Check(); err != nil {
		p.count.Delete() // The error may have cost a count, which must not be held against the next frame.
		return err
	}
	if ran[0] != p.submitted {
		return fmt.Errorf("%w: part of the frame did not run", ErrReset)
	}
	return nil
}

func (p *Proof) countSubmission() error {
	defer gl.UseProgram(currentProgram())
	p.programs.Files = proofShader
	if err := p.programs.Use("", "proof.comp"); err != nil {
		return err
	}
	if p.count.ID() == 0 {
		p.count.Zero(1)
		p.submitted = 0
	}
	p.count.BindInUse(0)
	p.submitted++
	Barrier(gl.SHADER_STORAGE_BARRIER_BIT)
	return p.programs.Dispatch(1, 1, 1)
}

// Delete frees what the proof holds on the GPU.
func (p *Proof) Delete() {
	p.programs.Delete()
	p.count.Delete()
}
