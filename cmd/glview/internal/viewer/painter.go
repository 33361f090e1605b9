//go:build cgo

package viewer

import (
	"context"
	"fmt"
	"image"
	"slices"
	"strings"
	"time"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/explain"
	"glview/cmd/glview/internal/onefile"
	"glview/compare"
	"glview/cpu"
	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/scene"
	"glview/shaders"
)

// A painter draws frames on a context that shares its textures with the window's.
type painter struct {
	context     *opengl.Context
	programs    opengl.Programs
	vertexArray uint32
	canvases    chan *canvas // those that are free

	files     library
	renderers renderers
	builder   drawlist.Builder
	cpu       *cpu.Renderer
	pixels    *image.RGBA
}

// canvasCount is one on the screen, one waiting for it, and one being drawn.
const canvasCount = 3

// newPainter takes a life whose end stops someone's shaders, wherever they are.
func newPainter(life context.Context, shared *opengl.Context, c Config) *painter {
	p := &painter{
		context: shared, programs: opengl.Programs{Files: shaders.BuiltIn()}, canvases: make(chan *canvas, canvasCount),
		files:     library{reading: c.Reading},
		renderers: renderers{context: shared, config: c.Backends, life: life},
		cpu:       &cpu.Renderer{Threads: c.Backends.Threads, Portable: c.Backends.Portable},
	}
	for range canvasCount {
		p.canvases <- new(canvas)
	}
	return p
}

func (p *painter) paint(r request) *frame {
	f := &frame{request: r, canvas: <-p.canvases, size: r.size}
	images := p.files.load(f)
	if f.scene == nil {
		return f
	}
	view := r.camera
	for _, held := range images {
		if held != nil { // Someone's picture has one size and one view. The window then magnifies pixels.
			f.size, view = held.Rect.Size(), camera{zoom: 1}
		}
	}
	f.view = view.view(f.scene, f.size)
	for i, side := range r.sides {
		var err error
		switch {
		case side.Image == "":
			err = p.drawSide(f, i, view.applyTo(side.Options))
		case images[i] == nil:
			continue
		case images[i].Rect.Size() != f.size:
			err = fmt.Errorf("%s: the two images differ in size", side.Image)
		default:
			err = p.context.Do(func() error { return f.canvas.pictures[i].Write(images[i]) })
		}
		f.sides[i].drawn = f.report(err)
	}
	if !f.report(p.context.Do(func() error { return p.compare(f) })) {
		f.sides = [2]outcome{}
	}
	if r.explaining && r.explainAt.In(image.Rectangle{Max: f.size}) {
		f.report(p.explain(f, view))
	}
	return f
}

// report keeps an error for the banner, and returns whether there was none.
func (f *frame) report(err error) bool {
	if err != nil && !slices.Contains(f.errors, err.Error()) {
		f.errors = append(f.errors, err.Error())
	}
	return err == nil
}

func (p *painter) drawSide(f *frame, side int, o scene.Options) error {
	name := f.request.sides[side].Backend
	switch name {
	case backend.Reference:
		return p.drawThroughMemory(f, side, o, cpu.Reference{})
	case backend.CPU:
		return p.drawThroughMemory(f, side, o, p.cpu)
	}
	renderer, err := p.renderers.get(name, f.request.shaderEdits)
	if renderer == nil {
		return err
	}
	f.sides[side].stale = !f.report(err) || f.sides[side].stale
	for _, warning := range renderer.Warnings() {
		if !slices.Contains(f.warnings, warning) { // Both sides may be the GPU's.
			f.warnings = append(f.warnings, warning)
		}
	}
	if local, ok := renderer.(backend.InProcess); ok {
		return p.drawOnContext(f, side, o, local)
	}
	err = p.drawThroughMemory(f, side, o, renderer)
	p.renderers.giveUpIfHung(name, err)
	return err
}

func (p *painter) drawThroughMemory(f *frame, side int, o scene.Options, renderer compare.Renderer) error {
	if p.pixels == nil || p.pixels.Rect.Size() != f.size {
		p.pixels = image.NewRGBA(image.Rectangle{Max: f.size})
	}
	start := time.Now()
	if err := renderer.Render(p.pixels, f.scene, o); err != nil {
		return err
	}
	f.sides[side].time = time.Since(start)
	return p.context.Do(func() error { return f.canvas.pictures[side].Write(p.pixels) })
}

func (p *painter) drawOnContext(f *frame, side int, o scene.Options, renderer backend.InProcess) error {
	picture, start := &f.canvas.pictures[side], time.Now()
	list, err := p.builder.Build(f.scene, f.size, o)
	if err != nil {
		return err
	}
	drawn, err := renderer.Draw(list, nil)
	if err != nil {
		return err
	}
	f.sides[side].time = time.Since(start)
	return p.context.Do(func() error {
		err := picture.Resize(f.size, gl.RGBA8)
		if err == nil {
			gl.CopyImageSubData(drawn.ID, gl.TEXTURE_2D, 0, 0, 0, 0,
				picture.ID, gl.TEXTURE_2D, 0, 0, 0, 0, int32(f.size.X), int32(f.size.Y), 1)
		}
		return err
	})
}

// compare counts the differing pixels on the GPU, and waits until the other context may use the textures.
func (p *painter) compare(f *frame) error {
	defer gl.Finish()
	if !f.compared() {
		return nil
	}
	counts := &f.canvas.counts
	if err := counts.Resize(f.size.Add(image.Pt(squareSide-1, squareSide-1)).Div(squareSide), gl.RGBA8); err != nil {
		return err
	}
	if err := p.programs.Use("", "hw/cover.vert", "window/difference.frag"); err != nil {
		return err
	}
	opengl.Sample("left", 0, f.canvas.pictures[0].ID)
	opengl.Sample("right", 1, f.canvas.pictures[1].ID)
	counts.Target()
	cover(&p.vertexArray, image.Rectangle{Max: counts.Size})
	squares := image.NewRGBA(image.Rectangle{Max: counts.Size})
	counts.Read(squares, image.Point{})
	f.readCounts(squares)
	return nil
}

// explain traces the side that the GPU draws, or else tells the reference's story for the left one.
func (p *painter) explain(f *frame, view camera) error {
	side, tracer := f.request.sides[0], explain.Tracer(nil)
	for _, s := range f.request.sides {
		if s.Backend != backend.GPU || s.Image != "" || onefile.Is(p.renderers.config.Shaders) {
			continue
		}
		if renderer, _ := p.renderers.get(backend.GPU, f.request.shaderEdits); renderer != nil {
			side, tracer = s, renderer
		}
	}
	list, err := p.builder.Build(f.scene, f.size, view.applyTo(side.Options))
	if err != nil {
		return err
	}
	explanation, err := explain.Pixel(list, f.request.explainAt, tracer)
	if err == nil {
		f.explanation = strings.Split(strings.TrimSpace(explanation.String()), "\n")
	}
	return err
}
