package explain

import (
	"math"

	"glview/internal/drawlist"
	"glview/internal/trace"
	"glview/texture"
)

// Stages holds a sample's values, in plain units. Those that the element's paint lacks are nil.
type Stages struct {
	Covered   bool           `json:"covered"`
	Weights   *[3]float64    `json:"weights,omitempty"` // on the screen
	W         *float64       `json:"w,omitempty"`
	UV        *[2]float64    `json:"uv,omitempty"`        // in texels of level 0, not wrapped
	Footprint *[2][2]float64 `json:"footprint,omitempty"` // how far a step along x, and one along y, move uv
	Level     *float64       `json:"level,omitempty"`
	Taps      []Tap          `json:"taps,omitempty"`
	Gradient  *float64       `json:"gradient_position,omitempty"`
	Color     *RGBA          `json:"color,omitempty"`
	Blended   *RGBA          `json:"blended,omitempty"`
}

// A Tap is one filtered read of a texture.
type Tap struct {
	UV        [2]float64   `json:"uv"`        // in texels of level 0, not wrapped
	Positions [][2]float64 `json:"positions"` // wrapped, in texels of each level read, the finer first
	Color     RGBA         `json:"color"`
}

func stagesOf(list *drawlist.List, op *drawlist.Op, s *trace.Sample) Stages {
	if s == nil {
		return Stages{}
	}
	stages := Stages{Covered: true, Color: new(rgba(s.Source)), Blended: new(rgba(s.Result))}
	switch op.Paint {
	case drawlist.PaintFlat, drawlist.PaintFiltered:
		return stages
	case drawlist.PaintGradient:
		stages.Gradient = new(float64(s.T) / drawlist.GradientOne)
		return stages
	case drawlist.PaintTexture:
		stages.UV, stages.Level = new(fractions(s.UV, 256)), new(float64(s.Level)/256)
	case drawlist.PaintPerspectiveTexture:
		stages.addLookup(list, &list.Perspectives[op.PaintIndex], s)
	}
	if op.Paint.HasPerspective() {
		stages.W = new(wOf(&list.Perspectives[op.PaintIndex], s.OverW))
	}
	stages.Weights = new([3]float64)
	for i, weight := range s.Weights {
		stages.Weights[i] = float64(weight) / trace.WeightOne
	}
	return stages
}

func fractions(pair [2]int32, one float64) [2]float64 {
	return [2]float64{float64(pair[0]) / one, float64(pair[1]) / one}
}

// wOf returns w in the scene's units. Beyond the horizon, which a pixel's centre may be, it is what rule 17 takes instead.
func wOf(p *drawlist.Perspective, overW int64) float64 {
	const leastOverW = 1 << 33
	return min(p.NearestW*(drawlist.NearestOverW/float64(max(overW, leastOverW))), math.MaxFloat64)
}

func (stages *Stages) addLookup(list *drawlist.List, p *drawlist.Perspective, s *trace.Sample) {
	const footprintOne = 1 << 12
	stages.UV, stages.Level = new(inTexels(list, p, s.Ratios)), new(float64(s.Level)/256)
	stages.Footprint = &[2][2]float64{fractions(s.Footprint[0], footprintOne), fractions(s.Footprint[1], footprintOne)}
	for _, t := range s.Taps {
		tap := Tap{UV: inTexels(list, p, t.Ratios), Positions: [][2]float64{fractions(t.Texels[0], 256)}, Color: rgba(t.Color)}
		if s.Level%256 != 0 {
			tap.Positions = append(tap.Positions, fractions(t.Texels[1], 256))
		}
		stages.Taps = append(stages.Taps, tap)
	}
}

// inTexels takes u and v from ratios to level 0, as rule 6 does.
func inTexels(list *drawlist.List, p *drawlist.Perspective, ratios [2]int32) [2]float64 {
	uv, size := fractions(ratios, float64(int(drawlist.UVOne)>>p.UVShift)), list.Textures[p.Texture].Size()
	if list.Grid == texture.GridCorner {
		return [2]float64{uv[0]*float64(size.X-1) + 0.5, uv[1]*float64(size.Y-1) + 0.5}
	}
	return [2]float64{uv[0] * float64(size.X), uv[1] * float64(size.Y)}
}
