//go:build cgo

package opengl

import (
	"slices"
	"unsafe"

	"github.com/go-gl/gl/v4.3-core/gl"
)

// build takes a program from the cache, or else compiles it and leaves it there.
// Guarded shaders are not kept: they change with every save.
func (p *Programs) build(define string, names []string) (uint32, error) {
	cache, on := cacheFromEnvironment()
	formats := binaryFormats()
	if !on || p.Guard != nil || len(formats) == 0 {
		return p.link(define, names)
	}
	var parts []string
	for _, name := range []uint32{gl.VENDOR, gl.RENDERER, gl.VERSION} {
		parts = append(parts, gl.GoStr(gl.GetString(name)))
	}
	for _, name := range names {
		source, err := p.expand(name, define)
		if err != nil {
			return 0, err
		}
		parts = append(parts, name, source.Text)
	}
	key := cacheKey(parts...)
	if binary, ok := cache.load(key); ok && slices.Contains(formats, int32(binary.format)) {
		if program, ok := programFrom(binary); ok {
			return program, nil
		}
	}
	program, err := p.link(define, names)
	if err != nil {
		return 0, err
	}
	if binary := binaryOf(program); len(binary.data) > 0 {
		cache.store(key, binary)
	}
	return program, nil
}

// binaryFormats returns those that the driver can load. There may be none.
func binaryFormats() []int32 {
	var count int32
	gl.GetIntegerv(gl.NUM_PROGRAM_BINARY_FORMATS, &count)
	formats := make([]int32, count)
	if count > 0 {
		gl.GetIntegerv(gl.PROGRAM_BINARY_FORMATS, &formats[0])
	}
	return formats
}

// programFrom fails if the driver refuses the binary, as it may for any reason.
func programFrom(binary programBinary) (program uint32, ok bool) {
	program = gl.CreateProgram()
	gl.ProgramBinary(program, binary.format, unsafe.Pointer(&binary.data[0]), int32(len(binary.data)))
	if _, failed := failure(program, gl.LINK_STATUS, gl.GetProgramiv, gl.GetProgramInfoLog); failed {
		gl.DeleteProgram(program)
		return 0, false
	}
	return program, true
}

func binaryOf(program uint32) (binary programBinary) {
	var size, written int32
	gl.GetProgramiv(program, gl.PROGRAM_BINARY_LENGTH, &size)
	if size > 0 {
		data := make([]byte, size)
		gl.GetProgramBinary(program, size, &written, &binary.format, unsafe.Pointer(&data[0]))
		binary.data = data[:written]
	}
	return binary
}
