package planner

import (
	"math"

	"glview/internal/filter"
	"glview/internal/filter/steps"
)

func (t *task) lighting(effect *filter.Lighting) steps.Lighting {
	// These keep rule 26 within 31 bits. A steeper surface is a cliff already, and a stronger light white.
	const mostSurfaceScale, mostConstant = 1000, 127
	light, c := &effect.Light, effect.Color
	if t.Linear {
		c = convertColor(c, linearRGB)
	}
	l := steps.Lighting{
		Frame:        t.grid.pixels(t.Subregion).Union(t.box).Intersect(t.reads(0)).Sub(t.box.Min),
		SurfaceScale: filter.Fixed(min(max(effect.SurfaceScale, -mostSurfaceScale), mostSurfaceScale), 256),
		Constant:     filter.Fixed(min(effect.Constant, mostConstant), 256),
		Shine:        effect.Shine, Color: [3]int32{int32(c.R), int32(c.G), int32(c.B)}, Distant: light.Distant,
	}
	if light.Distant {
		l.Light = fixVector(light.At, steps.UnitOne)
		return l
	}
	at := t.inPixels(light.At)
	// A light that is very far off comes nearer along its direction, which is all that matters of it.
	const farthest = 1 << 20
	l.Light = fixVector(at, 256*min(farthest/max(math.Abs(at[0]), math.Abs(at[1]), math.Abs(at[2])), 1))
	if light.Spot != nil {
		aim, square := t.inPixels(light.PointsAt), 0.0
		for i := range aim {
			aim[i] -= at[i]
			square += float64(aim[i] * aim[i])
		}
		l.Spot, l.Aim, l.Cone = light.Spot, fixVector(aim, steps.UnitOne/math.Sqrt(square)), filter.Fixed(light.Cone, steps.UnitOne)
		if !(square > 0) {
			l.Aim = [3]int32{}
		}
	}
	return l
}

// inPixels counts a point from the task's first pixel. Heights take the root mean square of the two scales.
func (t *task) inPixels(point [3]float64) [3]float64 {
	flat, scale := filter.Vector{point[0], point[1]}, t.grid.scale
	perHeight := math.Sqrt((float64(scale[0]*scale[0]) + float64(scale[1]*scale[1])) / 2)
	return [3]float64{
		t.grid.position(flat, 0) - float64(t.box.Min.X), t.grid.position(flat, 1) - float64(t.box.Min.Y), float64(point[2] * perHeight),
	}
}

func fixVector(v [3]float64, one float64) [3]int32 {
	return [3]int32{filter.Fixed(v[0], one), filter.Fixed(v[1], one), filter.Fixed(v[2], one)}
}
