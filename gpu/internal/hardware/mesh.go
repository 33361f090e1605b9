//go:build cgo

package hardware

import (
	"fmt"
	"image/color"
	"math"

	"glview/internal/drawlist"
	"glview/internal/tessellate"
	"glview/texture"
)

// A vertex is x, y, a colour, and three floats whose meaning is the fragment shader's.
const vertexWords = 6

// A mesh is the draw list as the driver's triangles, in as few draw calls as keep its order.
type mesh struct {
	list        *drawlist.List
	words       []int32
	calls       []drawCall
	usesStencil bool
}

// A drawCall is some triangles that share their state.
type drawCall struct {
	drawState
	first, count int32
	blends       bool
}

type drawState struct {
	shader      string
	texture     *texture.Texture
	filter      texture.Filter
	scissor     drawlist.Box
	windingMask uint32 // not 0 for a shape that needs the stencil
}

func (m *mesh) build(list *drawlist.List) error {
	m.list, m.words, m.calls, m.usesStencil = list, m.words[:0], m.calls[:0], false
	for i := range list.Ops {
		op := &list.Ops[i]
		if what := tessellate.Obstacle(list, op); what != "" {
			return drawlist.ErrorAt(list.Name, op.Source, fmt.Errorf("%w %s", ErrUnsupported, what))
		}
		m.add(op)
	}
	return nil
}

func (m *mesh) add(op *drawlist.Op) {
	call := drawCall{drawState: drawState{shader: "hw/color.frag"}, first: int32(len(m.words) / vertexWords), blends: op.Color.A != 255}
	if op.Paint == drawlist.PaintTexture {
		t := &m.list.Triangles[op.PaintIndex]
		call.shader, call.texture, call.filter = "hw/texture.frag", m.list.Textures[t.Texture], t.Filter
		call.blends = call.blends || !call.texture.Opaque()
		if readsCornerLevels(m.list) {
			call.shader = "hw/corner.frag"
		}
	}
	if op.Cut && op.Kind != drawlist.FillBox {
		call.scissor = op.Bounds
	}
	switch edges := m.list.EdgesOf(op); {
	case op.Kind == drawlist.PushLayer:
		return
	case op.Kind == drawlist.FillBox:
		m.addBox(op)
	case op.Kind == drawlist.Hairline:
		if m.list.N > 1 {
			call.shader, call.blends = "hw/hairline.frag", true
		}
		m.addHairline(edges[0], op.Color)
	case op.Kind == drawlist.FillTriangle || op.Paint != drawlist.PaintFlat || isConvex(edges):
		m.addFan(op, edges)
	default:
		m.addFan(op, edges)
		m.addBox(op)
		call.windingMask, m.usesStencil = 0xFF, true
		if op.EvenOdd {
			call.windingMask = 1
		}
	}
	call.count = int32(len(m.words)/vertexWords) - call.first
	last := len(m.calls) - 1
	// The hairline shader draws plain colours too, and outlined shapes would otherwise switch at every one.
	if last >= 0 && m.calls[last].shader == "hw/hairline.frag" && call.shader == "hw/color.frag" {
		call.shader = m.calls[last].shader
	}
	if last >= 0 && m.calls[last].drawState == call.drawState && call.windingMask == 0 {
		m.calls[last].count += call.count
		m.calls[last].blends = m.calls[last].blends || call.blends
	} else {
		m.calls = append(m.calls, call)
	}
}

// readsCornerLevels reports whether the corner grid needs a shader. For level zero alone, moving the vertices' uvs does.
func readsCornerLevels(list *drawlist.List) bool {
	return list.Grid == texture.GridCorner && list.Level != texture.LevelZero
}

// isConvex reports whether edges make one contour that turns one way and goes round once.
func isConvex(edges []drawlist.Edge) bool {
	var left, right bool
	reversals, rising := 0, int32(0)
	for i, e := range edges {
		next := edges[(i+1)%len(edges)]
		if next.From != e.To {
			return false
		}
		turn := e.Side(next.To)
		left, right = left || turn < 0, right || turn > 0
		if rise := e.To.Y - e.From.Y; rise != 0 {
			if rising != 0 && rise < 0 != (rising < 0) {
				reversals++
			}
			rising = rise
		}
	}
	return left != right && reversals <= 2
}

// addFan joins each edge to the first vertex of its contour.
func (m *mesh) addFan(op *drawlist.Op, edges []drawlist.Edge) {
	hub := edges[0].From
	for i, e := range edges {
		if i > 0 && edges[i-1].To == hub {
			hub = e.From
		}
		if e.From != hub && e.To != hub {
			m.addCorners(op, hub, e.From, e.To)
		}
	}
}

func (m *mesh) addBox(op *drawlist.Op) {
	b := op.Bounds
	corner := func(column, row int32) drawlist.Point {
		return drawlist.Point{X: column * drawlist.Step, Y: row * drawlist.Step}
	}
	m.addCorners(op, corner(b.X0, b.Y0), corner(b.X1, b.Y0), corner(b.X1, b.Y1), corner(b.X0, b.Y0), corner(b.X1, b.Y1), corner(b.X0, b.Y1))
}

func (m *mesh) addCorners(op *drawlist.Op, corners ...drawlist.Point) {
	for _, p := range corners {
		if op.Paint == drawlist.PaintFlat {
			m.addVertex(p, op.Color, [3]float64{})
			continue
		}
		t, opacity := &m.list.Triangles[op.PaintIndex], float64(op.Color.A)/255
		values := tessellate.AttributesAt(t, tessellate.Position(p))
		if op.Paint == drawlist.PaintColors {
			channel := func(value float64) uint8 { return uint8(min(max(value/drawlist.ColorOne, 0), 1)*opacity*255 + 0.5) }
			m.addVertex(p, color.RGBA{channel(values[0]), channel(values[1]), channel(values[2]), op.Color.A}, [3]float64{})
			continue
		}
		uv := [3]float64{values[0] / drawlist.UVOne, values[1] / drawlist.UVOne, opacity}
		if size := m.list.Textures[t.Texture].Size(); m.list.Grid == texture.GridCorner && !readsCornerLevels(m.list) {
			uv[0], uv[1] = (uv[0]*float64(size.X-1)+0.5)/float64(size.X), (uv[1]*float64(size.Y-1)+0.5)/float64(size.Y)
		}
		m.addVertex(p, op.Color, uv)
	}
}

// addHairline draws a band one pixel thick, across the line's major axis. With several samples
// to a pixel the band is wider, and hw/hairline.frag keeps whole pixels of it.
func (m *mesh) addHairline(e drawlist.Edge, paint color.RGBA) {
	start := [2]float64{float64(e.From.X) / 256, float64(e.From.Y) / 256}
	span := [2]float64{float64(e.To.X-e.From.X) / 256, float64(e.To.Y-e.From.Y) / 256}
	major, minor := 0, 1
	if math.Abs(span[1]) > span[0] {
		major, minor = 1, 0
	}
	var slopes [2]float64 // of the distance across the line
	if slopes[minor] = 1; span[major] != 0 {
		slopes[major] = -span[minor] / span[major]
	}
	firstCenter := math.Floor(start[major]) + 0.5
	lastCenter := firstCenter + math.Trunc(span[major])
	reach, nudge := 0.5, 1.0/256 // The nudge settles ties as rounding down does.
	if m.list.N > 1 {
		reach, nudge = 1+math.Abs(slopes[major])/2, 0
	}
	ends := [2]float64{min(firstCenter, lastCenter) - 0.5, max(firstCenter, lastCenter) + 0.5}
	acrossAtOrigin := -start[minor] - slopes[major]*firstCenter
	for _, corner := range [6]int{0, 1, 3, 0, 3, 2} {
		var at [2]float64
		across := reach * float64(corner/2*2-1)
		at[major] = ends[corner%2]
		at[minor] = start[minor] - slopes[major]*(at[major]-firstCenter) + across + nudge
		units := func(pixels float64) int32 { return int32(math.Round(pixels * float64(m.list.N*drawlist.Step))) }
		m.addVertex(drawlist.Point{X: units(at[0]), Y: units(at[1])}, paint, [3]float64{acrossAtOrigin - 1.0/512, slopes[0], slopes[1]})
	}
}

func (m *mesh) addVertex(p drawlist.Point, c color.RGBA, extra [3]float64) {
	bits := func(x float64) int32 { return int32(math.Float32bits(float32(x))) }
	m.words = append(m.words, p.X, p.Y, int32(drawlist.Pack(c)), bits(extra[0]), bits(extra[1]), bits(extra[2]))
}
