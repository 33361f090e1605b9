package viewer

import (
	"image"
	"image/color"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/figure"
	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/onefile"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/compare"
	"glview/cpu"
	"glview/internal/testenv"
	"glview/internal/testenv/gltest"
	"glview/scene"
	"glview/scene/svg"
)

// draw saves a square picture of a scene.
func draw(t *testing.T, path, content string, side, samples int) string {
	t.Helper()
	document, err := svg.Read(strings.NewReader(content), "scene", svg.Options{})
	if err != nil {
		t.Fatal(err)
	}
	picture, err := backend.Draw(cpu.New(), document.Scene, image.Pt(side, side), scene.Options{Samples: samples})
	if err == nil {
		err = imagefile.Save(path, picture)
	}
	if err != nil {
		t.Fatal(err)
	}
	return path
}

func TestALabelBelongsToThePictureUnderIt(t *testing.T) {
	u := open(t, nil)
	u.keys("5")
	u.press("1")
	for u.update(time.Now()); ; u.update(time.Now()) {
		for _, side := range u.frame.Sides {
			if side.Picture != nil && side.Picture.Item != u.state.Item() || !side.Finished() && strings.Contains(u.frame.Title(), "identical") {
				t.Fatalf("%q stands over %+v", u.frame.Title(), side)
			}
		}
		if u.frame.Settled {
			break
		}
		<-u.woken
	}
	u.press("-")
	u.update(time.Now())
	if left := u.frame.Sides[state.Left]; left.Picture.Options().Samples == 16 && !strings.Contains(u.frame.Title(), "16 samples") {
		t.Errorf("%q stands over the picture at 16 samples", u.frame.Title())
	}
}

func TestABadFileKeepsTheLastPictureAndStopsNoOther(t *testing.T) {
	path := save(t, "scene.svg", halves)
	u := open(t, nil, path, "gone.svg", "example:triangle")
	testenv.Save(t, path, "<svg>\n<rect")
	u.until("stale")
	u.sees(blue, u.place(0, 80, 70))
	if want := path + ":2:"; strings.Count(u.terminal.String(), want) != 1 {
		t.Errorf("the terminal has not one error at %s: %s", want, &u.terminal)
	}
	testenv.Save(t, path, halves)
	u.until("identical")
	u.keys("2")
	u.titled("not compared")
	u.keys("3")
	u.titled("identical")
}

func TestATextureIsReloaded(t *testing.T) {
	path := save(t, "scene.svg", `<svg width="100" height="100"><image href="t.png" width="100" height="100"/></svg>`)
	paint := func(fill string) {
		draw(t, filepath.Join(filepath.Dir(path), "t.png"), `<svg width="2" height="2"><rect width="2" height="2" fill="`+fill+`"/></svg>`, 2, 1)
	}
	paint("blue")
	u := open(t, nil, path)
	u.keys("X")
	paint("red")
	u.until("pixels differ")
	u.sees(red, u.place(1, 50, 50))
}

func TestTwoImagesAreComparedAndOneBitIsEasyToFind(t *testing.T) {
	dir := t.TempDir()
	const lined = `<svg width="1500" height="1500"><rect width="1500" height="1500" fill="#fff"/><rect x="701" width="1" height="1500"/></svg>`
	a := draw(t, filepath.Join(dir, "a.png"), lined, 1500, 1)
	b := draw(t, filepath.Join(dir, "b.png"), strings.Replace(lined, "</svg>", `<rect x="33" y="44" width="1" height="1" fill="#fffffe"/></svg>`, 1), 1500, 1)
	u := open(t, nil, a, b)
	u.titled(`a.png and b.png \(1/1\): a.png \| b.png: 1 pixel differs`)

	// Shrunk to fit, the line must grow faint and not vanish, and the one pixel must stay.
	if scale := u.state.Lens.ScaleIn(u.frame.Mount); scale > 0.25 {
		t.Fatalf("the scale is %v", scale)
	}
	row := image.Rect(0, 0, u.frame.Panes[0].Area.Dx(), 1).Add(ui.Floor(u.place(0, 0, 750)))
	if faint := row.Dx() - u.count(row, white); faint != 1 {
		t.Errorf("the line is %d pixels wide", faint)
	}
	if area := u.frame.Panes[2].Area; u.count(ui.Pixel(ui.Floor(u.place(2, 33, 44))).Inset(-2), figure.ErrorColor(4.0/255)) != 1 || u.count(area, ui.Bad) == 0 {
		t.Error("the pixel, or the ring around it, is missing")
	}
	u.keys("N")
	if u.state.Probe.Pixel != image.Pt(33, 44) {
		t.Errorf("N went to %v", u.state.Probe.Pixel)
	}
}

func TestFoldersOfImagesPairWithScenesAndAreJudged(t *testing.T) {
	scenes, pictures := t.TempDir(), t.TempDir()
	const triangle = `<svg width="60" height="60"><rect width="60" height="60" fill="#fff"/><polygon points="5.2,7.1 50.3,11.4 20.6,52.7" fill="#f00"/></svg>`
	for _, name := range []string{"a", "b"} {
		testenv.Save(t, filepath.Join(scenes, name+".svg"), triangle)
	}
	draw(t, filepath.Join(pictures, "a.png"), triangle, 60, 4)
	draw(t, filepath.Join(pictures, "b.png"), strings.Replace(triangle, "#f00", "#00f", 1), 60, 4)
	u := open(t, nil, scenes, pictures)
	u.titled(`a.svg \(1/2\): 16 samples \| a.png: \d+ pixels differ; check: identical`)
	u.keys("- -")
	u.titled(`: identical; check: identical`)
	u.keys("→")
	u.titled(`b.png: .* check: wrong: channel-order`)
	u.sees(compare.ClassWrong.Color(), u.place(2, 25, 20))
	u.keys("J")
	u.sees(figure.ErrorColor(1), u.place(2, 25, 20))

	if err := os.Rename(filepath.Join(pictures, "b.png"), filepath.Join(pictures, "c.png")); err != nil {
		t.Fatal(err)
	}
	if items, _, unpaired, err := Gather([]string{pictures, scenes}, nil); len(items) != 1 || len(unpaired) != 2 || err != nil {
		t.Errorf("%d items, and %q left out: %v", len(items), unpaired, err)
	}
	if _, _, _, err := Gather([]string{scenes, "x.png", "y.png"}, nil); err == nil {
		t.Error("images that belong to no scene were dropped in silence")
	}
}

func TestTheGainSpreadsSmallErrors(t *testing.T) {
	dir := t.TempDir()
	grey := func(name, fill string) string {
		return draw(t, filepath.Join(dir, name), `<svg width="9" height="9"><rect width="9" height="9" fill="`+fill+`"/></svg>`, 9, 1)
	}
	u := open(t, nil, grey("a.png", "#808080"), grey("b.png", "#808088"))
	u.sees(figure.ErrorColor(4*8/255.0), u.place(2, 4.4, 4.4))
	u.click("More gain")
	u.sees(figure.ErrorColor(8*8/255.0), u.place(2, 4.4, 4.4))
}

func withShaders(path string) func(*Config) {
	return func(c *Config) {
		c.Size, c.Sides[1].Backend, c.Backends = image.Pt(700, 400), backend.GPU, backend.Config{Shaders: path, Timeout: time.Minute}
	}
}

func TestEditedShadersAreReloadedAndExplained(t *testing.T) {
	needGL(t)
	shaders := gltest.Shaders(t)
	u := open(t, withShaders(shaders), save(t, "halves.svg", halves))
	u.titled("identical")
	gltest.EditShader(t, shaders, "resolve.glsl", `#include "blend.glsl"`, "#include \"blend.glsl\"\nint broken = nothing;")
	u.until("stale")
	if want := filepath.Join(shaders, "resolve.glsl") + ":4: "; !strings.Contains(u.terminal.String(), want) {
		t.Errorf("the error is not at %s: %s", want, &u.terminal)
	}
	gltest.EditShader(t, shaders, "resolve.glsl", " + count / 2u", "")
	u.until(`\d+ pixels differ`)
	u.keys("N")
	if !strings.Contains(u.terminal.String(), "First divergence: resolve") {
		t.Errorf("the stage is not named: %s", &u.terminal)
	}

	// With a fault in coverage, some row of the tables differs. It is in sight, and no pane lies over it.
	gltest.EditShader(t, shaders, "resolve.glsl", "", "")
	u.until("identical")
	gltest.EditShader(t, shaders, "coverage.glsl", "index * STEP + STEP / 2", "index * STEP")
	u.until(`\d+ pixels differ`)
	u.keys("N")
	if inspector := u.frame.Inspector; u.count(inspector, ui.Alarmed) == 0 || inspector.Overlaps(u.frame.Panes[1].Area) {
		t.Errorf("no row that differs is in sight:\n%s", &u.terminal)
	}
}

func TestEachSideShowsItsOwnSamples(t *testing.T) {
	needGL(t)
	shader := save(t, "mine.comp", strings.Replace(string(onefile.Starter()), "pixel, sum /", "pixel, sum.bgra /", 1))
	u := open(t, withShaders(shader), save(t, "halves.svg", halves))
	u.titled("check: wrong: channel-order")
	u.pointerMoved(u.place(0, 20, 20))
	u.scrolled(10, true)
	u.settle()
	for which, want := range []color.RGBA{red, blue} {
		var got []color.RGBA
		u.frame.Sides[which].Closeup.EachSample(u.state.Probe.Pixel, func(_ scene.Point, c color.RGBA) { got = append(got, c) })
		if len(got) != 16 || got[5] != want {
			t.Errorf("side %d has the samples %v", which, got)
		}
	}
}

func TestManyReloadsAndResizesLeakNothing(t *testing.T) {
	u := open(t, nil, "example:floor")
	run := func(times int) (heap uint64, goroutines int) {
		for i := range times {
			u.resize(image.Pt(300+i%50, 200+i%25), 1)
			u.keys("R")
			u.titled("identical")
		}
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return stats.HeapAlloc, runtime.NumGoroutine()
	}
	heapBefore, goroutinesBefore := run(50)
	// The texture alone is 256 KiB, so keeping each would show as 50 MiB.
	if heap, goroutines := run(200); heap > heapBefore+4<<20 || goroutines > goroutinesBefore+10 {
		t.Errorf("the heap went from %d to %d bytes, and goroutines from %d to %d", heapBefore, heap, goroutinesBefore, goroutines)
	}
}

func TestWhatABackEndCannotDrawIsNoError(t *testing.T) {
	needGL(t)
	u := open(t, func(c *Config) { c.Size, c.Sides[1].Backend = image.Pt(700, 400), backend.Hardware }, "example:dusk")
	u.titled("not compared")
	if u.count(u.frame.Panes[1].Area, ui.Bad) > 0 || !strings.Contains(u.terminal.String(), "cannot draw gradients") {
		t.Errorf("the pane has an error, or the terminal no reason: %s", &u.terminal)
	}
}
