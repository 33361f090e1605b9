package typeset

import (
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"

	"glview/internal/geom"
	"glview/scene"
)

// embolden makes up a bold by moving every edge of an outline's control polygon outwards.
// As in browsers, stems gain 1/32 of an em and the advance stays.
func embolden(segments []font.Segment, em float64) {
	var contours [][]*font.SegmentPoint
	for i := range segments {
		if segments[i].Op == opentype.SegmentOpMoveTo || contours == nil {
			contours = append(contours, nil)
		}
		last, points := &contours[len(contours)-1], segments[i].ArgsSlice()
		for j := range points {
			*last = append(*last, &points[j])
		}
	}
	// Outer contours run clockwise in TrueType and the other way in CFF. They enclose more than the holes do.
	area := 0.0
	for _, contour := range contours {
		for i, p := range contour {
			a, b := pointOf(*p), pointOf(*contour[(i+1)%len(contour)])
			area += float64(a.X*b.Y) - float64(a.Y*b.X)
		}
	}
	distance := float64(em / 64)
	if area < 0 {
		distance = -distance
	}
	for _, contour := range contours {
		offset(contour, distance)
	}
}

// offset moves a closed polygon's edges to their right, with y pointing up.
func offset(contour []*font.SegmentPoint, distance float64) {
	// Points that coincide are one corner, and move together.
	var corners []scene.Point
	cornerOf := make([]int, len(contour))
	for i, p := range contour {
		if i == 0 || *p != *contour[i-1] {
			corners = append(corners, pointOf(*p))
		}
		cornerOf[i] = len(corners) - 1
	}
	count := len(corners)
	if corners[count-1] == corners[0] {
		count--
	}
	if count < 3 {
		return
	}
	normal := func(from int) scene.Point {
		edge := corners[(from+1)%count].Sub(corners[from%count])
		return scene.Point{X: edge.Y, Y: -edge.X}.Mul(1 / geom.Length(edge))
	}
	for i, p := range contour {
		// The moved edges meet at (in + out) / (1 + cos). The floor keeps a sharp corner from shooting away.
		in, out := normal(cornerOf[i]+count-1), normal(cornerOf[i])
		moved := pointOf(*p).Add(in.Add(out).Mul(distance / max(1+geom.Dot(in, out), 0.25)))
		p.X, p.Y = float32(moved.X), float32(moved.Y)
	}
}

func pointOf(p font.SegmentPoint) scene.Point { return scene.Point{X: float64(p.X), Y: float64(p.Y)} }
