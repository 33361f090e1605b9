//go:build cgo

package opengl

import "github.com/go-gl/gl/v4.3-core/gl"

// Dispatch runs the compute shader in use, and makes its writes visible to whatever comes next.
// Its error is a fault that the Guard found.
func (p *Programs) Dispatch(x, y, z int) error {
	return p.dispatch(func() { gl.DispatchCompute(uint32(x), uint32(y), uint32(z)) })
}

// DispatchIndirect is Dispatch with the three counts that a buffer starts with.
func (p *Programs) DispatchIndirect(counts *Buffer) error {
	gl.BindBuffer(gl.DISPATCH_INDIRECT_BUFFER, counts.id)
	return p.dispatch(func() { gl.DispatchComputeIndirect(0) })
}

func (p *Programs) dispatch(launch func()) error {
	p.Guard.arm()
	p.timer.begin(p)
	launch()
	p.timer.end()
	gl.MemoryBarrier(gl.ALL_BARRIER_BITS)
	gl.Flush() // A driver's watchdog times each submission, so keep them short.
	return p.Guard.fault(locate(p.Files, p.inUse, 0).file)
}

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
