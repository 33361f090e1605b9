package viewer

import (
	"image"
	"image/color"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/internal/opengl"
	"glview/internal/testenv"
	"glview/internal/testenv/gltest"
	"glview/scene"
)

var red, blue, white = color.RGBA{255, 0, 0, 255}, color.RGBA{0, 0, 255, 255}, color.RGBA{255, 255, 255, 255}

// halves is red left of x = 50 and blue right of it, with a slanted edge near the bottom.
const halves = `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100">
<rect width="50" height="100" fill="red"/><rect x="50" width="50" height="100" fill="blue"/>
<polygon id="slant" points="0,100 100,100 100,83" fill="white"/></svg>`

func save(t *testing.T, name, content string) string {
	return testenv.Save(t, filepath.Join(t.TempDir(), name), content)
}

// A user drives a session that has no display.
type user struct {
	*testing.T
	*offscreen
	terminal strings.Builder
}

// open starts with the CPU on both sides, and the examples if there are no paths.
func open(t *testing.T, change func(*Config), paths ...string) *user {
	t.Helper()
	u := &user{T: t}
	c := Config{Sides: [2]Side{{Backend: backend.CPU}, {Backend: backend.CPU}}, Output: &u.terminal, Messages: &u.terminal}
	var err error
	if c.Items, c.Sides[1].Image, _, err = Gather(paths, nil); err != nil {
		t.Fatal(err)
	}
	if len(c.Items) == 0 {
		c.Items = Scenes(input.Examples())
	}
	if change != nil {
		change(&c)
	}
	if u.offscreen, err = newOffscreen(c); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(u.close)
	u.settle()
	return u
}

func needGL(t testing.TB) {
	t.Helper()
	context, err := opengl.Open()
	gltest.Opened(t, err)
	context.Close()
}

func quiet(c Config) Config {
	c.Output, c.Messages = io.Discard, io.Discard
	return c
}

// keys presses each key, and waits for what comes of it.
func (u *user) keys(keys string) {
	for key := range strings.FieldsSeq(keys) {
		u.press(key)
		u.settle()
	}
}

func (u *user) spot(name string) (ui.Hotspot, bool) {
	for _, h := range slices.Backward(u.screen.Hotspots()) {
		if h.Name == name && !h.Area.Empty() {
			return h, true
		}
	}
	return ui.Hotspot{}, false
}

// click clicks on the controls of some names, in turn.
func (u *user) click(names ...string) {
	u.Helper()
	for _, name := range names {
		h, found := u.spot(name)
		if !found {
			u.Fatalf("there is no control %q", name)
		}
		u.drag(ui.Middle(h.Area), ui.Middle(h.Area))
	}
}

func (u *user) drag(from, to scene.Point) {
	u.pointerMoved(from)
	u.buttonPressed()
	u.pointerMoved(to)
	u.buttonReleased()
	u.settle()
}

// place returns where a point of the scene is in the window, in one of the panes.
func (u *user) place(pane int, x, y float64) scene.Point {
	f := &u.frame
	return f.Placement(f.Panes[pane], u.state.Lens).Mul(u.state.Camera.View(f.Document.Scene, f.Mount.Picture)).Apply(scene.Point{X: x, Y: y})
}

func (u *user) sees(want color.RGBA, at scene.Point) {
	u.Helper()
	if got := u.compose().RGBAAt(int(at.X), int(at.Y)); got != want {
		u.Errorf("at %v is %v, want %v", at, got, want)
	}
}

// count returns how many pixels of an area of the window have a colour.
func (u *user) count(area image.Rectangle, want color.Color) (count int) {
	picture, wanted := u.compose(), color.RGBAModel.Convert(want)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if picture.RGBAAt(x, y) == wanted {
				count++
			}
		}
	}
	return count
}

func (u *user) titled(pattern string) {
	u.Helper()
	if title := u.frame.Title(); !regexp.MustCompile(pattern + "$").MatchString(title) {
		u.Fatalf("the title is %q, want %q\n%s", title, pattern, &u.terminal)
	}
}

// until waits for a title, as after a file was saved. The deadline only ends a test that has already failed.
func (u *user) until(pattern string) {
	u.Helper()
	deadline := time.After(2 * time.Minute)
	for u.update(time.Now()); !regexp.MustCompile(pattern + "$").MatchString(u.frame.Title()); u.update(time.Now()) {
		select {
		case <-u.woken:
		case <-deadline:
			u.titled(pattern)
		}
	}
}
