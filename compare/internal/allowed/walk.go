package allowed

import (
	"math"
	"slices"

	"glview/internal/drawlist"
	"glview/internal/geom"
	"glview/scene"
)

// A walker turns a scene into primitives. The front end has accepted the scene, so it is sound and within the limits.
type walker struct {
	subject *Subject
	layout

	primitives []*primitive
	others     []other
}

// An other is a node that is not made of primitives, with the reason.
type other struct {
	node scene.Node
	what string
}

// A state is what a node inherits from the groups around it.
type state struct {
	transform scene.Matrix // to the scene's coordinates
	opacity   float64
}

func (w *walker) walk() {
	s := w.subject.scene
	for _, node := range s.Children {
		w.node(node, state{scene.Identity(), 1})
	}
	if s.Course {
		w.frame(geom.Box{Max: scene.Point{X: s.Width, Y: s.Height}}.Transform(w.subject.view))
	}
}

func (w *walker) node(node scene.Node, s state) {
	if what := otherContent(node); what != "" {
		wrapped := &scene.Group{Transform: s.transform, Children: []scene.Node{node}}
		w.others = append(w.others, other{wrapped, what})
		return
	}
	switch node := node.(type) {
	case *scene.Group:
		inner := state{w.within(s.transform, node), s.opacity * min(max(1-node.Transparency, 0), 1)}
		for _, child := range node.Children {
			w.node(child, inner)
		}
	case *scene.Shape:
		w.shape(node, s)
	case *scene.Triangle:
		w.triangle(node, s)
	case *scene.Image:
		w.image(node, s)
	case *scene.Hairline:
		for i := 1; i < len(node.Points); i++ {
			w.add(flat(line, &node.Source, node.Color), s, node.Points[i-1:i+1])
		}
	case *scene.Dot:
		w.add(flat(point, &node.Source, node.Color), s, []scene.Point{node.At})
	}
}

// otherContent names what keeps a node from being primitives, or returns "".
func otherContent(node scene.Node) string {
	switch node := node.(type) {
	case *scene.Group:
		switch {
		case node.Filter != nil:
			return "filters"
		case node.Clip != nil || node.Mask != nil:
			return "clips and masks"
		case node.Blend != scene.BlendNormal || node.Isolate:
			return "blend modes"
		case node.Transparency > 0 && !isOneShape(node):
			return "group opacity"
		}
	case *scene.Shape:
		switch _, isFlat := flatColor(node.Paint); {
		case !isFlat:
			return "gradients and patterns"
		case node.Stroke != nil:
			return "strokes"
		case slices.Contains(node.Path.Verbs, scene.CubicTo):
			return "curves"
		case node.Crisp:
			return "crisp edges"
		}
	}
	return ""
}

// isOneShape reports whether a group's opacity can be given to its content instead.
func isOneShape(node scene.Node) bool {
	switch node := node.(type) {
	case *scene.Group:
		return len(node.Children) == 1 && isOneShape(node.Children[0])
	case *scene.Hairline:
		return len(node.Points) <= 2
	}
	return true
}

func flatColor(paint scene.Paint) (scene.Color, bool) {
	switch paint := paint.(type) {
	case nil:
		return scene.Color{}, true
	case scene.Color:
		return paint, true
	case *scene.Color:
		return *paint, true
	}
	return scene.Color{}, false
}

// within returns the transform of a group's children.
func (w *walker) within(outer scene.Matrix, g *scene.Group) scene.Matrix {
	own := g.Transform
	if w.order&ReverseLists != 0 && len(g.Factors) > 0 {
		own = scene.Identity()
		for _, factor := range g.Factors {
			own = factor.Mul(own)
		}
	}
	w.subject.noteTransform(g)
	if w.order&ReverseGroups != 0 {
		return own.Mul(outer)
	}
	return outer.Mul(own)
}

func flat(k kind, source *scene.Source, c scene.Color) *primitive {
	return &primitive{
		kind: k, source: source, color: [3]float32{float32(c.R), float32(c.G), float32(c.B)}, opacity: float32(c.A) / 255,
	}
}

func (w *walker) shape(shape *scene.Shape, s state) {
	paint, _ := flatColor(shape.Paint)
	var contours [][]scene.Point
	points := shape.Path.Points
	for _, verb := range shape.Path.Verbs {
		last := len(contours) - 1
		switch verb {
		case scene.MoveTo:
			contours, points = append(contours, []scene.Point{points[0]}), points[1:]
		case scene.LineTo:
			contours[last], points = append(contours[last], points[0]), points[1:]
		case scene.Close: // What follows starts where this contour did.
			contours = append(contours, []scene.Point{contours[last][0]})
		}
	}
	p := flat(polygon, &shape.Source, paint)
	p.evenOdd = shape.EvenOdd
	w.add(p, s, slices.DeleteFunc(contours, func(c []scene.Point) bool { return len(c) < 2 })...)
}

func (w *walker) triangle(t *scene.Triangle, s state) {
	m := &mapping{ws: t.Ws, wrap: t.Wrap, permutable: true}
	for corner := range t.Points {
		if t.Texture != nil {
			m.values[0][corner], m.values[1][corner] = t.UVs[corner].X, t.UVs[corner].Y
			continue
		}
		for channel, intensity := range t.Colors[corner] {
			m.values[channel][corner] = 255 * min(max(intensity, 0), 1)
		}
	}
	if t.Texture != nil {
		m.pyramid = w.subject.pyramidOf(t.Texture)
	}
	opacity := float32(min(max(1-t.Transparency, 0), 1))
	w.add(&primitive{source: &t.Source, opacity: opacity, mapping: m}, s, t.Points[:])
}

func (w *walker) image(img *scene.Image, s state) {
	m := &mapping{values: [3][3]float64{{0, 1, 1}, {0, 0, 1}}, pyramid: w.subject.pyramidOf(img.Texture), pixelated: img.Pixelated}
	corners := geom.Box(img.Rect).Corners()
	if w.cut != (ImageCut{}) {
		uvs := geom.Box{Max: scene.Point{X: 1, Y: 1}}.Corners()
		for _, half := range w.cut {
			t := &scene.Triangle{Source: img.Source, Texture: img.Texture}
			for i, corner := range half {
				t.Points[i], t.UVs[i] = corners[corner], uvs[corner]
			}
			w.triangle(t, s)
		}
		return
	}
	p := &primitive{source: &img.Source, opacity: 1, mapping: m}
	w.add(p, s, corners[:])
	size, texels := p.box.Max.Sub(p.box.Min), img.Texture.Size()
	m.lifeSize = math.Abs(size.X-float64(texels.X)) < 0.01 && math.Abs(size.Y-float64(texels.Y)) < 0.01
}

// frame outlines the canvas, with the course program's one-pixel offsets.
func (w *walker) frame(canvas geom.Box) {
	a := scene.Point{X: canvas.Min.X - 1, Y: canvas.Min.Y + 1}
	c := scene.Point{X: canvas.Max.X + 1, Y: canvas.Max.Y - 1}
	b, d := scene.Point{X: c.X, Y: a.Y}, scene.Point{X: a.X, Y: c.Y}
	source := &scene.Source{Element: drawlist.FrameElement}
	for _, ends := range [][]scene.Point{{a, b}, {a, d}, {c, b}, {c, d}} {
		p := flat(line, source, scene.Color{A: 255})
		p.isFrame, p.transform = true, scene.Identity()
		w.place(p, ends)
	}
}

func (w *walker) add(p *primitive, s state, contours ...[]scene.Point) {
	p.opacity *= float32(s.opacity)
	p.transform = w.subject.view.Mul(s.transform)
	if w.order&ReverseView != 0 {
		p.transform = s.transform.Mul(w.subject.view)
	}
	if p.opacity > 0 && len(contours) > 0 {
		w.place(p, contours...)
	}
}

// place transforms a primitive's contours into pixels, and appends it.
func (w *walker) place(p *primitive, contours ...[]scene.Point) {
	for _, contour := range contours {
		first := len(p.corners)
		for _, corner := range contour {
			p.corners = append(p.corners, p.transform.Apply(corner))
		}
		if p.kind == polygon {
			p.closeContour(p.corners[first:])
		}
	}
	if p.kind != polygon {
		p.edges = []edge{newEdge(p.corners[0], p.corners[len(p.corners)-1])}
	}
	p.box = geom.BoxAround(p.corners...)
	if m := magnitude(p.box.Min, p.box.Max); math.IsInf(m, 0) || math.IsNaN(m) {
		return
	}
	p.index, p.element = len(w.primitives), len(w.primitives)
	if p.kind == line && p.index > 0 && *w.primitives[p.index-1].source == *p.source && p.source.Element != "" {
		p.element = w.primitives[p.index-1].element
	}
	w.primitives = append(w.primitives, p)
}

func (p *primitive) closeContour(corners []scene.Point) {
	for i, from := range corners {
		if to := corners[(i+1)%len(corners)]; to != from {
			p.edges = append(p.edges, newEdge(from, to))
			p.area += geom.Cross(from.Sub(corners[0]), to.Sub(corners[0]))
		}
	}
}
