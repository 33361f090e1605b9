package conformance

import (
	"image"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/suite"
	"glview/cmd/glview/internal/verify"
	"glview/compare"
	"glview/internal/testenv"
	"glview/scene"
)

func TestTheCourseScenesMatchTheirImages(t *testing.T) {
	t.Parallel()
	onAllThree(t, func(t *testing.T, r compare.Renderer) {
		worst := 0
		for _, source := range courseScenes(t) {
			want := testenv.PNG(t, testenv.Data(t, "course/expected/"+source.Relative+".png"))
			d, err := compare.Images(draw(t, r, load(t, source), image.Pt(1024, 1024), scene.Options{}), want, 2)
			if worst = max(worst, d.Pixels); err != nil || d.Pixels*1000 > 1024*1024 {
				t.Errorf("%s: %v, %v", source.Relative, d, err)
			}
		}
		t.Logf("at most %d pixels differ", worst)
	})
}

func TestDrawingsLookAsLibrsvgDrawsThem(t *testing.T) {
	t.Parallel()
	rsvg, b := testenv.Program(t, "rsvg-convert"), open(t, backend.CPU, "")
	for _, source := range slices.Concat(outside(t, "art"), outside(t, "alpha")) {
		s, file := load(t, source), filepath.Join(t.TempDir(), "rsvg.png")
		size := backend.SizeFor(s, image.Pt(0, 2*s.Size().Y))
		if output, err := exec.Command(rsvg, "-w", strconv.Itoa(size.X), "-h", strconv.Itoa(size.Y), "-o", file, source.Path).CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
		if !testenv.SuitePasses(draw(t, b, s, size, scene.Options{}), testenv.PNG(t, file)) {
			t.Errorf("%s differs", source.Name)
		}
	}
}

func TestOpaqueTrianglesCoverWhatOpenGLsOwnDo(t *testing.T) {
	t.Parallel()
	random, triangles := rand.New(rand.NewPCG(8, 0)), &scene.Scene{Width: 256, Height: 256}
	for i := range 600 {
		at, reach := scene.Point{X: 256 * random.Float64(), Y: 256 * random.Float64()}, []float64{4, 30, 90}[i%3]
		corner := func() scene.Point {
			return at.Add(scene.Point{X: random.NormFloat64(), Y: random.NormFloat64()}.Mul(reach / 3))
		}
		paint := scene.Color{R: uint8(i * 37), G: uint8(i * 101), B: uint8(i), A: 255}
		triangles.Children = append(triangles.Children, &scene.Shape{Path: scene.Polygon(corner(), corner(), corner()), Paint: paint})
	}
	t.Run("built in", func(t *testing.T) { expectHardwareAgrees(t, triangles, load(t, input.Examples()[1])) })
	t.Run("course", func(t *testing.T) {
		var scenes []*scene.Scene
		for _, source := range courseScenes(t) {
			if slices.Contains([]string{"test4", "02_degenerate_square2", "robot", "triangle6"}, filepath.Base(source.Relative)) && filepath.Dir(source.Relative) != "texmap" {
				scenes = append(scenes, load(t, source))
			}
		}
		expectHardwareAgrees(t, scenes...)
	})
}

func expectHardwareAgrees(t *testing.T, scenes ...*scene.Scene) {
	t.Helper()
	reference, hardware := open(t, backend.Reference, ""), open(t, backend.Hardware, "")
	for _, s := range scenes {
		d, err := compare.Renderers(reference, hardware, s, image.Pt(512, 512), scene.Options{Samples: 1})
		t.Logf("%s: %v", s.Name, d)
		if err != nil || d.Pixels*1000 >= 512*512 {
			t.Errorf("%s: %v, %v", s.Name, d, err)
		}
	}
}

func TestTheHardwareIsWithinItsToleranceOrRefuses(t *testing.T) {
	t.Parallel()
	v := verify.Verifier{Backend: open(t, backend.Hardware, "")}
	report := v.NewReport()
	for _, c := range suite.BuiltIn() {
		result := v.Check(c)
		if report.Add(result); result.Status != verify.Passed && result.Status != verify.Refused {
			t.Error(result)
		}
	}
	if report.Passed < 14 || report.Refused < 4 {
		t.Error(report.Summary())
	}
}
