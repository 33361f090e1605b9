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

// A vertex is x, y, a colour, three floats whose meaning is the fragment shader's, and w.
const vertexWords = 7

// A mesh is the draw list as the driver's triangles, in as few draw calls as keep its order.
type mesh struct {
	list        *drawlist.List
	means       means
	words       []int32
	calls       []drawCall
	usesStencil bool
}

// A drawCall is some triangles that share their state.
type drawCall struct {
	drawState
	first, count int32
	blends       bool
	varies       bool // Some paint is not flat.
}

type drawState struct {
	shader      string
	sampler     tessellate.Sampler // the zero value without a texture
	scissor     drawlist.Box
	windingMask uint32 // not 0 for a shape that needs the stencil
}

func (m *mesh) build(list *drawlist.List, means means) error {
	m.list, m.means, m.words, m.calls, m.usesStencil = list, means, m.words[:0], m.calls[:0], false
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
	call := drawCall{first: int32(len(m.words) / vertexWords), blends: op.Color.A != 255, varies: op.Paint != drawlist.PaintFlat}
	call.shader = m.means.shaderFor(m.list, op)
	if op.Paint.HasTexture() {
		call.sampler = tessellate.SamplerOf(m.list, op)
		call.blends = call.blends || !m.list.Textures[call.sampler.Texture].Opaque()
	}
	if op.Cut && op.Kind != drawlist.FillBox && !m.clips(op) {
		call.scissor = op.Bounds
	}
	switch edges := m.list.EdgesOf(op); {
	case op.Kind == drawlist.PushLayer:
		return
	case op.Kind == drawlist.FillBox:
		m.addBox(op, op.Bounds)
	case op.Kind == drawlist.Hairline && m.clips(op):
		m.addTriangles(op, tessellate.Hairline(m.list, op))
	case op.Kind == drawlist.Hairline:
		if m.list.N > 1 {
			call.shader, call.blends = hairlineShader, true
		}
		m.addHairline(edges[0], op.Color)
	case op.Kind == drawlist.FillTriangle || op.Paint != drawlist.PaintFlat || isConvex(edges):
		m.addFan(op, edges)
	default:
		m.addFan(op, edges)
		// The driver snaps in its own way, and a winding number that the quad missed would stay in the stencil.
		m.addBox(op, drawlist.Box{X0: op.Bounds.X0 - 1, Y0: op.Bounds.Y0 - 1, X1: op.Bounds.X1 + 1, Y1: op.Bounds.Y1 + 1})
		call.windingMask, m.usesStencil = 0xFF, true
		if op.EvenOdd {
			call.windingMask = 1
		}
	}
	call.count = int32(len(m.words)/vertexWords) - call.first
	last := len(m.calls) - 1
	// The hairline shader draws plain colours too, and outlined shapes would otherwise switch at every one.
	if last >= 0 && m.calls[last].shader == hairlineShader && call.shader == colorShader {
		call.shader = m.calls[last].shader
	}
	if last >= 0 && m.calls[last].drawState == call.drawState && call.windingMask == 0 {
		m.calls[last].count += call.count
		m.calls[last].blends = m.calls[last].blends || call.blends
		m.calls[last].varies = m.calls[last].varies || call.varies
	} else {
		m.calls = append(m.calls, call)
	}
}

// clips reports whether an op must be cut to its bounds here. A scissor cannot part a fragment's samples.
func (m *mesh) clips(op *drawlist.Op) bool { return op.Cut && m.means.multisamples() }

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
	var toClip []tessellate.Triangle
	hub := edges[0].From
	for i, e := range edges {
		if i > 0 && edges[i-1].To == hub {
			hub = e.From
		}
		switch {
		case e.From == hub || e.To == hub:
		case m.clips(op):
			toClip = append(toClip, tessellate.Triangle{tessellate.Position(hub), tessellate.Position(e.From), tessellate.Position(e.To)})
		default:
			m.addCorners(op, hub, e.From, e.To)
		}
	}
	if toClip != nil {
		m.addTriangles(op, tessellate.Clip(toClip, edges, op.Bounds))
	}
}

func (m *mesh) addTriangles(op *drawlist.Op, triangles []tessellate.Triangle) {
	for _, t := range triangles {
		for _, p := range t {
			m.addCorners(op, drawlist.Point{X: int32(math.Round(p.X)), Y: int32(math.Round(p.Y))})
		}
	}
}

func (m *mesh) addBox(op *drawlist.Op, b drawlist.Box) {
	corner := func(column, row int32) drawlist.Point {
		return drawlist.Point{X: column * drawlist.Step, Y: row * drawlist.Step}
	}
	m.addCorners(op, corner(b.X0, b.Y0), corner(b.X1, b.Y0), corner(b.X1, b.Y1), corner(b.X0, b.Y0), corner(b.X1, b.Y1), corner(b.X0, b.Y1))
}

func (m *mesh) addCorners(op *drawlist.Op, corners ...drawlist.Point) {
	for _, p := range corners {
		if op.Paint == drawlist.PaintFlat {
			m.addVertex(p, op.Color, [3]float64{}, 1)
			continue
		}
		values, w := tessellate.AttributesAt(m.list, op, tessellate.Position(p))
		if op.Paint.HasPerspective() {
			w /= m.list.Perspectives[op.PaintIndex].NearestW // Only ratios matter, and these fit a float.
		}
		opacity := float64(op.Color.A) / 255
		if !op.Paint.HasTexture() {
			channel := func(value float64) uint8 { return uint8(min(max(value, 0), 1)*opacity*255 + 0.5) }
			m.addVertex(p, color.RGBA{channel(values[0]), channel(values[1]), channel(values[2]), op.Color.A}, [3]float64{}, w)
			continue
		}
		u, v := values[0], values[1]
		if m.list.Grid == texture.GridCorner && m.means.shaderFor(m.list, op) == textureShader {
			size := m.list.Textures[tessellate.SamplerOf(m.list, op).Texture].Size()
			u, v = (u*float64(size.X-1)+0.5)/float64(size.X), (v*float64(size.Y-1)+0.5)/float64(size.Y)
		}
		m.addVertex(p, op.Color, [3]float64{u, v, opacity}, w)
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
		m.addVertex(drawlist.Point{X: units(at[0]), Y: units(at[1])}, paint, [3]float64{acrossAtOrigin - 1.0/512, slopes[0], slopes[1]}, 1)
	}
}

func (m *mesh) addVertex(p drawlist.Point, c color.RGBA, extra [3]float64, w float64) {
	bits := func(x float64) int32 { return int32(math.Float32bits(float32(x))) }
	m.words = append(m.words, p.X, p.Y, int32(drawlist.Pack(c)), bits(extra[0]), bits(extra[1]), bits(extra[2]), bits(w))
}
