//go:build cgo

package opengl

import (
	"fmt"

	"github.com/go-gl/gl/v4.3-core/gl"
)

// Dispatch runs the compute shader in use. What it writes is visible only after a Barrier.
// It refuses more groups than every driver takes, whatever this one would. Any other error is a fault that the Guard found.
func (p *Programs) Dispatch(x, y, z int) error {
	return p.dispatch([3]int{x, y, z}, func() { gl.DispatchCompute(uint32(x), uint32(y), uint32(z)) })
}

// DispatchIndirect is Dispatch with the three counts that a buffer starts with, which are at most most, 1 and 1.
func (p *Programs) DispatchIndirect(counts *Buffer, most int) error {
	gl.BindBuffer(gl.DISPATCH_INDIRECT_BUFFER, counts.id)
	return p.dispatch([3]int{most, 1, 1}, func() { gl.DispatchComputeIndirect(0) })
}

func (p *Programs) dispatch(groups [3]int, start func()) error {
	file := locate(p.Files, p.inUse, 0).file
	if x, y, z := groups[0], groups[1], groups[2]; max(x, y, z) > MostGroups {
		return fmt.Errorf("%s: %d×%d×%d work groups are more than the %d a side that OpenGL 4.3 promises", file, x, y, z, MostGroups)
	}
	p.Guard.arm()
	p.timer.begin(p)
	if dropped := announce(Event{Call: DispatchCall, Shader: p.inUse, Groups: groups}); !dropped {
		start()
	}
	p.timer.end()
	return p.Guard.fault(file)
}

// Barrier makes what shaders have written so far visible to the kinds of access that the bits name.
func Barrier(bits uint32) {
	announce(Event{Call: BarrierCall, Bits: bits})
	gl.MemoryBarrier(bits)
}

// PictureBarrier holds the bits for all that is done to a picture after shaders wrote it: reading, showing and clearing.
const PictureBarrier = gl.FRAMEBUFFER_BARRIER_BIT | gl.TEXTURE_FETCH_BARRIER_BIT | gl.TEXTURE_UPDATE_BARRIER_BIT

func currentProgram() uint32 {
	var program int32
	gl.GetIntegerv(gl.CURRENT_PROGRAM, &program)
	return uint32(program)
}

// WorkGroupSize returns that of the compute shader in use.
func WorkGroupSize() [3]int {
	var size [3]int32
	gl.GetProgramiv(currentProgram(), gl.COMPUTE_WORK_GROUP_SIZE, &size[0])
	return [3]int{int(size[0]), int(size[1]), int(size[2])}
}

// BuffersBeside returns the names of the current program's uniform and storage blocks, but for one.
func BuffersBeside(known string) (names []string) {
	for _, kind := range []uint32{gl.UNIFORM_BLOCK, gl.SHADER_STORAGE_BLOCK} {
		var count, length int32
		gl.GetProgramInterfaceiv(currentProgram(), kind, gl.ACTIVE_RESOURCES, &count)
		for i := range uint32(count) {
			name := make([]byte, 256)
			gl.GetProgramResourceName(currentProgram(), kind, i, int32(len(name)), &length, &name[0])
			if string(name[:length]) != known {
				names = append(names, string(name[:length]))
			}
		}
	}
	return names
}
