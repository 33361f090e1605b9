package viewer

import (
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/internal/testenv"
	"glview/scene"
)

func TestKeysChangeModesAndScenes(t *testing.T) {
	u := open(t, nil, "example:room", "example:robot")
	u.titled(`room \(1/2\): 16 samples, bilinear, level linear: identical`)
	u.keys("- - P L G")
	u.titled(`: 4 samples, nearest, level zero, grid corner: identical`)
	u.keys("M = O W A A")
	u.titled(`: 8 samples, standard pattern, shading per pixel, affine, nearest, level zero, anisotropy 4, grid corner: identical`)
	u.keys("E E V V V V V V V")
	u.titled(`\| showing taps, .* pixels differ`)
	u.keys("V E → M")
	u.titled(`robot \(2/2\): 4 samples: identical`)
	u.keys("P")
	if !strings.Contains(u.state.Notice, "changes nothing") {
		t.Errorf("a key for a mode that the scene does not use says %q", u.state.Notice)
	}
	u.keys("1 C B")
	u.titled(`room \(1/2\), course: .*`)
	if got := u.frame.Sides[state.Right].Asked.Side.Backend; got != backend.GPU {
		t.Errorf("after B the right side is %s", got)
	}
}

func TestTheMouseSetsEachSide(t *testing.T) {
	u := open(t, nil)
	u.click("robot")
	if _, shown := u.spot("Filter"); shown {
		t.Error("the texel filter is offered for a scene without textures")
	}
	u.click("Samples", "4")
	u.titled(`robot \(3/14\): 4 samples: identical`)
	u.click("Samples", "8 on the right")
	u.titled(`: 4 samples, grid pattern \| 8 samples, standard pattern: [\d,]+ pixels differ`)
	u.click("Left Samples", "8", "floor", "Filter", "nearest on the left", "Right Back end", "Reference")
	u.titled(`: nearest, 8 samples.* \| bilinear, 8 samples.* differ`)
	if got := u.frame.Sides[state.Right].Picture.Side.Backend; got != backend.Reference {
		t.Errorf("the right side was drawn by %s", got)
	}
	before := u.frame.Panes[0].Area.Dx()
	u.click("Side panel")
	if _, shown := u.spot("robot"); shown || u.frame.Panes[0].Area.Dx() <= before {
		t.Error("the panel is not hidden")
	}
}

func TestLayouts(t *testing.T) {
	u := open(t, nil, save(t, "halves.svg", halves))
	u.keys("E E V V V V") // The right side shows overdraw, so that the two can be told apart.
	shows := func(want ...bool) {
		t.Helper()
		for i, p := range u.frame.Panes {
			if got := u.count(p.Area, blue) > 0; len(want) != len(u.frame.Panes) || got != want[i] {
				t.Fatalf("layout %d: pane %d of %d has blue: %v", u.state.Layout, i, len(u.frame.Panes), got)
			}
		}
	}
	shows(true, false, false)
	u.keys("D")
	shows(true, false)
	u.keys("Tab")
	shows(true)
	u.keys("F")
	shows(false)
	u.click("A wipe to drag")
	shows(false)
	u.drag(u.place(0, 50, 20), u.place(0, 70, 20))
	u.sees(blue, u.place(0, 60, 20))
	u.keys("Tab")
	shows(false)
	u.keys("D")
	shows(false)
}

func TestZoomRedrawsAndMagnifyingDoesNot(t *testing.T) {
	u := open(t, nil, save(t, "halves.svg", halves))
	from := u.place(0, 30, 30)
	u.drag(from, from.Add(scene.Point{X: 40}))
	edge := u.place(1, 50, 30)
	u.pointerMoved(edge)
	u.scrolled(50, false) // 104,000 times. The edge stays under the pointer, and sharp.
	u.settle()
	u.sees(red, edge.Sub(scene.Point{X: 2}))
	u.sees(blue, edge.Add(scene.Point{X: 2}))

	u.keys("Space")
	picture := u.frame.Sides[state.Left].Picture
	u.pointerMoved(u.place(0, 49.7, 91.5))
	u.scrolled(11, true)
	u.settle()
	u.drag(u.pointer.at, u.pointer.at.Add(scene.Point{X: 30, Y: 9}))
	if u.state.Lens.Scale != 64 || u.frame.Sides[state.Left].Picture != picture {
		t.Fatalf("at %v the picture was drawn anew", u.state.Lens)
	}
	// Where red and white meet, the pixel is pink, and its samples are each one or the other.
	for pane := range 2 {
		toWindow := u.frame.Placement(u.frame.Panes[pane], u.state.Lens)
		pixel := ui.Floor(u.inPicture(u.frame.Panes[pane], u.place(pane, 49.4, 91)))
		for picture.Pixels.RGBAAt(pixel.X, pixel.Y) == red {
			pixel.Y++
		}
		cell := ui.Snap(ui.Pixel(pixel), toWindow)
		if mean := picture.Pixels.RGBAAt(pixel.X, pixel.Y); mean == red || mean == white || u.count(cell, mean) < 1000 ||
			u.count(cell, red) == 0 || u.count(cell, white) == 0 {
			t.Errorf("pane %d: a pixel of %v shows %d red and %d white", pane, mean, u.count(cell, red), u.count(cell, white))
		}
	}
}

func TestCornersMoveOnBothSidesAndNotInTheFile(t *testing.T) {
	path := save(t, "halves.svg", halves)
	u := open(t, nil, path)
	u.click("Drag corners")
	u.drag(u.place(0, 99.5, 83), u.place(0, 99.5, 10))
	u.sees(white, u.place(0, 90, 50))
	u.sees(white, u.place(1, 90, 50))
	u.titled("identical")
	if content, _ := os.ReadFile(path); string(content) != halves {
		t.Error("the file was changed")
	}
	u.click("Put the corners back")
	u.sees(blue, u.place(1, 90, 50))
}

func TestAFrozenSideKeepsItsPicture(t *testing.T) {
	path := save(t, "halves.svg", halves)
	u := open(t, nil, path)
	u.keys("X -")
	u.titled(`: 16 samples \| 9 samples: \d+ pixels differ`)
	testenv.Save(t, path, strings.Replace(halves, "red", "white", 1))
	u.until(`\d,\d+ pixels differ`)
	u.sees(red, u.place(0, 20, 20))
	u.sees(white, u.place(1, 20, 20))
	u.click("Zoom in")
	u.titled("the views differ")
	u.keys("X")
	u.titled("9 samples: identical")
}

func TestTheInspectorShowsTheRules(t *testing.T) {
	u := open(t, nil, "example:triangle", "example:floor")
	u.keys("Z")
	u.pointerMoved(u.place(0, 240, 290))
	u.settle()
	for _, weight := range u.frame.Rules.Triangle.Weights {
		if weight < 0.32 || weight > 0.35 {
			t.Errorf("the weights at the centroid are %v", u.frame.Rules.Triangle.Weights)
		}
	}
	u.keys("2 A A A A")
	u.pointerMoved(u.place(1, 280, 170))
	u.settle()
	rules := u.frame.Rules
	sum := rules.Triangle.Corrected[0] + rules.Triangle.Corrected[1] + rules.Triangle.Corrected[2]
	// The floor's w is 1 at y = 480, and grows as one over the distance from the horizon at y = 130.
	if w := 350.0 / 40; rules.Triangle.W < 0.95*w || rules.Triangle.W > 1.05*w || sum < 0.99 || sum > 1.01 || len(rules.Lookup.Reads[0].Taps) < 4 {
		t.Errorf("%+v, %+v", rules.Triangle, rules.Lookup.Reads)
	}
	u.click("Stages")
	if !strings.Contains(u.terminal.String(), "<textri> on line 5") {
		t.Errorf("the pixel is not explained: %s", &u.terminal)
	}
}

func TestEveryControlIsInsideASmallWindow(t *testing.T) {
	for _, scale := range []float64{1, 2} {
		u := open(t, func(c *Config) { c.Size, c.UIScale = image.Pt(700*int(scale), 400*int(scale)), scale }, "example:floor", "example:robot")
		u.keys("K E -")
		u.click("Left Samples", "64") // The last of the longest menu.
		u.titled(`64 samples.* \| 16 samples.*`)
		u.pointerMoved(ui.Middle(u.frame.Panel))
		u.scrolled(-100, false)
		u.settle()
		u.click("Read as the course does", "Keys")
		// The card of keys ends before the window does, so its border crosses the middle column twice.
		middle := image.Rect(u.size.X/2, 0, u.size.X/2+1, u.size.Y)
		if border := u.count(middle, ui.Hover); border != 2*int(scale) {
			t.Errorf("at scale %v, %d pixels of the keys' border are in sight", scale, border)
		}
	}
}

// TestAnyInputAtAnySize goes for panics: with every key, in windows down to a few pixels.
func TestAnyInputAtAnySize(t *testing.T) {
	u := open(t, nil, "example:room", "example:lines", "missing.svg")
	keys := strings.Fields("Z T ] ] ] ] ] ] ] ] ] N PgDn V E - K H Esc Tab X → J , Space")
	for i := range 5 * len(keys) {
		u.resize([]image.Point{{1, 1}, {240, 160}, {90, 700}, {700, 60}, {500, 300}}[i%5], 1)
		u.keys(keys[i%len(keys)])
		u.drag(ui.Middle(u.frame.Panes[0].Area), ui.Middle(u.frame.Panes[0].Area).Add(scene.Point{X: float64(i % 2 * 9)}))
		if got := u.compose().Rect.Size(); got != u.size {
			t.Fatalf("the image is %v in a window of %v", got, u.size)
		}
	}
}

func TestDroppedFilesBecomeScenesAndImages(t *testing.T) {
	u, dir := open(t, nil, "example:robot"), t.TempDir()
	testenv.Save(t, filepath.Join(dir, "2.svg"), halves)
	testenv.Save(t, filepath.Join(dir, "10.SVG"), "")
	u.dropped([]string{draw(t, filepath.Join(t.TempDir(), "mine.png"), halves, 100, 16), dir})
	u.settle()
	u.titled(`2.svg \(2/3\): 16 samples \| mine.png: identical; check: identical`)
	u.keys("B")
	u.titled(`: 16 samples: identical`)
}
