// Package trace holds what a rasterizer did to one pixel, stage by stage.
package trace

import (
	"image"
	"image/color"

	"glview/internal/drawlist"
)

// WeightOne is a barycentric weight of 1 in a Sample.
const WeightOne = 1 << 18

// A Pixel is the history of one pixel.
type Pixel struct {
	Visits  []Visit  // from the GPU only: what binning sent to the pixel's tiles
	Samples []Sample // those that ops covered; any one sample's are in the order of drawing
	Color   color.RGBA
	// Texels holds, from the GPU only, the texels of its own pyramid around each position that it read.
	Texels []Texel

	Filters []Filter // those whose results reach the pixel
}

// A Filter is the picture that each step made, for the op that paints the last.
type Filter struct {
	Op       int32
	Pictures []*image.RGBA
}

// A Visit is an op, or one edge of a path, reaching a tile.
type Visit struct {
	Op, Edge int32 // indices into the draw list; Edge is NoEdge for the op itself
	Tile     drawlist.Box
	Backdrop int32 // for a path, the winding number at the tile's first sample
}

// NoEdge marks the Visit of an op itself.
const NoEdge = -1

// A Sample is what one op did to one sample. Stages that the op's paint lacks stay zero.
type Sample struct {
	Op          int32
	Column, Row int32 // in the image's samples

	Weights [3]int32
	UV      [2]int32    // in 1/256 texel of level 0
	Level   int32       // in 1/256 level
	Texels  [2][2]int32 // the position in each of the two levels read, in 1/256 texel
	T       int32       // the position along a gradient

	// For a drawlist.Perspective. Weights are then those on the screen, and UV and Texels stay zero.
	OverW     int64
	Ratios    [2]int32    // u and v, before they are wrapped
	Footprint [2][2]int32 // [x or y][u or v], in 1/4096 texel of level 0
	Taps      []Tap

	Source color.RGBA // the paint's colour, before opacity; for a layer op, the top layer's
	Result color.RGBA
}

// A Tap is one filtered read of a texture.
type Tap struct {
	Ratios [2]int32    // its own u and v, before they are wrapped
	Texels [2][2]int32 // the position in each of the two levels read, in 1/256 texel
	Color  color.RGBA
}

// A Texel is one value of a mip pyramid.
type Texel struct {
	Texture, Level int32
	At             image.Point
	Color          color.RGBA
}
