package reference

import (
	"image"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"glview/internal/drawlist"
	"glview/scene"
	"glview/texture"
)

const depthSide = 24

// deepTriangle returns an ordinary triangle, a sliver, a huge one, or one that must be clipped, with ratios of w up
// to 1,000. Its vertices need no snapping, so the exact values are those of the triangle as given.
func deepTriangle(random *rand.Rand, kind int) *scene.Triangle {
	number := func(low, high float64) float64 { return math.Round((low+random.Float64()*(high-low))*256) / 256 }
	t, reach := new(scene.Triangle), []float64{depthSide, 3000, 2e5, 1e6}[kind%4]
	switch kind % 4 {
	case 0:
		for i := range t.Points {
			t.Points[i] = scene.Point{X: number(-6, reach), Y: number(-6, reach)}
		}
	case 1:
		t.Points = [3]scene.Point{{X: -reach, Y: 7.5 - number(0.004, 0.05)}, {X: reach, Y: 7.5}, {X: number(0, 9), Y: 7.5 + number(0.004, 0.1)}}
	default: // The picture lies at its far corner, where the error is magnified most.
		t.Points = [3]scene.Point{{X: number(-9, -2), Y: number(-9, -2)}, {X: reach, Y: number(-99, 0)}, {X: number(-99, 0), Y: reach}}
	}
	t.Ws = [3]float64{1000, 1, math.Pow(1000, random.Float64())}
	if kind%8 < 2 {
		random.Shuffle(3, func(i, j int) { t.Ws[i], t.Ws[j] = t.Ws[j], t.Ws[i] })
	}
	return t
}

// corrected returns the mean of three values at a point, each weighted by its barycentric weight over its w.
func corrected(t *scene.Triangle, values [3]float64, x, y float64) float64 {
	rat := func(f float64) *big.Rat { return new(big.Rat).SetFloat64(f) }
	sum, weights := new(big.Rat), new(big.Rat)
	for i, value := range values {
		at := scene.Point{X: x, Y: y}
		p, q := t.Points[(i+1)%3].Sub(at), t.Points[(i+2)%3].Sub(at)
		weight := new(big.Rat).Sub(new(big.Rat).Mul(rat(p.X), rat(q.Y)), new(big.Rat).Mul(rat(p.Y), rat(q.X)))
		weights.Add(weights, weight.Quo(weight, rat(t.Ws[i])))
		sum.Add(sum, weight.Mul(weight, rat(value)))
	}
	mean, _ := sum.Quo(sum, weights).Float64()
	return mean
}

// eachCovered visits every fifth pixel that the one op of a list covers, and returns how many there were.
func eachCovered(list *drawlist.List, visit func(column, row int32)) (count int) {
	for row := int32(0); len(list.Ops) > 0 && row < depthSide; row++ {
		for i, column := range coveredColumns(list, &list.Ops[0], row) {
			if (i+int(row))%5 == 0 {
				visit(column, row)
				count++
			}
		}
	}
	return count
}

func blank(t *testing.T, width, height int) *texture.Texture {
	t.Helper()
	tex, err := texture.New(image.NewGray(image.Rect(0, 0, width, height)))
	if err != nil {
		t.Fatal(err)
	}
	return tex
}

func TestColourInDepthIsWithinHalfALevelOfExact(t *testing.T) {
	random, covered := rand.New(rand.NewPCG(1, 0)), [4]int{}
	for i := range 48 {
		triangle, reds := deepTriangle(random, i), [3]float64{random.Float64(), float64(i % 2), random.Float64()}
		triangle.Colors = [3][3]float64{{reds[0]}, {reds[1]}, {reds[2]}}
		picture := draw(t, depthSide, depthSide, scene.Options{}, triangle)
		covered[i%4] += eachCovered(build(t, depthSide, depthSide, scene.Options{}, triangle), func(x, y int32) {
			got, want := picture.RGBAAt(int(x), int(y)).R, 255*corrected(triangle, reds, float64(x)+0.5, float64(y)+0.5)
			if math.Abs(float64(got)-want) > 0.51 {
				t.Fatalf("triangle %d at %d,%d: %d, want %.3f", i, x, y, got, want)
			}
		})
	}
	if min(covered[0], covered[1], covered[2], covered[3]) < 20 {
		t.Errorf("too few samples of some kind were covered: %v", covered)
	}
}

func TestUVInDepthIsWithinA64thOfATexelOfExact(t *testing.T) {
	for _, c := range []struct{ width, reach int }{{16384, 32}, {1024, 1024}, {7, 2048}} {
		random, tex, covered, worst := rand.New(rand.NewPCG(2, 0)), blank(t, c.width, 1), [4]int{}, 0.0
		for i := range 48 {
			triangle := deepTriangle(random, i)
			triangle.Texture, triangle.Wrap = tex, texture.WrapRepeat
			var us [3]float64
			for v := range us {
				us[v] = (2*random.Float64() - 1) * float64(c.reach)
				triangle.UVs[v].X = us[v]
			}
			list := build(t, depthSide, depthSide, scene.Options{Level: texture.LevelZero}, triangle)
			covered[i%4] += eachCovered(list, func(x, y int32) {
				p := newPerspectiveTexture(list, &list.Perspectives[0])
				got := float64(p.positionIn(p.lookupAt(x, y).uv, 0)[0]) / 256
				want := float64(c.width) * corrected(triangle, us, float64(x)+0.5, float64(y)+0.5)
				worst = max(worst, math.Abs(math.Remainder(got-want, float64(c.width))))
			})
		}
		if worst > 1.0/64 || min(covered[0], covered[1], covered[2], covered[3]) < 20 {
			t.Errorf("%+v: off by up to %.5f texels, over %v samples", c, worst, covered)
		}
		t.Logf("%+v: off by up to 1/%.0f texel", c, 1/worst)
	}
}

func TestTheLevelInDepthFollowsTheTrueDerivatives(t *testing.T) {
	random, tex, between := rand.New(rand.NewPCG(3, 0)), blank(t, 2048, 700), 0
	for i := range 64 {
		triangle := deepTriangle(random, i)
		triangle.Texture = tex
		var us, vs [3]float64
		for v := range us {
			us[v], vs[v] = random.Float64()*float64(1+i%5*i), random.Float64()
			triangle.UVs[v] = scene.Point{X: us[v], Y: vs[v]}
		}
		list := build(t, depthSide, depthSide, scene.Options{}, triangle)
		eachCovered(list, func(column, row int32) {
			const nudge = 1.0 / (1 << 24)
			x, y := float64(column)+0.5, float64(row)+0.5
			side := func(dx, dy float64) float64 {
				du, dv := corrected(triangle, us, x+dx, y+dy)-corrected(triangle, us, x, y), corrected(triangle, vs, x+dx, y+dy)-corrected(triangle, vs, x, y)
				return math.Hypot(2048*du, 700*dv) / nudge
			}
			want := min(max(math.Log2(max(side(nudge, 0), side(0, nudge))), 0), 11)
			got := float64(newPerspectiveTexture(list, &list.Perspectives[0]).lookupAt(column, row).level) / oneLevel
			if math.Abs(got-want) > 1.0/64 {
				t.Fatalf("triangle %d at %d,%d: level %.4f, want %.4f", i, column, row, got, want)
			}
			if want > 0 && want < 11 {
				between++
			}
		})
	}
	if between < 500 {
		t.Errorf("only %d samples lay within the pyramid", between)
	}
}

func TestAffineIgnoresWAndEqualWsChangeNothing(t *testing.T) {
	flat := scene.Triangle{Points: [3]scene.Point{{}, {X: 20}, {Y: 20}}, Colors: [3][3]float64{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}
	deep, even := flat, flat
	deep.Ws, even.Ws = [3]float64{1, 5, 2}, [3]float64{7, 7, 7}
	pixels := func(o scene.Options, triangle *scene.Triangle) string {
		return string(draw(t, 20, 20, o, triangle).Pix)
	}
	want := pixels(scene.Options{}, &flat)
	if pixels(scene.Options{Affine: true}, &deep) != want || pixels(scene.Options{}, &even) != want || pixels(scene.Options{}, &deep) == want {
		t.Error("only unequal ws, without Affine, should change the picture")
	}
}
