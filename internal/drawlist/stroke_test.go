package drawlist_test

// The regions here follow from how SVG 2 defines the shape of a stroke.

import (
	"math"
	"testing"

	"glview/scene"
)

func stroked(path scene.Path, pen scene.Stroke) *scene.Shape {
	return &scene.Shape{Path: path, Paint: scene.Color{A: 255}, Stroke: &pen}
}

func closed(path scene.Path) scene.Path {
	path.Close()
	return path
}

func TestJoins(t *testing.T) {
	// The path turns a right angle at (30, 30), so its miter is √2 times as long as the stroke is wide.
	const radius = 12
	legs, miter := union(box(4, 18, 30, 42), box(18, 30, 42, 60)), box(30, 18, 42, 30)
	cutAt := func(distance float64) region {
		return intersection(miter, func(x, y float64) bool { return ((x-30)+(30-y))/math.Sqrt2 < distance })
	}
	bevel := cutAt(radius / math.Sqrt2)
	for name, c := range map[string]struct {
		join  scene.Join
		limit float64
		want  region
	}{
		"miter":                       {scene.JoinMiter, 0, miter},
		"round":                       {scene.JoinRound, 0, disc(30, 30, radius)},
		"bevel":                       {scene.JoinBevel, 0, bevel},
		"miter within its limit":      {scene.JoinMiter, 1.42, miter},
		"miter over its limit":        {scene.JoinMiter, 1.41, bevel},
		"miter-clip within its limit": {scene.JoinMiterClip, 1.42, miter},
		"miter-clip over its limit":   {scene.JoinMiterClip, 1.1, cutAt(1.1 * radius)},
	} {
		t.Run(name, func(t *testing.T) {
			pen := scene.Stroke{Width: 2 * radius, Join: c.join, MiterLimit: c.limit}
			expectRegion(t, stroked(polyline(4, 30, 30, 30, 30, 60), pen), union(legs, c.want))
			expectRegion(t, stroked(polyline(30, 60, 30, 30, 4, 30), pen), union(legs, c.want))
		})
	}
}

// A miter is 1/sin(θ/2) times the width, which passes 4 at θ = 28.96°.
func TestTheMiterLimitIsFourByDefault(t *testing.T) {
	for degrees, want := range map[float64]bool{29.1: true, 28.8: false} {
		spread := 30 * math.Tan(degrees/2*math.Pi/180)
		picture := pictureOf(t, stroked(polyline(0, 32.5-spread, 30, 32.5, 0, 32.5+spread), scene.Stroke{Width: 10}))
		if hasTip := picture.RGBAAt(48, 32).A != 0; hasTip != want {
			t.Errorf("at %g°: a tip is %v, want %v", degrees, hasTip, want)
		}
	}
}

func TestCaps(t *testing.T) {
	line, dot := polyline(20, 30, 44, 30), polyline(20, 40, 20, 40)
	for name, c := range map[string]struct {
		path scene.Path
		cap  scene.Cap
		want region
	}{
		"butt":                {line, scene.CapButt, box(20, 20, 44, 40)},
		"square":              {line, scene.CapSquare, box(10, 20, 54, 40)},
		"round":               {line, scene.CapRound, union(box(20, 20, 44, 40), disc(20, 30, 10), disc(44, 30, 10))},
		"butt of no length":   {dot, scene.CapButt, union()},
		"square of no length": {dot, scene.CapSquare, box(10, 30, 30, 50)},
		"round of no length":  {dot, scene.CapRound, disc(20, 40, 10)},
		"a lone move":         {polyline(20, 30), scene.CapRound, union()},
	} {
		t.Run(name, func(t *testing.T) { expectRegion(t, stroked(c.path, scene.Stroke{Width: 20, Cap: c.cap}), c.want) })
	}
}

func TestOnlyAClosedPathIsJoinedAtItsStart(t *testing.T) {
	sides := union(box(10, 6, 54, 14), box(46, 6, 54, 54), box(6, 46, 54, 54), box(6, 10, 14, 54))
	pen := scene.Stroke{Width: 8}
	expectRegion(t, stroked(polyline(10, 10, 50, 10, 50, 50, 10, 50, 10, 10), pen), sides)
	expectRegion(t, stroked(closed(polyline(10, 10, 50, 10, 50, 50, 10, 50)), pen), union(sides, box(6, 6, 10, 10)))
}

func TestThePenIsTransformedUnlessNonScaling(t *testing.T) {
	for nonScaling, want := range map[bool]region{false: box(24, 10, 36, 50), true: box(28, 10, 32, 50)} {
		line := stroked(polyline(10, 10, 10, 50), scene.Stroke{Width: 4, NonScaling: nonScaling})
		expectRegion(t, &scene.Group{Transform: scene.Scale(3, 1), Children: []scene.Node{line}}, want)
	}
}

func TestDashes(t *testing.T) {
	// along takes the distances at which each dash starts and ends.
	along := func(distances ...float64) region {
		var dashes []region
		for i := 0; i < len(distances); i += 2 {
			dashes = append(dashes, box(10+distances[i], 28, 10+distances[i+1], 32))
		}
		return union(dashes...)
	}
	for name, c := range map[string]struct {
		pen  scene.Stroke
		want region
	}{
		"dash and gap":          {scene.Stroke{Dashes: []float64{10, 6}}, along(0, 10, 16, 26, 32, 40)},
		"an odd list, twice":    {scene.Stroke{Dashes: []float64{8, 4, 2}}, along(0, 8, 12, 14, 22, 26, 28, 36)},
		"an offset":             {scene.Stroke{Dashes: []float64{10, 6}, DashOffset: 4}, along(0, 6, 12, 22, 28, 38)},
		"a negative offset":     {scene.Stroke{Dashes: []float64{10, 6}, DashOffset: -4}, along(4, 14, 20, 30, 36, 40)},
		"an offset of periods":  {scene.Stroke{Dashes: []float64{10, 6}, DashOffset: 164}, along(0, 6, 12, 22, 28, 38)},
		"a sum of zero":         {scene.Stroke{Dashes: []float64{0, 0}}, along(0, 40)},
		"a negative length":     {scene.Stroke{Dashes: []float64{10, -6}}, along(0, 40)},
		"each dash has caps":    {scene.Stroke{Dashes: []float64{10, 12}, Cap: scene.CapSquare}, along(-2, 12, 20, 34)},
		"dashes of zero length": {scene.Stroke{Dashes: []float64{0, 15}, Cap: scene.CapRound}, union(disc(10, 30, 2), disc(25, 30, 2), disc(40, 30, 2))},
	} {
		t.Run(name, func(t *testing.T) {
			c.pen.Width = 4
			expectRegion(t, stroked(polyline(10, 30, 50, 30), c.pen), c.want)
		})
	}
}

func TestDashesAlongLongerPaths(t *testing.T) {
	twoLines := polyline(10, 10, 50, 10)
	twoLines.MoveTo(scene.Point{X: 10, Y: 30})
	twoLines.LineTo(scene.Point{X: 50, Y: 30})
	for name, c := range map[string]struct {
		path scene.Path
		want region
	}{
		"a dash turns a corner":     {polyline(10, 10, 30, 10, 30, 60), union(box(10, 8, 32, 12), box(28, 8, 32, 20), box(28, 40, 32, 60))},
		"each subpath starts anew":  {twoLines, union(box(10, 8, 40, 12), box(10, 28, 40, 32))},
		"what is unseen counts too": {polyline(-1010, 10, 64, 10), union(box(0, 8, 20, 12), box(40, 8, 64, 12))},
	} {
		t.Run(name, func(t *testing.T) {
			expectRegion(t, stroked(c.path, scene.Stroke{Width: 4, Dashes: []float64{30, 20}}), c.want)
		})
	}
}
