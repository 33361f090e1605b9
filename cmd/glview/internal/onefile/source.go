// Package onefile is the host of a rasterizer in one compute shader, as `glview new` writes it.
// It hands the shader triangles, textures and modes; shaders/onefile/glview.glsl is the other side.
package onefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"glview/internal/opengl"
	"glview/shaders"
)

// ErrUnsupported is wrapped by the error that names what cannot be made into triangles.
var ErrUnsupported = errors.New("a one-file shader gets only triangles, and cannot draw")

// Header is the name by which a one-file shader includes its interface.
const Header = "glview.glsl"

// Starter returns a one-file shader that is right.
func Starter() []byte {
	content, _ := fs.ReadFile(shaders.BuiltIn(), "onefile/starter.comp") // Embedded files cannot fail.
	return content
}

// Is reports whether a path is that of a one-file shader: a file that includes the header.
func Is(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	source, _ := opengl.Expand(newFiles(path), mainName) // Compiling reports an include that is missing.
	return source.Holds(builtInHeader)
}

const (
	mainName      = ".main.comp" // Whatever the file is called, it is a compute shader.
	builtInHeader = "built-in " + Header
)

// files holds a shader, the header, and what else it includes from its folder. Each is read only once:
// variants are compiled as scenes need them, and must come from the same text though someone is editing it.
type files struct {
	path string
	read map[string][]byte
}

func newFiles(path string) *files {
	header, _ := fs.ReadFile(shaders.BuiltIn(), "onefile/"+Header)
	return &files{path, map[string][]byte{Header: header}}
}

func (f *files) Open(string) (fs.File, error) { return nil, errors.ErrUnsupported }

// ReadFile makes files an fs.ReadFileFS, which is all that compiling uses.
func (f *files) ReadFile(name string) ([]byte, error) {
	if content, ok := f.read[name]; ok {
		return content, nil
	}
	path, _ := f.Locate(name, 0)
	content, err := os.ReadFile(path)
	if err == nil {
		f.read[name] = content
	}
	return content, err
}

// Locate makes files an opengl.Locator.
func (f *files) Locate(name string, line int) (string, int) {
	switch name {
	case mainName:
		return f.path, line
	case Header:
		return builtInHeader, line
	}
	return filepath.Join(filepath.Dir(f.path), name), line
}
