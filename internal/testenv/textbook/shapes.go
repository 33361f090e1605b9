package textbook

import "slices"

// A primitive is a point, a line or a triangle, in pixels.
type primitive interface{ draw(*rasterizer) }

// primitives breaks a scene into primitives, in the order that they are drawn.
func (r *rasterizer) primitives(root *element, view matrix) []primitive {
	var list []primitive
	var visit func(e *element, parent matrix)
	visit = func(e *element, parent matrix) {
		own := r.product(e.transforms)
		m := parent.times(own)
		if r.planted[TransformOrderNested] || r.planted[TransformOrderView] {
			m = own.times(parent)
		}
		if r.planted[TransformOrderView] {
			list = append(list, r.shape(e, m)...)
		} else {
			list = append(list, r.shape(e, view.times(m))...)
		}
		children := slices.All(e.children)
		if r.planted[DrawOrderElements] {
			children = slices.Backward(e.children)
		}
		for _, child := range children {
			visit(child, m)
		}
	}
	if r.planted[TransformOrderView] {
		visit(root, view)
	} else {
		visit(root, identity)
	}
	return list
}

func (r *rasterizer) product(transforms []matrix) matrix {
	m := identity
	for _, next := range transforms {
		if r.planted[TransformOrderList] {
			m = next.times(m)
		} else {
			m = m.times(next)
		}
	}
	return m
}

func (r *rasterizer) shape(e *element, m matrix) []primitive {
	at := make([]point, len(e.points))
	for i, p := range e.points {
		at[i] = m.apply(p)
	}
	switch e.name {
	case "line", "polyline":
		return chain(at, e.stroke)
	case "rect":
		if e.points[0] == e.points[2] {
			return []primitive{dot{at[0], e.fill}}
		}
		return r.polygon(e, at)
	case "polygon":
		return r.polygon(e, at)
	case "colortri":
		return []primitive{triangle{corners: [3]point(at), colors: &e.colors, ws: e.ws, opacity: e.opacity}}
	case "textri":
		return []primitive{textured(e, [3]point(at), e.uvs)}
	case "image":
		return []primitive{
			textured(e, [3]point{at[0], at[1], at[3]}, [3]point{{0, 0}, {1, 0}, {0, 1}}),
			textured(e, [3]point{at[3], at[1], at[2]}, [3]point{{0, 1}, {1, 0}, {1, 1}}),
		}
	}
	return nil
}

func textured(e *element, corners, uvs [3]point) triangle {
	return triangle{corners: corners, texture: e.texture, uvs: uvs, ws: e.ws, opacity: e.opacity}
}

// polygon fills and outlines an element whose points lie at the given pixels.
func (r *rasterizer) polygon(e *element, at []point) []primitive {
	if len(at) < 2 {
		return nil
	}
	var list []primitive
	if e.fill.a > 0 {
		turn := r.planted[OneWindingAfterEarClipping] && signedArea(e.points) < 0
		for _, ear := range clipEars(e.points) {
			if turn {
				slices.Reverse(ear[:])
			}
			list = append(list, triangle{corners: [3]point{at[ear[0]], at[ear[1]], at[ear[2]]}, flat: e.fill})
		}
	}
	return append(list, chain(append(at, at[0]), e.stroke)...)
}

func chain(points []point, c color) []primitive {
	var lines []primitive
	for i := 1; i < len(points) && c.a > 0; i++ {
		lines = append(lines, line{points[i-1], points[i], c})
	}
	return lines
}
