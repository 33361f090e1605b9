package drawlist

import (
	"fmt"
	"image/color"
	"slices"

	"glview/internal/geom"
	"glview/internal/limit"
	"glview/scene"
)

// TileSide is the side of the GPU rasterizer's tiles, in samples.
const TileSide = 32

// Shows lists the views, the picture first.
func Shows() [8]scene.Show {
	return [...]scene.Show{
		scene.ShowPicture, scene.ShowLevel, scene.ShowBarycentric, scene.ShowUV,
		scene.ShowOverdraw, scene.ShowTiles, scene.ShowWireframe, scene.ShowTaps,
	}
}

// CheckShow refuses a view that does not exist.
func CheckShow(show scene.Show) error {
	if shows := Shows(); !slices.Contains(shows[:], show) {
		return fmt.Errorf("cannot show %q: want level, barycentric, uv, overdraw, tiles, wireframe or taps", show)
	}
	return nil
}

// show rewrites the list into a view of one rule. The back ends then draw it like any other,
// so the view shows their own coverage, interpolation and level.
func (b *Builder) show() {
	l, show := &b.list, b.options.Show
	if show == scene.ShowPicture {
		return
	}
	l.Background = viewGround()
	l.ShowLevel, l.ShowTaps, l.ShowUV = show == scene.ShowLevel, show == scene.ShowTaps, show == scene.ShowUV
	switch show {
	case scene.ShowTiles:
		if b.checkWork() { // Counting the ops in each tile is itself work in proportion to their area.
			b.showTiles()
		}
	case scene.ShowWireframe:
		b.showWireframe()
	default:
		for i := range l.Ops {
			b.repaint(&l.Ops[i], show)
		}
	}
	b.finish()
}

func (b *Builder) repaint(op *Op, show scene.Show) {
	l := &b.list
	op.Color = whiteWith(0)
	switch {
	case show == scene.ShowOverdraw:
		op.Paint, op.Color = PaintFlat, overdrawLayer()
	case show == scene.ShowLevel && op.Paint == PaintTexture:
	case (l.ShowLevel || l.ShowTaps || l.ShowUV) && op.Paint == PaintPerspectiveTexture:
	case show == scene.ShowTaps && op.Paint == PaintTexture:
		op.Paint, op.Color = PaintFlat, LevelHues()[0]
	case show == scene.ShowBarycentric && op.Paint.HasPerspective():
		p := &l.Perspectives[op.PaintIndex]
		op.Paint, p.Attributes = PaintPerspectiveColors, [3][3]int64{}
		for corner, overW := range p.OverW {
			p.Attributes[corner][corner] = overW / (RatioOne >> ColorShift) * 255
		}
	case show == scene.ShowUV && op.Paint == PaintTexture:
		op.Paint = PaintColors
		for a, values := range l.Triangles[op.PaintIndex].Attributes {
			for v, value := range values {
				l.Triangles[op.PaintIndex].Attributes[a][v] = int32(int64(value) * ColorOne / UVOne)
			}
		}
	case show == scene.ShowBarycentric && (op.Kind == FillTriangle || op.Paint == PaintColors || op.Paint == PaintTexture):
		weights := Triangle{Attributes: [3][3]int32{{ColorOne, 0, 0}, {0, ColorOne, 0}, {0, 0, ColorOne}}}
		if edges := l.EdgesOf(op); op.Kind == FillTriangle {
			weights.Vertices = [3]Point{edges[0].From, edges[1].From, edges[2].From}
		} else {
			weights.Vertices = l.Triangles[op.PaintIndex].Vertices
		}
		op.Paint, op.PaintIndex = PaintColors, int32(len(l.Triangles))
		l.Triangles = append(l.Triangles, weights)
	default: // The rule has no part in this op.
		op.Paint, op.Color = PaintFlat, premultiply(scene.Color{R: 128, G: 128, B: 128, A: 64})
	}
}

// LevelHues returns the colours that stand for mip levels 0 to 7, and round again:
// red, orange, yellow, green, cyan, blue, violet and pink.
func LevelHues() [8]color.RGBA {
	return [8]color.RGBA{
		{230, 50, 50, 255}, {245, 150, 40, 255}, {240, 225, 60, 255}, {70, 190, 80, 255},
		{60, 205, 215, 255}, {60, 100, 230, 255}, {150, 80, 220, 255}, {240, 140, 200, 255},
	}
}

func viewGround() color.RGBA { return color.RGBA{16, 16, 20, 255} }

func overdrawLayer() color.RGBA { return premultiply(scene.Color{R: 255, G: 190, B: 70, A: 48}) }

// OverdrawColor returns the colour of a sample that count shapes cover, for a legend.
func OverdrawColor(count int) color.RGBA {
	c, layer := viewGround(), overdrawLayer()
	for range count {
		below := fade(c, 255-layer.A)
		c = color.RGBA{layer.R + below.R, layer.G + below.G, layer.B + below.B, 255}
	}
	return c
}

// WireframeColor returns the colour of the wireframe's edges.
func WireframeColor() color.RGBA { return color.RGBA{120, 230, 160, 255} }

func (b *Builder) showWireframe() {
	ink := WireframeColor()
	for i := range len(b.list.Ops) {
		op := &b.list.Ops[i]
		op.Paint, op.Color = PaintFlat, ink
		if op.Kind == Hairline || op.EdgeCount == 0 {
			continue
		}
		b.source, op.Bounds = op.Source, Box{}
		for _, e := range b.list.EdgesOf(op) {
			if b.withinLimits() {
				b.hairline(b.toPixels(e.From.float()), b.toPixels(e.To.float()), ink)
			}
		}
	}
}

func (p Point) float() scene.Point { return scene.Point{X: float64(p.X), Y: float64(p.Y)} }

// showTiles colours each tile by the number of ops that reach it: in each row of tiles,
// those from an op's leftmost edge to its rightmost.
func (b *Builder) showTiles() {
	l, side := &b.list, int32(TileSide)
	tiles := func(samples int32) int32 { return (samples + side - 1) / side }
	for int(tiles(l.Samples().X1))*int(tiles(l.Samples().Y1)) > limit.Primitives {
		side *= 2
	}
	columns := tiles(l.Samples().X1)
	counts := make([]int32, columns*tiles(l.Samples().Y1))
	for i := range l.Ops {
		op := &l.Ops[i]
		for row := op.Bounds.Y0 / side; row < tiles(op.Bounds.Y1); row++ {
			span := b.reach(op, op.Bounds.Intersect(Box{0, row * side, columns * side, (row + 1) * side}))
			for column := span.X0 / side; !span.Empty() && column < tiles(span.X1); column++ {
				counts[row*columns+column]++
			}
		}
	}
	l.Ops, b.scissor, b.source = l.Ops[:0], l.Samples(), nil
	for i, count := range counts {
		if x, y := int32(i)%columns*side, int32(i)/columns*side; count > 0 {
			b.add(Op{Kind: FillBox, Color: TileColor(count)}, Box{x, y, x + side, y + side})
		}
	}
}

// reach narrows a band of an op's bounds to the columns that its edges span there.
func (b *Builder) reach(op *Op, band Box) Box {
	if op.Kind == FillBox {
		return band
	}
	units := 1.0
	if op.Kind == Hairline {
		units = float64(b.list.N)
	}
	rows := band.area()
	rows.Min.X, rows.Max.X = -farthest, farthest
	span := geom.BoxAround()
	for _, e := range b.list.EdgesOf(op) {
		from, to := e.From.float().Mul(units), e.To.float().Mul(units)
		if enter, leave := clipLine(from, to, rows); enter <= leave {
			ends := geom.BoxAround(geom.Lerp(from, to, enter), geom.Lerp(from, to, leave))
			span.Min.X, span.Max.X = min(span.Min.X, ends.Min.X), max(span.Max.X, ends.Max.X)
		}
	}
	column := func(x float64) int32 { return int32(clamp(x/Step, -1, Guard/Step)) }
	return band.Intersect(Box{column(span.Min.X), band.Y0, column(span.Max.X) + 1, band.Y1})
}

// TileColor runs from blue at 1 through purple, red and orange to white at 256, one colour for each doubling.
func TileColor(count int32) color.RGBA {
	ramp := [...]color.RGBA{
		{30, 40, 110, 255}, {70, 45, 150, 255}, {125, 45, 155, 255}, {180, 50, 130, 255}, {220, 70, 85, 255},
		{245, 115, 45, 255}, {252, 170, 40, 255}, {250, 225, 100, 255}, {255, 255, 255, 255},
	}
	step := 0
	for ; count > 1 && step < len(ramp)-1; count /= 2 {
		step++
	}
	return ramp[step]
}
