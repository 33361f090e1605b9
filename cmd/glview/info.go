package main

import (
	"fmt"
	"runtime"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/backend"
	"glview/cpu"
	"glview/internal/opengl"
)

type infoReport struct {
	Version     string       `json:"version"`
	Go          string       `json:"go"`
	System      string       `json:"system"`
	Threads     int          `json:"threads"`
	Vector      string       `json:"vector_instructions"`
	OpenGL      *opengl.Info `json:"opengl"`
	OpenGLError string       `json:"opengl_error,omitempty"`

	Devices        []listedDevice `json:"devices"`
	ShaderWarnings []string       `json:"shader_warnings,omitempty"`
}

func (a *app) infoCommand() *cobra.Command {
	var page string
	command := &cobra.Command{
		Use:     "info",
		Short:   "Show versions, CPU features, GPUs, and the OpenGL driver with its limits",
		Long:    "Show what this build and this machine can do. With --shader or --shaders, also check that those compile.",
		Example: "  glview info --json\n  glview info --report card.html",
		Args:    arguments(0, 0),
		PreRunE: func(*cobra.Command, []string) error { return a.checkDevice() },
		RunE:    func(*cobra.Command, []string) error { return a.infoOrSurvey(page) },
	}
	a.addCommonFlags(command)
	command.Flags().StringVar(&page, "report", "", "also run verify and bench, and write all three to `FILE.html`, to send to us")
	command.MarkFlagsMutuallyExclusive("report", "json")
	return command
}

func (a *app) info() error {
	r := infoReport{
		Version: versionText(), Go: runtime.Version(), System: runtime.GOOS + "/" + runtime.GOARCH,
		Threads: runtime.GOMAXPROCS(0), Vector: cpu.VectorInstructions(),
	}
	a.say(fmt.Sprintf("glview    %s (%s, %s)\ncpu       %d threads, vector instructions %s", r.Version, r.Go, r.System, r.Threads, r.Vector))
	context, err := opengl.OpenDevice(a.backends.Device)
	if err != nil {
		r.OpenGLError = err.Error()
		a.say("gpu       " + r.OpenGLError)
	} else {
		defer context.Close()
		gl := context.Info
		r.OpenGL = &gl
		a.say(fmt.Sprintf("gpu       %s (%s)\nOpenGL    %s, GLSL %s, through %s", gl.Renderer, gl.Vendor, gl.Version, gl.GLSL, gl.Platform))
		a.say(fmt.Sprintf("limits    storage block %d MiB, shared memory %d KiB, textures %d a side",
			gl.StorageBlockBytes>>20, gl.SharedMemoryBytes>>10, gl.TextureSide))
	}
	r.Devices = listDevices(opengl.Devices(), r.OpenGL)
	for _, device := range r.Devices {
		a.say("device    " + device.String())
	}
	if a.backends.Shaders == "" {
		return printJSON(a, r)
	}
	if err != nil {
		return err
	}
	renderer, err := backend.Open(backend.GPU, a.backends)
	if err != nil {
		return err
	}
	r.ShaderWarnings = renderer.GL.Warnings()
	renderer.Close()
	a.say("shaders   " + a.backends.Shaders + " compiles")
	return printJSON(a, r)
}
