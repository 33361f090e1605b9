package tessellate

import (
	"image"
	"math"

	"glview/internal/drawlist"
	"glview/scene"
)

// A Triangle is three corners, in the draw list's units.
type Triangle [3]scene.Point

// Op returns triangles that cover, once each, the samples that a drawing op covers.
// An error names what could not be made into triangles.
func Op(list *drawlist.List, op *drawlist.Op) ([]Triangle, error) {
	edges := list.EdgesOf(op)
	var triangles []Triangle
	switch {
	case op.Kind == drawlist.Hairline:
		return Hairline(list, op), nil
	case op.Kind == drawlist.FillBox && (len(edges) == 0 || op.Cut):
		return appendBox(nil, op.Bounds), nil
	case op.Kind == drawlist.FillTriangle:
		triangles = []Triangle{{Position(edges[0].From), Position(edges[1].From), Position(edges[2].From)}}
	default:
		pieces, err := Polygon(edges, op.EvenOdd)
		if err != nil {
			return nil, err
		}
		for _, corners := range pieces {
			triangles = append(triangles, Triangle{Position(corners[0]), Position(corners[1]), Position(corners[2])})
		}
	}
	if op.Cut {
		triangles = Clip(triangles, edges, op.Bounds)
	}
	return triangles, nil
}

// Hairline is Op for a hairline, which cannot fail.
func Hairline(list *drawlist.List, op *drawlist.Op) (triangles []Triangle) {
	for _, run := range hairlineRuns(list.EdgesOf(op)[0], list.Size) {
		triangles = appendBox(triangles, list.SamplesOf(run).Intersect(op.Bounds))
	}
	return triangles
}

func appendBox(triangles []Triangle, b drawlist.Box) []Triangle {
	if b.Empty() {
		return triangles
	}
	corner := func(column, row int32) scene.Point {
		return Position(point{X: column * drawlist.Step, Y: row * drawlist.Step})
	}
	return append(triangles,
		Triangle{corner(b.X0, b.Y0), corner(b.X1, b.Y0), corner(b.X1, b.Y1)},
		Triangle{corner(b.X0, b.Y0), corner(b.X1, b.Y1), corner(b.X0, b.Y1)})
}

// hairlineRuns returns the pixels of rule 4, as runs along the line's major axis. Those far outside the image are left out.
func hairlineRuns(line drawlist.Edge, size image.Point) (runs []image.Rectangle) {
	const pixel = 256 // in a hairline's units
	steep := max(line.To.Y-line.From.Y, line.From.Y-line.To.Y) > line.To.X-line.From.X
	if steep {
		line, size = line.Transposed(), image.Pt(size.Y, size.X)
	}
	span, rise := int(line.To.X-line.From.X), float64(line.To.Y-line.From.Y)
	length, start := max(span, -span), int(line.From.X>>8)
	end := start + span/pixel
	for x := max(min(start, end), 0); x <= min(max(start, end), size.X-1); x++ {
		steps := float64(max(x-start, start-x))
		y := int(math.Floor((float64(line.From.Y) + steps*pixel*rise/float64(max(length, 1))) / pixel))
		if last := len(runs) - 1; last >= 0 && runs[last].Min.Y == y {
			runs[last].Max.X++
		} else {
			runs = append(runs, image.Rect(x, y, x+1, y+1))
		}
	}
	if steep {
		for i, run := range runs {
			runs[i] = image.Rect(run.Min.Y, run.Min.X, run.Max.Y, run.Max.X)
		}
	}
	return runs
}
