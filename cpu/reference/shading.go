package reference

import "glview/internal/drawlist"

// Rule 16. A paint is worked out at every sample, or only once for a pixel, at its centre, as multisampling does.
// Every paint starts from planes, so that is a matter of where they are read.

// shadingPoint returns the column and row at which to read a sample's planes.
func shadingPoint(list *drawlist.List, column, row int32) (int32, int32) {
	if list.PerPixel {
		return column / list.N, row / list.N
	}
	return column, row
}

// shadingPlane makes a plane over samples into one over shading points.
//
// A pixel's centre is N − 1 half steps from its first sample. It may lie outside the shape that covers the sample.
// The plane then simply goes on beyond the edge, as on a GPU, and what is read from it is clamped or wrapped.
func shadingPlane(list *drawlist.List, p drawlist.Plane) drawlist.Plane {
	if !list.PerPixel {
		return p
	}
	n := int64(list.N)
	toCenter := (p.PerColumn>>1 + p.PerRow>>1) * (n - 1)
	return drawlist.Plane{Origin: p.Origin + toCenter, PerColumn: p.PerColumn * n, PerRow: p.PerRow * n}
}
