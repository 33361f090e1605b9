// Package backend opens the four back ends by name, behind one interface.
package backend

import (
	"fmt"
	"io"
	"os"
	"slices"
	"time"

	"glview/compare"
	"glview/cpu"
)

// A Name is what --backend takes.
type Name string

// The back ends.
const (
	CPU       Name = "cpu"
	GPU       Name = "gpu"
	Reference Name = "reference"
	Hardware  Name = "hw"
)

// Names lists the back ends.
func Names() []Name { return []Name{CPU, GPU, Reference, Hardware} }

// Parse checks a name.
func Parse(text string) (Name, error) {
	if !slices.Contains(Names(), Name(text)) {
		return "", fmt.Errorf("no back end %q: want cpu, gpu, reference or hw", text)
	}
	return Name(text), nil
}

// UsesGL reports whether the back end needs an OpenGL context.
func (n Name) UsesGL() bool { return n == GPU || n == Hardware }

// Config holds the settings of all back ends.
type Config struct {
	Shaders  string        // for the gpu back end: a one-file shader, or a folder or file of ours
	Timeout  time.Duration // for each picture from those; 0 for DefaultTimeout, or more for a large picture
	Device   string        // for gpu and hw, as in gpu.Config
	Threads  int
	Portable bool
	Messages io.Writer // for warnings about the shaders; nil means standard error
}

// Warn writes to Messages.
func (c Config) Warn(warnings ...string) {
	if c.Messages == nil {
		c.Messages = os.Stderr
	}
	for _, warning := range warnings {
		_, _ = fmt.Fprintln(c.Messages, "glview: warning:", warning) // There is nowhere to report that this failed.
	}
}

// A Backend is an open back end. Of CPU and GL, at most one is set.
type Backend struct {
	compare.Renderer
	Name Name
	CPU  *cpu.Renderer
	GL   GL
}

// Open starts a back end. It never falls back on another.
func Open(name Name, c Config) (*Backend, error) {
	b := &Backend{Name: name, Renderer: cpu.Reference{}}
	switch name {
	case CPU:
		b.CPU = &cpu.Renderer{Threads: c.Threads, Portable: c.Portable}
		b.Renderer = b.CPU
	case GPU, Hardware:
		var err error
		if b.GL, err = openGL(name, c); err != nil {
			return nil, err
		}
		b.Renderer = b.GL
		c.Warn(b.GL.Warnings()...)
	}
	return b, nil
}

// Driver names the OpenGL driver, if the back end has one.
func (b *Backend) Driver() string {
	if b.GL == nil {
		return ""
	}
	return b.GL.Driver()
}

// Close frees the back end.
func (b *Backend) Close() {
	if b.GL != nil {
		b.GL.Close()
	}
}
