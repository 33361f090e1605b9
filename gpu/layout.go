//go:build cgo

package gpu

import "glview/internal/drawlist"

// This file mirrors the sizes in shaders/frame.glsl. Sides count the places of the grid, whatever the pattern.

const (
	tilesAcross = 8 // a bin
	tilesInBin  = tilesAcross * tilesAcross
)

// blockSide is larger for the patterns that leave most places empty, so that a block still has 8 or 16 samples.
func blockSide(list *drawlist.List) int32 {
	if list.Standard && list.N >= 4 {
		return 8
	}
	return 4
}

func tileSide(list *drawlist.List) int32 { return 8 * blockSide(list) }
func binSide(list *drawlist.List) int    { return tilesAcross * int(tileSide(list)) }
