//go:build cgo

package opengl

import (
	"fmt"
	"io/fs"
	"path"
	"strings"

	"github.com/go-gl/gl/v4.3-core/gl"
)

// Programs compiles shaders when they are first used, and keeps them.
type Programs struct {
	Files fs.FS
	Guard *Guard // for compute shaders that are not ours; may be nil
	known map[programKey]uint32
	inUse string
	timer *timer // during Time
	clock Clock  // chosen by the first Time
}

// A programKey is a compute shader, or a vertex and a fragment shader, with one #define.
type programKey struct {
	names  [2]string
	define string
}

// Use makes a program current, and compiles it first if it is new. define may be empty.
func (p *Programs) Use(define string, names ...string) error {
	key := programKey{define: define}
	copy(key.names[:], names)
	program, ok := p.known[key]
	if !ok {
		var err error
		if program, err = p.build(define, names); err != nil {
			return err
		}
		if p.known == nil {
			p.known = map[programKey]uint32{}
		}
		p.known[key] = program
	}
	gl.UseProgram(program)
	p.inUse = names[0]
	return nil
}

// Delete frees all programs, so that the files are read again.
func (p *Programs) Delete() {
	gl.UseProgram(0)
	for _, program := range p.known {
		gl.DeleteProgram(program)
	}
	clear(p.known)
	p.Guard.delete()
}

func (p *Programs) link(define string, names []string) (uint32, error) {
	announce(Event{Call: CompileCall, Shader: names[0]})
	program := gl.CreateProgram()
	gl.ProgramParameteri(program, gl.PROGRAM_BINARY_RETRIEVABLE_HINT, gl.TRUE)
	for _, name := range names {
		shader, err := p.compile(name, define)
		if err != nil {
			gl.DeleteProgram(program)
			return 0, err
		}
		gl.AttachShader(program, shader)
		gl.DeleteShader(shader)
	}
	gl.LinkProgram(program)
	if log, failed := failure(program, gl.LINK_STATUS, gl.GetProgramiv, gl.GetProgramInfoLog); failed {
		gl.DeleteProgram(program)
		return 0, &ShaderError{fmt.Sprintf("%s: %s", locate(p.Files, names[0], 0).file, log)}
	}
	return program, nil
}

func (p *Programs) expand(name, define string) (Source, error) {
	defines := p.Guard.defines()
	if define != "" {
		defines = append(defines, define)
	}
	source, err := Expand(p.Files, name, defines...)
	if err != nil {
		return Source{}, &ShaderError{err.Error()}
	}
	return source, nil
}

func (p *Programs) compile(name, define string) (uint32, error) {
	source, err := p.expand(name, define)
	if err != nil {
		return 0, err
	}
	stages := map[string]uint32{".comp": gl.COMPUTE_SHADER, ".vert": gl.VERTEX_SHADER, ".frag": gl.FRAGMENT_SHADER}
	shader := gl.CreateShader(stages[path.Ext(name)])
	text, free := gl.Strs(strings.ReplaceAll(p.Guard.instrument(source), "\x00", "~") + "\x00")
	gl.ShaderSource(shader, 1, text, nil)
	free()
	gl.CompileShader(shader)
	if log, failed := failure(shader, gl.COMPILE_STATUS, gl.GetShaderiv, gl.GetShaderInfoLog); failed {
		gl.DeleteShader(shader)
		return 0, newShaderError(log, source, locate(p.Files, name, 0).file)
	}
	return shader, nil
}

// failure returns the log of a shader or program whose status is false.
func failure(object, status uint32, query func(uint32, uint32, *int32), readLog func(uint32, int32, *int32, *uint8)) (string, bool) {
	var ok, length int32
	if query(object, status, &ok); ok == gl.TRUE {
		return "", false
	}
	log := make([]byte, 1<<14)
	readLog(object, int32(len(log)), &length, &log[0])
	return strings.TrimSpace(string(log[:length])), true
}

// Uniform returns the location of a uniform in the current program.
func Uniform(name string) int32 {
	return gl.GetUniformLocation(currentProgram(), gl.Str(name+"\x00"))
}

// Sample binds a texture to a unit, and points a sampler of the current program at that.
func Sample(sampler string, unit int32, texture uint32) {
	gl.ActiveTexture(gl.TEXTURE0 + uint32(unit))
	gl.BindTexture(gl.TEXTURE_2D, texture)
	gl.ActiveTexture(gl.TEXTURE0)
	gl.Uniform1i(Uniform(sampler), unit)
}
