package tessellate

import (
	"image"
	"image/color"
	"math/rand/v2"
	"testing"

	"glview/cpu"
	"glview/internal/drawlist"
	"glview/internal/geom"
	"glview/scene"
)

// covering counts the triangles that hold a point. None of the tests' points lies on an edge.
func covering(triangles []Triangle, p scene.Point) (count int) {
	for _, t := range triangles {
		a, b, c := t[0].Sub(p), t[1].Sub(p), t[2].Sub(p)
		ab, bc, ca := geom.Cross(a, b), geom.Cross(b, c), geom.Cross(c, a)
		if min(ab, bc, ca) > 0 || max(ab, bc, ca) < 0 {
			count++
		}
	}
	return count
}

// windingAt also says whether an edge passes so close that rounding a crossing may have moved it past p.
func windingAt(edges []drawlist.Edge, p scene.Point, slack float64) (winding int, unsure bool) {
	for _, e := range edges {
		from, to := Position(e.From).Sub(p), Position(e.To).Sub(p)
		side, span := geom.Cross(from, to), to.Sub(from)
		unsure = unsure || side*side < slack*slack*geom.Dot(span, span)
		switch {
		case from.Y < 0 && to.Y > 0 && side < 0:
			winding++
		case to.Y < 0 && from.Y > 0 && side > 0:
			winding--
		}
	}
	return winding, unsure
}

// randomContours has its vertices on a lattice. A coarse one makes edges overlap, touch, and cross many at a point.
func randomContours(r *rand.Rand, cells, side int32) (edges []drawlist.Edge) {
	for range 1 + r.IntN(3) {
		corners := make([]point, 3+r.IntN(12))
		for i := range corners {
			corners[i] = point{X: r.Int32N(cells+1) * (side / cells), Y: r.Int32N(cells+1) * (side / cells)}
		}
		for i, from := range corners {
			edges = append(edges, drawlist.Edge{From: from, To: corners[(i+1)%len(corners)]})
		}
	}
	return edges
}

func TestTrianglesCoverWhatIsFilledOnceAndNothingElse(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := range 600 {
		side, cells := []int32{4096, 1 << 26, 64}[i/8%3], []int32{2, 4, 16, 64}[i/2%4]
		op := drawlist.Op{Kind: drawlist.FillPath, EvenOdd: i%2 == 0}
		list := &drawlist.List{Edges: randomContours(r, cells, side)}
		op.EdgeCount = int32(len(list.Edges))
		triangles, err := Op(list, &op)
		if err != nil {
			t.Fatal(list.Edges, err)
		}
		for range 200 {
			p := scene.Point{X: r.Float64(), Y: r.Float64()}.Mul(float64(side))
			winding, unsure := windingAt(list.Edges, p, 3)
			filled := winding != 0 && (!op.EvenOdd || winding%2 != 0)
			if got := covering(triangles, p); got > 1 || !unsure && filled != (got == 1) {
				t.Fatalf("%d triangles at %v, where the winding number is %d, in %v", got, p, winding, list.Edges)
			}
		}
	}
}

func TestASimplePolygonKeepsItsVerticesAndItsOrientation(t *testing.T) {
	corners := []point{{X: 0, Y: 0}, {X: 40, Y: 30}, {X: 90, Y: 0}, {X: 90, Y: 50}, {X: 90, Y: 100}, {X: 50, Y: 60}, {X: 0, Y: 100}}
	for _, sign := range []int64{1, -1} {
		var edges []drawlist.Edge
		for i, from := range corners {
			edges = append(edges, drawlist.Edge{From: from, To: corners[(i+len(corners)+int(sign))%len(corners)]})
		}
		triangles, err := Polygon(edges, false)
		if err != nil || len(triangles) != len(corners)-2 {
			t.Fatal(triangles, err)
		}
		for _, c := range triangles {
			if (drawlist.Edge{From: c[0], To: c[1]}).Side(c[2])*sign <= 0 {
				t.Errorf("%v runs the wrong way", c)
			}
		}
	}
}

func TestHairlinesAndCutShapesTakeTheReferencesPixels(t *testing.T) {
	const side = 12
	r := rand.New(rand.NewPCG(3, 4))
	at := func() point { return point{X: r.Int32N(80)*64 - 1000, Y: r.Int32N(80)*64 - 1001} }
	for i := range 400 {
		a, b, c := at(), at(), at()
		if b.X < a.X {
			a, b = b, a
		}
		op := drawlist.Op{Kind: drawlist.Hairline, EdgeCount: 1, Color: color.RGBA{A: 255}, Cut: true, Bounds: drawlist.Box{X0: 1, Y0: 2, X1: 9, Y1: side}}
		if i%2 == 0 {
			op.Kind, op.EdgeCount = drawlist.FillTriangle, 3
		}
		list := &drawlist.List{
			Size: image.Pt(side, side), Sampling: drawlist.Sampling{N: 1}, Ops: []drawlist.Op{op}, Edges: []drawlist.Edge{{From: a, To: b}, {From: b, To: c}, {From: c, To: a}},
		}
		triangles, err := Op(list, &op)
		if err != nil {
			t.Fatal(err)
		}
		for pixel := range side * side {
			x, y := pixel%side, pixel/side
			want := len(cpu.Reference{}.Trace(list, image.Pt(x, y)).Samples)
			// The nudge settles ties as the top-left rule does.
			if got := covering(triangles, scene.Point{X: float64(x*256+128) + 1e-4, Y: float64(y*256+128) + 1e-8}); got != want {
				t.Fatalf("%d triangles at %d,%d, want %d, for %v", got, x, y, want, list.EdgesOf(&op))
			}
		}
	}
}
