//go:build cgo

package viewer

import (
	"image"
	"io"
	"slices"
	"time"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/figure"
	"glview/cmd/glview/internal/imagefile"
	"glview/internal/geom"
	"glview/internal/opengl"
	"glview/scene"
)

// screen holds the objects of the window's own context.
type screen struct {
	programs    opengl.Programs
	vertexArray uint32
	reader      uint32 // a framebuffer, to read the painter's textures through
	cards       []opengl.Texture
}

// cover runs the current fragment shader over a viewport.
func cover(vertexArray *uint32, viewport image.Rectangle) {
	if *vertexArray == 0 {
		gl.GenVertexArrays(1, vertexArray)
	}
	gl.BindVertexArray(*vertexArray)
	gl.Viewport(int32(viewport.Min.X), int32(viewport.Min.Y), int32(viewport.Dx()), int32(viewport.Dy()))
	gl.DrawArrays(gl.TRIANGLES, 0, 3)
}

// flipped converts an area of the window to OpenGL's coordinates, in which y points up.
func (g geometry) flipped(area image.Rectangle) image.Rectangle {
	return image.Rect(area.Min.X, g.size.Y-area.Max.Y, area.Max.X, g.size.Y-area.Min.Y)
}

func setVector(name string, x, y, z, w float64) {
	gl.Uniform4f(opengl.Uniform(name), float32(x), float32(y), float32(z), float32(w))
}

func (w *window) present() error {
	cards := w.cards()
	gl.BindFramebuffer(gl.FRAMEBUFFER, 0)
	red, green, blue, _ := figure.Panel.RGBA()
	gl.ClearColor(float32(red)/0xFFFF, float32(green)/0xFFFF, float32(blue)/0xFFFF, 1)
	gl.Clear(gl.COLOR_BUFFER_BIT)
	for _, p := range w.panes() {
		if err := w.drawPane(p); err != nil {
			return err
		}
	}
	if err := w.drawCards(cards); err != nil {
		return err
	}
	if w.wantScreenshot {
		w.wantScreenshot = false
		w.saveScreenshot()
		return w.present()
	}
	w.glfw.SwapBuffers()
	if title := w.titleText(); title != w.title {
		w.title = title
		gl.Finish() // The title must not run ahead of the picture.
		w.glfw.SetTitle(title)
	}
	return nil
}

func (w *window) drawPane(p pane) error {
	f := w.shown
	if f.scene == nil {
		return nil
	}
	variant := "DIFFERENCE 0"
	if p.content == theDifference {
		variant = "DIFFERENCE 1"
	}
	if err := w.screen.programs.Use(variant, "hw/cover.vert", "window/pane.frag"); err != nil {
		return err
	}
	opengl.Sample("left", 0, f.canvas.pictures[leftSide].ID)
	opengl.Sample("right", 1, f.canvas.pictures[rightSide].ID)
	opengl.Sample("counts", 2, f.canvas.counts.ID)
	viewport, toPicture := w.geometry.flipped(p.area), w.toPicture()
	divide := map[content]float64{leftSide: 1, bothSides: w.divide}[p.content] * float64(p.area.Dx())
	exists := map[bool]float64{true: 1}
	paper := geom.Box{Max: scene.Point{X: f.scene.Width, Y: f.scene.Height}}.Transform(f.view)
	setVector("placement", float64(viewport.Min.X), float64(viewport.Max.Y), toPicture[2], toPicture[5])
	setVector("view", toPicture[0], divide, exists[f.sides[leftSide].drawn], exists[f.sides[rightSide].drawn])
	setVector("paper", paper.Min.X, paper.Min.Y, paper.Max.X, paper.Max.Y)
	const ringRadius = 9
	pixel, marked := w.focus()
	setVector("focus", float64(pixel.X)+0.5, float64(pixel.Y)+0.5, exists[marked]*ringRadius*w.geometry.scale, 0)
	cover(&w.screen.vertexArray, viewport)
	return nil
}

// focus returns the pixel that the inspector or the explanation is about, and whether either is open.
func (w *window) focus() (image.Point, bool) {
	if w.inspecting && !w.probe.pinned {
		return w.pixelUnderPointer(), true
	}
	return w.probe.pixel, w.probe.explaining
}

// drawCards draws each image at its own bounds.
func (w *window) drawCards(cards []*image.RGBA) error {
	s := &w.screen
	if err := s.programs.Use("", "hw/cover.vert", "window/card.frag"); err != nil {
		return err
	}
	for i, card := range slices.DeleteFunc(cards, func(card *image.RGBA) bool { return card == nil || card.Rect.Empty() }) {
		if i == len(s.cards) {
			s.cards = append(s.cards, opengl.Texture{})
		}
		if err := s.cards[i].Write(card); err != nil {
			return err
		}
		viewport := w.geometry.flipped(card.Rect)
		opengl.Sample("card", 0, s.cards[i].ID)
		setVector("placement", float64(viewport.Min.X), float64(viewport.Max.Y), 0, 0)
		cover(&s.vertexArray, viewport)
	}
	return nil
}

// readAround fetches a few pixels of a picture. Those outside it stay transparent.
func (s *screen) readAround(picture *opengl.Texture, area image.Rectangle) *image.RGBA {
	pixels := image.NewRGBA(area)
	if inside := area.Intersect(image.Rectangle{Max: picture.Size}); !inside.Empty() {
		if s.reader == 0 {
			gl.GenFramebuffers(1, &s.reader)
		}
		gl.BindFramebuffer(gl.FRAMEBUFFER, s.reader)
		gl.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, picture.ID, 0)
		opengl.ReadPixels(pixels.SubImage(inside).(*image.RGBA), inside.Min)
		gl.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, 0, 0)
	}
	return pixels
}

func (w *window) saveScreenshot() {
	upsideDown := image.NewRGBA(image.Rectangle{Max: w.geometry.size})
	opengl.ReadPixels(upsideDown, image.Point{})
	shot := image.NewRGBA(upsideDown.Rect)
	for y := range shot.Rect.Max.Y {
		copy(shot.Pix[y*shot.Stride:][:shot.Stride], upsideDown.Pix[(shot.Rect.Max.Y-1-y)*shot.Stride:])
	}
	for i := 3; i < len(shot.Pix); i += 4 {
		shot.Pix[i] = 255
	}
	name, err := atomicfile.WriteNew(time.Now().Format("glview-20060102-150405.png"), func(file io.Writer) error {
		return imagefile.Encode(file, shot)
	})
	if w.notice = "saved " + name; err != nil {
		w.notice = "no screenshot: " + err.Error()
	}
	w.tell(w.notice)
}
