package conformance

import (
	"image"
	"image/color"
	"math/rand/v2"
	"path/filepath"
	"testing"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/onefile"
	"glview/compare"
	"glview/internal/drawlist"
	"glview/internal/stopwatch"
	"glview/internal/svgwriter"
	"glview/internal/testenv"
	"glview/scene"
	"glview/texture"
)

// expectMultisampling fails unless hw leaves a mode's samples to the driver.
// Otherwise it would take their positions from our own table, and agree with any table.
func expectMultisampling(t *testing.T, hardware *backend.Backend, s *scene.Scene, o scene.Options) {
	t.Helper()
	list, err := new(drawlist.Builder).Build(s, s.Size(), o)
	if err != nil {
		t.Fatal(err)
	}
	var watch stopwatch.Watch
	watch.Start()
	if _, err := hardware.GL.Time(list, &watch); err != nil {
		t.Fatal(err)
	}
	if last := watch.Stages[len(watch.Stages)-1].Name; last != "driver's MSAA" {
		t.Fatalf("%s does not have our %d sample positions: hw drew with %q", hardware.Driver(), o.Samples, last)
	}
}

func TestTheFourSamplePatternCoversWhatTheDriversMSAADoes(t *testing.T) {
	t.Parallel()
	const side = 64
	reference, hardware := open(t, backend.Reference, ""), open(t, backend.Hardware, "")
	o := scene.Options{Samples: 4, Pattern: scene.PatternStandard, Shading: scene.ShadingPixel, Background: color.Black}
	random := rand.New(rand.NewPCG(15, 0))
	// Every driver keeps sixteenths of a pixel. Many such edges run through a sample, and test the top-left rule too.
	corner := func() scene.Point {
		return scene.Point{X: float64(random.IntN(16*side)) / 16, Y: float64(random.IntN(16*side)) / 16}
	}
	for round := range 60 {
		// A sample adds 63 to a channel of its pixel, so the resolve has nothing to round.
		s := &scene.Scene{Width: side, Height: side}
		for _, paint := range []scene.Color{{R: 252, A: 255}, {G: 252, A: 255}, {B: 252, A: 255}} {
			s.Children = append(s.Children, &scene.Shape{Path: scene.Polygon(corner(), corner(), corner()), Paint: paint})
		}
		if round == 0 {
			expectMultisampling(t, hardware, s, o)
		}
		if d, err := compare.Renderers(reference, hardware, s, s.Size(), o); err != nil || !d.Same() {
			t.Errorf("round %d: %v, %v", round, d, err)
		}
	}
}

func TestAClipCutsTheDriversPixelsBetweenSamples(t *testing.T) {
	t.Parallel()
	s := parse(t, `<svg width="16" height="16"><rect width="16" height="16"/>
		<svg x="1.25" y="2.5" width="9.5" height="7.25"><path d="M-1-1h13l-2 10-5-3-6 3z" fill="#fc0000"/></svg>
		<svg x="13.25" y="1.25" width="0.5" height="12.5"><path d="M-2-1h5l-3 15z" fill="#00fc00"/></svg></svg>`)
	o := scene.Options{Pattern: scene.PatternStandard}
	if d, err := compare.Renderers(open(t, backend.Reference, ""), open(t, backend.Hardware, ""), s, s.Size(), o); err != nil || !d.Same() {
		t.Error(d, err)
	}
}

// Verify's suite has few modes in depth, and none for the starter.
func TestFloatRasterizersFollowTheRulesInDepth(t *testing.T) {
	t.Parallel()
	sources, err := input.Find([]string{"example:room"}, nil)
	if err != nil {
		t.Fatal(err)
	}
	room, size := load(t, sources[0]), image.Pt(97, 97) // At 96, samples lie exactly on the seams of the corner grid.
	tiles := parse(t, `<svg width="96" height="96"><texture texid="t" wrap="mirror" filename="`+rampURL()+`"/>
		<textri texid="t" points="0 0 96 3 2 90" uvs="-2 -1 3 -2 0 4" ws="1 3 2"/>
		<colortri points="96 96 90 8 6 93" colors="1 0 0 1 0 1 0 1 0 0 1 1" ws="1 9 3"/></svg>`)
	starter := testenv.Save(t, filepath.Join(t.TempDir(), "mine.comp"), string(onefile.Starter()))
	backends := []*backend.Backend{open(t, backend.Hardware, ""), open(t, backend.GPU, starter)}
	for _, o := range []scene.Options{
		{Samples: 1}, {Samples: 1, Affine: true}, {Samples: 9, Shading: scene.ShadingPixel, Anisotropy: 4},
		{Samples: 1, Grid: texture.GridCorner, Anisotropy: 16},
		{Pattern: scene.PatternStandard}, {Pattern: scene.PatternStandard, Anisotropy: 8},
		{Pattern: scene.PatternStandard, Shading: scene.ShadingPixel}, {Pattern: scene.PatternStandard, Samples: 8},
	} {
		for _, s := range []*scene.Scene{room, tiles} {
			want := draw(t, open(t, backend.Reference, ""), s, size, o)
			for _, b := range backends {
				const tolerance, share = 12, 200
				d, err := compare.Images(want, draw(t, b, s, size, o), tolerance)
				if err != nil || d.Pixels*share > size.X*size.Y {
					t.Errorf("%s on %s with %+v: %v, %v", s.Name, b.Name, o, d, err)
				}
			}
		}
	}
}

// rampURL is a texture that looks different under every reflection.
func rampURL() string {
	ramp := image.NewNRGBA(image.Rect(0, 0, 7, 5))
	for y := range 5 {
		for x := range 7 {
			ramp.SetNRGBA(x, y, color.NRGBA{uint8(40 * x), uint8(60 * y), 0, 255})
		}
	}
	return svgwriter.ImageURL(ramp)
}
