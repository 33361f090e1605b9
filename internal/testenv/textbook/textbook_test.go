package textbook

import (
	"image"
	"path/filepath"
	"slices"
	"testing"

	"glview/internal/testenv"
)

// A translucent fan shows any sample that is covered twice, or not at all. Its spokes run through samples.
func TestSharedEdgesAreWatertight(t *testing.T) {
	scene, err := Load(testenv.Save(t, filepath.Join(t.TempDir(), "fan.svg"), `<svg width="20" height="20">
		<g fill-opacity="0.5">
			<polygon points="10.5,10.5 2.5,2.5 18.5,2.5"/> <polygon points="10.5,10.5 18.5,17.3 18.5,2.5"/>
			<polygon points="10.5,10.5 18.5,17.3 10.5,18.5"/> <polygon points="10.5,10.5 10.5,18.5 2.5,18.5 2.5,2.5"/>
		</g></svg>`))
	if err != nil {
		t.Fatal(err)
	}
	even := func(o Options) bool {
		o.Width, o.Height, o.Modes = 24, 24, Modes{1, "nearest", "zero", "corner"}
		picture, err := scene.Draw(o)
		if err != nil {
			t.Fatal(err)
		}
		for i := range 12 * 12 {
			if picture.RGBAAt(6+i%12, 6+i/12).R != 128 {
				return false
			}
		}
		return true
	}
	for _, habits := range []Habits{{}, {Ties: BottomRight}, {SnapBits: 4}} {
		if !even(Options{Habits: habits}) {
			t.Errorf("the habits %q leave a seam", habits)
		}
	}
	for _, fault := range []Fault{SeamsGaps, SeamsOverlaps} {
		if even(Options{Habits: Habits{SnapBits: 8}, Faults: []Fault{fault}}) {
			t.Errorf("%v leaves no seam", fault)
		}
	}
}

func TestLines(t *testing.T) {
	for name, c := range map[string]struct {
		walk func(from, to point, plot func(x, y int))
		want []image.Point
	}{
		"dda":          {dda, []image.Point{{0, 0}, {1, 0}, {2, 1}, {3, 1}}},
		"bresenham":    {bresenham, []image.Point{{0, 0}, {1, 1}, {2, 1}, {3, 2}, {4, 2}}},
		"diamond-exit": {diamondExit, []image.Point{{0, 0}, {1, 0}, {2, 1}, {3, 1}}},
	} {
		var got []image.Point
		c.walk(point{0.6, 0.4}, point{4.4, 2.3}, func(x, y int) { got = append(got, image.Pt(x, y)) })
		if !slices.Equal(got, c.want) {
			t.Errorf("%s takes %v, want %v", name, got, c.want)
		}
	}
}
