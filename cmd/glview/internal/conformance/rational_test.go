package conformance

import (
	"cmp"
	"image"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"glview/cmd/glview/internal/backend"
	"glview/compare"
	"glview/cpu"
	"glview/internal/drawlist"
	"glview/internal/trace"
	"glview/scene"
	"glview/texture"
)

const rationalSide = 24

// hardTriangle returns an ordinary triangle, a sliver, a huge one, or one that must be clipped.
// Its vertices need no snapping, so the exact values are those of the triangle as given.
func hardTriangle(random *rand.Rand, kind int) (points [3]scene.Point) {
	number := func(low, high float64) float64 { return math.Round((low+random.Float64()*(high-low))*256) / 256 }
	reach := []float64{rationalSide, 3000, 2e5, 1e6}[kind%4]
	for i := range points {
		points[i] = scene.Point{X: number(-reach/4, reach), Y: number(-reach/4, reach)}
	}
	if kind%4 >= 2 {
		points = [3]scene.Point{{X: number(-reach, -9), Y: -reach}, {X: reach, Y: number(-99, 99)}, {X: number(-reach, -9), Y: reach}}
	}
	if kind%4 == 1 { // A hair thick, along a row of sample centres.
		points = [3]scene.Point{{X: -reach, Y: 7.5 - number(0.004, 0.05)}, {X: reach, Y: 7.5}, {X: number(0, 9), Y: 7.5 + number(0.004, 0.1)}}
	}
	return points
}

// exactly returns the mean of three values at a pixel's centre, each by its barycentric weight over its w.
func exactly(t *scene.Triangle, values [3]float64, x, y int) float64 {
	rat := func(f float64) *big.Rat { return new(big.Rat).SetFloat64(f) }
	sum, weights := new(big.Rat), new(big.Rat)
	for i, value := range values {
		at := scene.Point{X: float64(x) + 0.5, Y: float64(y) + 0.5}
		p, q := t.Points[(i+1)%3].Sub(at), t.Points[(i+2)%3].Sub(at)
		weight := new(big.Rat).Sub(new(big.Rat).Mul(rat(p.X), rat(q.Y)), new(big.Rat).Mul(rat(p.Y), rat(q.X)))
		weight.Quo(weight, rat(cmp.Or(t.Ws[i], 1)))
		weights.Add(weights, weight)
		sum.Add(sum, weight.Mul(weight, rat(value)))
	}
	mean, _ := sum.Quo(sum, weights).Float64()
	return mean
}

// deepWs returns three w with a ratio of 1,000.
func deepWs(random *rand.Rand) [3]float64 {
	ws := [3]float64{1000, 1, math.Pow(1000, random.Float64())}
	random.Shuffle(3, func(i, j int) { ws[i], ws[j] = ws[j], ws[i] })
	return ws
}

func sceneOf(t *scene.Triangle) *scene.Scene {
	return &scene.Scene{Width: rationalSide, Height: rationalSide, Children: []scene.Node{t}}
}

func TestColourIsWithinOneLevelOfExact(t *testing.T) {
	onAllThree(t, func(t *testing.T, r compare.Renderer) {
		random, covered := rand.New(rand.NewPCG(6, 0)), [4]int{}
		for i := range 48 {
			reds := [3]float64{random.Float64(), float64(i % 2), random.Float64()}
			triangle := &scene.Triangle{Points: hardTriangle(random, i), Colors: [3][3]float64{{reds[0]}, {reds[1]}, {reds[2]}}}
			if i >= 24 {
				triangle.Ws = deepWs(random)
			}
			s := sceneOf(triangle)
			picture := draw(t, r, s, s.Size(), scene.Options{Samples: 1})
			for p := range rationalSide * rationalSide {
				if got := picture.RGBAAt(p%rationalSide, p/rationalSide); got.A != 0 {
					want := 255 * exactly(triangle, reds, p%rationalSide, p/rationalSide)
					if covered[i%4]++; math.Abs(float64(got.R)-want) > 0.51 {
						t.Fatalf("triangle %d, pixel %d: %d, want %.3f", i, p, got.R, want)
					}
				}
			}
		}
		if min(covered[0], covered[1], covered[2], covered[3]) < 50 {
			t.Errorf("too few samples of some kind were covered: %v", covered)
		}
	})
}

// The picture cannot show uv so finely, so this reads the traces. The cpu back end is held to the same bytes elsewhere.
func TestUVIsNearlyExact(t *testing.T) {
	for _, c := range []uvCase{
		{name: "affine", width: 16384, reach: 3, most: 1.0 / 256},
		{name: "in depth", width: 16384, reach: 32, most: 1.0 / 64, inDepth: true},
		{name: "in depth and far", width: 512, reach: 1000, most: 1.0 / 64, inDepth: true},
	} {
		t.Run(c.name+" on reference", func(t *testing.T) {
			c.expectExact(t, func(list *drawlist.List, at image.Point) (trace.Pixel, error) {
				return cpu.Reference{}.Trace(list, at), nil
			})
		})
		t.Run(c.name+" on gpu", func(t *testing.T) { c.expectExact(t, open(t, backend.GPU, "").GL.Trace) })
	}
}

// A uvCase has a texture's width, how far u goes from 0, and the error allowed, in texels.
type uvCase struct {
	name               string
	width, reach, most float64
	inDepth            bool
}

func (c uvCase) expectExact(t *testing.T, tracePixel func(*drawlist.List, image.Point) (trace.Pixel, error)) {
	tex, err := texture.New(image.NewGray(image.Rect(0, 0, int(c.width), 1)))
	if err != nil {
		t.Fatal(err)
	}
	random, covered := rand.New(rand.NewPCG(7, 0)), [4]int{}
	for i := range 160 {
		triangle := &scene.Triangle{Points: hardTriangle(random, i), Texture: tex}
		if c.inDepth {
			triangle.Ws, triangle.Wrap = deepWs(random), texture.WrapRepeat
		}
		var us [3]float64
		for v := range us {
			us[v] = (2*random.Float64() - 1) * c.reach
			triangle.UVs[v].X = us[v]
		}
		list, err := new(drawlist.Builder).Build(sceneOf(triangle), image.Pt(rationalSide, rationalSide), scene.Options{Samples: 1, Level: texture.LevelZero})
		if err != nil {
			t.Fatal(err)
		}
		at := image.Pt(random.IntN(12), 7)
		history, err := tracePixel(list, at)
		if err != nil {
			t.Fatal(err)
		}
		for _, sample := range history.Samples {
			want := c.width * exactly(triangle, us, at.X, at.Y)
			off := float64(sample.Texels[0][0])/256 - want
			if c.inDepth {
				off = math.Remainder(float64(sample.Taps[0].Texels[0][0])/256-want, c.width)
			}
			covered[i%4]++
			if math.Abs(off) > c.most {
				t.Fatalf("triangle %d: u is %.5f texels from %.5f", i, off, want)
			}
		}
	}
	if min(covered[0], covered[1], covered[2], covered[3]) < 3 {
		t.Errorf("too few samples of some kind were covered: %v", covered)
	}
}
