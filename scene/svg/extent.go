package svg

import (
	"glview/internal/geom"
	"glview/scene"
)

// An extent is what a parent must know of the nodes that an element drew. The zero extent is empty.
type extent struct {
	fill   geom.Box // the object bounding box, which counts geometry even if it is not painted
	stroke geom.Box
	exists bool
	blends bool // a node blends with what lies below it
}

func extentOf(box geom.Box, strokeWidth float64) extent {
	if box.Min.X > box.Max.X {
		return extent{}
	}
	return extent{fill: box, stroke: box.Grow(float64(strokeWidth / 2)), exists: true}
}

func (e extent) union(f extent) extent {
	if !e.exists {
		return f
	}
	if f.exists {
		e.fill = geom.BoxAround(e.fill.Min, e.fill.Max, f.fill.Min, f.fill.Max)
		e.stroke = geom.BoxAround(e.stroke.Min, e.stroke.Max, f.stroke.Min, f.stroke.Max)
		e.blends = e.blends || f.blends
	}
	return e
}

func (e extent) transformed(m scene.Matrix) extent {
	if e.exists {
		e.fill, e.stroke = e.fill.Transform(m), e.stroke.Transform(m)
	}
	return e
}

// box returns the reference box that CSS calls by a name such as "fill-box".
func (e extent) box(name string, viewport scene.Point) (scene.Rect, bool) {
	switch name {
	case "fill-box", "content-box", "padding-box":
		return scene.Rect(e.fill), true
	case "stroke-box", "border-box", "margin-box":
		return scene.Rect(e.stroke), true
	}
	return scene.Rect{Max: viewport}, name == "view-box"
}

// unitSpace returns the transform from objectBoundingBox units, and false if the box has no area.
func (e extent) unitSpace() (scene.Matrix, bool) {
	box := scene.Rect(e.fill)
	size := sizeOf(box)
	return geom.Literally(scene.Matrix{size.X, 0, box.Min.X, 0, size.Y, box.Min.Y}), hasArea(box)
}

func point(x, y float64) scene.Point { return scene.Point{X: x, Y: y} }

func rectAt(corner, size scene.Point) scene.Rect {
	return scene.Rect{Min: corner, Max: corner.Add(size)}
}

func sizeOf(r scene.Rect) scene.Point { return r.Max.Sub(r.Min) }

func hasArea(r scene.Rect) bool { return r.Min.X < r.Max.X && r.Min.Y < r.Max.Y }

func translation(by scene.Point) scene.Matrix { return scene.Translate(by.X, by.Y) }

func isInvertible(m scene.Matrix) bool {
	_, ok := m.Invert()
	return ok
}
