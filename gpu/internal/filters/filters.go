// Package filters lays the steps of SVG's filters out as the fe_*.comp shaders read them.
package filters

import (
	"image"
	"image/color"

	"glview/internal/drawlist"
	"glview/internal/filter/steps"
)

// A Call is a shader, with the words of its Operation block and of its table.
type Call struct {
	Shader           string
	Operation, Table []int32
}

// Shaders returns the name of each.
func Shaders() (names []string) {
	for _, operation := range steps.Operations() {
		names = append(names, steps.ShaderOf(operation))
	}
	return names
}

// CallFor returns what runs an operation.
func CallFor(operation steps.Operation) Call {
	c := Call{Shader: steps.ShaderOf(operation)}
	switch o := operation.(type) {
	case steps.Transfer:
		for value := range 256 {
			c.Table = append(c.Table, int32(drawlist.Pack(color.RGBA{o.Tables[0][value], o.Tables[1][value], o.Tables[2][value], o.Tables[3][value]})))
		}
	case steps.ColorMatrix:
		for column := range 5 {
			c.add(o.Rows[0][column], o.Rows[1][column], o.Rows[2][column], o.Rows[3][column])
		}
	case steps.Composite:
		c.add(int32(o.Operator))
	case steps.Arithmetic:
		c.add(o.K[:]...)
	case steps.Blend:
		c.add(int32(o.Mode))
	case steps.Blur:
		c.addPoints(o.Along)
		c.add(int32(len(o.Weights) - 1))
		c.Table = o.Weights
	case steps.Shrink:
		c.addPoints(o.Block)
	case steps.Resample:
		c.addPlanes(o.X, o.Y)
	case steps.Morphology:
		c.addPoints(o.Reach)
		c.addFlags(o.Dilate)
	case steps.Convolve:
		c.addPoints(o.Window.Min, o.Window.Max, o.Frame.Min, o.Frame.Max)
		c.add(o.Bias, o.Bits, int32(o.Edge))
		c.addFlags(o.PreserveAlpha)
		c.Table = o.Weights
	case steps.Displace:
		c.addPoints(image.Pt(o.Channels[0], o.Channels[1]))
		c.Table = append(o.Distances[0][:], o.Distances[1][:]...)
	case steps.Tile:
		c.addPoints(o.Period, o.Phase)
	case steps.Turbulence:
		c.addTurbulence(&o)
	case steps.Lighting:
		c.addLighting(&o)
	}
	return c
}

func (c *Call) add(words ...int32) { c.Operation = append(c.Operation, words...) }

func (c *Call) addPoints(points ...image.Point) {
	for _, p := range points {
		c.add(int32(p.X), int32(p.Y))
	}
}

func (c *Call) addFlags(flags ...bool) {
	for _, set := range flags {
		if set {
			c.add(1)
		} else {
			c.add(0)
		}
	}
}

// addPlanes pads each to 8 words, as std140 does.
func (c *Call) addPlanes(planes ...steps.Plane) {
	for _, p := range planes {
		for _, wide := range [4]int64{p.Origin, p.PerColumn, p.PerRow} {
			c.add(int32(wide), int32(wide>>32))
		}
	}
}

func (c *Call) addTurbulence(o *steps.Turbulence) {
	c.addPlanes(o.X, o.Y)
	c.add(o.Seam[0], o.Seam[1], o.Period[0], o.Period[1], int32(o.Octaves))
	c.addFlags(o.Fractal)
	for _, index := range o.Lattice.Shuffle {
		c.Table = append(c.Table, int32(index))
	}
	for _, channels := range o.Lattice.Gradients {
		for _, gradient := range channels {
			c.Table = append(c.Table, gradient[0]&0xFFFF|gradient[1]<<16)
		}
	}
}

func (c *Call) addLighting(o *steps.Lighting) {
	c.addPoints(o.Frame.Min, o.Frame.Max)
	c.add(o.Color[0], o.Color[1], o.Color[2], o.Constant)
	c.add(o.Light[0], o.Light[1], o.Light[2], o.SurfaceScale)
	c.add(o.Aim[0], o.Aim[1], o.Aim[2], o.Cone)
	c.addFlags(o.Distant, o.Spot != nil, o.Shine != nil)
	for _, powers := range []*steps.Powers{o.Shine, o.Spot} {
		if powers == nil {
			powers = new(steps.Powers)
		}
		c.Table = append(c.Table, powers[:]...)
	}
}
