package conformance

// These tests rest on geometry and exact arithmetic, not on the reference.

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"glview/cmd/glview/internal/input"
	"glview/compare"
	"glview/scene"
	"glview/texture"
)

func expectAll(t *testing.T, picture *image.RGBA, area image.Rectangle, want color.RGBA, what string) {
	t.Helper()
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if got := picture.RGBAAt(x, y); got != want {
				t.Fatalf("%s: pixel %d,%d is %v, want %v", what, x, y, got, want)
			}
		}
	}
}

// mesh tiles more than the canvas with translucent triangles and quadrilaterals, wound both ways.
// Its vertices lie on sample centres, and the outer ones a million units away.
func mesh(n int) *scene.Scene {
	const cells = 9
	random := rand.New(rand.NewPCG(5, uint64(n)))
	var grid [cells + 1][cells + 1]scene.Point
	place := func(i int) float64 {
		if i%cells == 0 {
			return float64(2*i/cells-1) * 1e6
		}
		return float64(4*i) + (float64(random.IntN(n+1))+0.5)/float64(n)
	}
	for j := range grid {
		for i := range grid[j] {
			grid[j][i] = scene.Point{X: place(i), Y: place(j)}
		}
	}
	s := &scene.Scene{Width: 40, Height: 40}
	for j := range cells {
		for i := range cells {
			a, b, c, d := grid[j][i], grid[j][i+1], grid[j+1][i+1], grid[j+1][i]
			pieces := [][][]scene.Point{{{a, b, c, d}}, {{a, b, c}, {a, d, c}}, {{d, b, a}, {b, c, d}}}[random.IntN(3)]
			if i%(cells-1) == 0 || j%(cells-1) == 0 { // The far ones may not be convex.
				pieces = [][]scene.Point{{a, b, c, d}}
			}
			for _, points := range pieces {
				s.Children = append(s.Children, &scene.Shape{Path: scene.Polygon(points...), Paint: scene.Color{R: 255, A: 128}})
			}
		}
	}
	return s
}

func TestATranslucentMeshHasNoSeamAndNoDoubledSample(t *testing.T) {
	onAllThree(t, func(t *testing.T, r compare.Renderer) {
		for n := 1; n <= 4; n++ { // With up to 16 samples, one wrong one changes its pixel.
			s := mesh(n)
			vertex := s.Children[len(s.Children)/2].(*scene.Shape).Path.Points[0]
			for _, o := range []scene.Options{{Samples: n * n}, {Samples: n * n, Zoom: 1e5, Center: &vertex}} {
				picture := draw(t, r, s, s.Size(), o)
				expectAll(t, picture, picture.Rect, color.RGBA{R: 128, A: 128}, fmt.Sprintf("%+v", o))
			}
		}
	})
}

func TestAbuttingShapesHideWhatIsBelow(t *testing.T) {
	sources, _ := input.Find([]string{"example:seams"}, nil)
	s := load(t, sources[0])
	onAllThree(t, func(t *testing.T, r compare.Renderer) {
		picture := draw(t, r, s, image.Pt(200, 200), scene.Options{})
		for i := range 100 * 100 {
			if c := picture.RGBAAt(50+i%100, 50+i/100); c.R != 0 || c.B < 0x8b {
				t.Fatalf("red shows at %d,%d: %v", 50+i%100, 50+i/100, c)
			}
		}
	})
}

func TestATranslucentStrokeDoesNotDarkenWhereItCrossesItself(t *testing.T) {
	s := parse(t, `<svg width="60" height="60"><path fill="none" stroke="#00000080" stroke-width="9" stroke-linejoin="round"
		d="M5 5L55 55V5L5 55C70 0-10 0 55 55"/></svg>`)
	onAllThree(t, func(t *testing.T, r compare.Renderer) {
		picture := draw(t, r, s, s.Size(), scene.Options{})
		expectAll(t, picture, image.Rect(28, 28, 32, 32), color.RGBA{A: 128}, "the crossing")
		for i := 3; i < len(picture.Pix); i += 4 {
			if picture.Pix[i] > 128 {
				t.Fatalf("alpha %d at pixel %d", picture.Pix[i], i/4)
			}
		}
	})
}

func TestPointsHairlinesAndTies(t *testing.T) {
	black := scene.Color{A: 255}
	line := func(x1, y1, x2, y2 float64) scene.Node {
		return &scene.Hairline{Points: []scene.Point{{X: x1, Y: y1}, {X: x2, Y: y2}}, Color: black}
	}
	triangle := &scene.Shape{Path: scene.Polygon(scene.Point{X: 0.5, Y: 0.5}, scene.Point{X: 3.5, Y: 0.5}, scene.Point{X: 0.5, Y: 3.5}), Paint: black}
	onAllThree(t, func(t *testing.T, r compare.Renderer) {
		for _, c := range []struct {
			node    scene.Node
			samples int
			want    string
		}{
			{triangle, 1, "###./##../#.../...."}, // Top and left edges own their samples; the diagonal does not.
			{&scene.Dot{At: scene.Point{X: 2.99, Y: 1}, Color: black}, 9, "..../..#./..../...."},
			{line(3.9, 2.1, 0.5, 0.4), 16, "##../..##/..../...."},
			{line(0.5, 0.5, 3.4, 0.5), 4, "###./..../..../...."}, // A fourth step would pass the end.
			{line(1.5, 3.2, 1.5, 0.4), 1, "..../.#../.#../.#.."},
			{line(0.9, 3.5, 1.8, 0.5), 1, ".#../.#../.#../#..."},
		} {
			picture := draw(t, r, &scene.Scene{Width: 4, Height: 4, Children: []scene.Node{c.node}}, image.Pt(4, 4), scene.Options{Samples: c.samples})
			rows := make([]string, 4)
			for i := range 16 {
				rows[i/4] += map[uint8]string{0: ".", 255: "#"}[picture.Pix[4*i+3]]
			}
			if got := strings.Join(rows, "/"); got != c.want {
				t.Errorf("%+v: %s, want %s", c.node, got, c.want)
			}
		}
	})
}

// board has squares of 2^k texels, so that level k is the last that is black and white.
func board(t *testing.T, k int) *texture.Texture {
	img := image.NewGray(image.Rect(0, 0, 256, 256))
	for i := range img.Pix {
		img.Pix[i] = uint8((i%256>>k + i/256>>k) % 2 * 255)
	}
	tex, err := texture.New(img)
	if err != nil {
		t.Fatal(err)
	}
	return tex
}

// A level too fine would keep the finer board's contrast, and one too coarse would lose the coarser's.
func TestACheckerboardMinifiedByAPowerOfTwoPicksThatLevel(t *testing.T) {
	onAllThree(t, func(t *testing.T, r compare.Renderer) {
		for k := 1; k <= 6; k++ {
			for _, mode := range []texture.LevelMode{texture.LevelNearest, texture.LevelLinear} {
				side := 256 >> k
				minified := func(tex *texture.Texture) *image.RGBA {
					s := &scene.Scene{Width: 1, Height: 1, Children: []scene.Node{&scene.Image{Rect: scene.Rect{Max: scene.Point{X: 1, Y: 1}}, Texture: tex}}}
					return draw(t, r, s, image.Pt(side, side), scene.Options{Samples: 1, Level: mode, Filter: texture.Nearest})
				}
				what := fmt.Sprintf("2^%d, level %v", k, mode)
				expectAll(t, minified(board(t, k-1)), image.Rect(0, 0, side, side), color.RGBA{128, 128, 128, 255}, what)
				sharp := minified(board(t, k))
				for i := range side * side {
					if got := sharp.Pix[4*i]; got != uint8((i%side+i/side)%2*255) {
						t.Fatalf("%s: pixel %d is %d", what, i, got)
					}
				}
			}
		}
	})
}

func TestGradientsFollowTheirGeometry(t *testing.T) {
	ramp := scene.Gradient{Stops: []scene.Stop{{Color: scene.Color{A: 255}}, {Offset: 1, Color: scene.Color{R: 255, A: 255}}}}
	focus, center := scene.Point{X: 14, Y: 17}, scene.Point{X: 20, Y: 20}
	onAllThree(t, func(t *testing.T, r compare.Renderer) {
		for _, c := range []struct {
			paint scene.Paint
			past  func(x, y, t float64) bool // whether a point lies beyond the line or circle at t
		}{
			{&scene.LinearGradient{Gradient: ramp, From: focus, To: scene.Point{X: 34, Y: 27}}, func(x, y, t float64) bool { return (x-14)*20+(y-17)*10 > 500*t }},
			{
				&scene.RadialGradient{Gradient: ramp, Focus: focus, Center: center, FocalRadius: 2, Radius: 18},
				func(x, y, t float64) bool { return math.Hypot(x-14-6*t, y-17-3*t) > 2+16*t },
			},
		} {
			s := &scene.Scene{Width: 40, Height: 40, Children: []scene.Node{&scene.Shape{Path: scene.Rect{Max: scene.Point{X: 40, Y: 40}}.Path(), Paint: c.paint}}}
			picture := draw(t, r, s, s.Size(), scene.Options{Samples: 1})
			for i := range 1600 {
				x, y, red := float64(i%40)+0.5, float64(i/40)+0.5, float64(picture.Pix[4*i])
				if red > 1 && !c.past(x, y, (red-1.01)/255) || red < 254 && c.past(x, y, (red+1.01)/255) {
					t.Fatalf("%T: red is %g at %g,%g", c.paint, red, x, y)
				}
			}
		}
	})
}

func TestAVeryThinStrokeIsAnEvenFaintLine(t *testing.T) {
	for _, y := range []string{"4.3", "4.5", "4.62"} {
		s := parse(t, `<svg width="20" height="9"><path stroke="#000" stroke-width="0.05" d="M0 `+y+`h20"/></svg>`)
		expectAll(t, draw(t, open(t, "cpu", ""), s, s.Size(), scene.Options{}), image.Rect(0, 4, 20, 5), color.RGBA{A: 13}, "at "+y)
	}
}

func TestAnImageAtItsOwnSizeIsCopied(t *testing.T) {
	tex := board(t, 0)
	s := &scene.Scene{Width: 256, Height: 256, Children: []scene.Node{&scene.Image{Rect: scene.Rect{Max: scene.Point{X: 256, Y: 256}}, Texture: tex}}}
	if d, _ := compare.Images(draw(t, open(t, "cpu", ""), s, s.Size(), scene.Options{}), tex.Level(0), 0); !d.Same() {
		t.Error(d)
	}
}
