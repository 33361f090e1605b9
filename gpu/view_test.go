//go:build cgo

package gpu

import (
	"image"
	"os"
	"path/filepath"
	"testing"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/scene"
)

// row is four squares of side 24, each with something that the others lack.
func row(t *testing.T) (s *scene.Scene, views []scene.Options) {
	s = star(2501) // In few pixels, it crowds a bin.
	s.Width = 96
	colors := &scene.Triangle{Points: [3]scene.Point{{X: 74, Y: 2}, {X: 94, Y: 2}, {X: 80, Y: 20}}}
	s.Children = append(s.Children, veil(t, rectangle(26, 2, 46, 22)), veil(t, rectangle(50, 2, 70, 22)), colors)
	for _, x := range []float64{36, 60, 84, 36, 12} {
		views = append(views, scene.Options{Samples: 1, Zoom: 4, Center: &scene.Point{X: x, Y: 12}})
	}
	return s, views
}

func expectNothingPrepared(t *testing.T, seen tally) {
	t.Helper()
	if seen.calls[opengl.CompileCall]+seen.calls[opengl.TexelUploadCall]+len(seen.dispatchesOf("pyramid.comp")) > 0 {
		t.Errorf("a change of view compiled or uploaded: %v", seen.calls)
	}
}

func TestAMovingViewCompilesAndUploadsNothing(t *testing.T) {
	r := open(t, Config{})
	s, views := row(t)
	draw := func(views ...scene.Options) {
		for _, o := range views {
			list, err := new(drawlist.Builder).Build(s, image.Pt(24, 24), o)
			if err != nil {
				t.Fatal(err)
			}
			list.TakeInventory(s, o)
			list.Inventory.Moving = true
			if _, err := r.Draw(list, nil); err != nil {
				t.Fatal(err)
			}
		}
	}
	if first := tallyOf(func() { draw(views[0]) }); first.calls[opengl.CompileCall] == 0 || first.calls[opengl.TexelUploadCall] == 0 {
		t.Errorf("the first view took only %v", first.calls)
	}
	expectNothingPrepared(t, tallyOf(func() { draw(views[1:]...) }))
}

func TestRenderPreparesForWhatIsOutOfView(t *testing.T) {
	s, views := row(t)
	s.Children[0] = star(5).Children[0]
	for _, first := range []scene.Options{{Samples: 1}, views[len(views)-1]} {
		r := open(t, Config{})
		mustRender(t, r, s, image.Pt(24, 24), first)
		expectNothingPrepared(t, tallyOf(func() {
			for _, o := range views {
				expectSame(t, r, s, image.Pt(24, 24), o)
			}
		}))
	}
}

func TestASecondRendererTakesItsProgramsFromTheCache(t *testing.T) {
	dir := t.TempDir()
	t.Setenv(opengl.CacheVariable, dir)
	compiles := func() int {
		seen := tallyOf(func() { expectSame(t, open(t, Config{}), star(5), image.Pt(24, 24), scene.Options{Samples: 1}) })
		return seen.calls[opengl.CompileCall]
	}
	all := compiles()
	files, _ := filepath.Glob(filepath.Join(dir, "*"))
	if len(files) == 0 && !driverKeepsBinaries(t) {
		t.Skip("this driver has no format for program binaries")
	}
	if again := compiles(); again != 0 || len(files) != all {
		t.Fatalf("of %d programs, %d were kept, and %d compiled again", all, len(files), again)
	}
	content, _ := os.ReadFile(files[0])
	content[len(content)/2]++
	if os.WriteFile(files[0], content, 0o666) != nil || os.Truncate(files[1], 3) != nil {
		t.Fatal("cannot damage the cache")
	}
	if damaged, mended := compiles(), compiles(); damaged != 2 || mended != 0 {
		t.Errorf("with two damaged files, %d programs were compiled, and then %d", damaged, mended)
	}
	t.Setenv(opengl.CacheVariable, "off")
	if off := compiles(); off != all {
		t.Errorf("with the cache off, %d of %d programs were compiled", off, all)
	}
}

func driverKeepsBinaries(t *testing.T) bool {
	var formats int32
	_ = open(t, Config{}).context.Do(func() error {
		gl.GetIntegerv(gl.NUM_PROGRAM_BINARY_FORMATS, &formats)
		return nil
	})
	return formats > 0
}
