package effects

import (
	"math"

	"glview/internal/filter"
	"glview/internal/filter/steps"
	"glview/internal/geom"
)

func (a attributes) lighting(style Style) filter.Effect {
	a.warnIfSet("kernelUnitLength", "")
	effect := filter.Lighting{SurfaceScale: a.number("surfaceScale", 1), Color: style.Lighting}
	if a.el.Name == "feSpecularLighting" {
		effect.Constant, effect.Shine = max(a.number("specularConstant", 1), 0), a.powers()
	} else {
		effect.Constant = max(a.number("diffuseConstant", 1), 0)
	}
	for _, child := range a.el.Children {
		var ok bool
		if effect.Light, ok = a.of(child).light(); ok {
			return effect
		}
	}
	a.Host.Warn(a.el, "no light", "<"+a.el.Name+"> gives nothing, since it has no light")
	return filter.Flood{}
}

// powers holds the exponent within the standard's range, as browsers do.
func (a attributes) powers() *steps.Powers {
	exponent := min(max(a.number("specularExponent", 1), 1), 128)
	return remembered(a, &a.Tables.powers, exponent, func() *steps.Powers { return filter.NewPowers(exponent) })
}

func (a attributes) light() (filter.Light, bool) {
	switch a.el.Name {
	case "feDistantLight":
		y, x := geom.SinCos(a.number("azimuth", 0))
		height, reach := geom.SinCos(a.number("elevation", 0))
		return filter.Light{Distant: true, At: [3]float64{float64(x * reach), float64(y * reach), height}}, true
	case "fePointLight":
		return filter.Light{At: a.point("x", "y", "z")}, true
	case "feSpotLight":
		const wideOpen = 90
		angle := math.Abs(a.number("limitingConeAngle", wideOpen))
		_, cone := geom.SinCos(min(angle, wideOpen))
		return filter.Light{At: a.point("x", "y", "z"), Spot: a.powers(), PointsAt: a.point("pointsAtX", "pointsAtY", "pointsAtZ"), Cone: cone}, true
	}
	return filter.Light{}, false
}

func (a attributes) point(x, y, z string) [3]float64 {
	flat, height := a.inUserSpace(filter.Vector{a.number(x, 0), a.number(y, 0)}), a.number(z, 0)
	if !a.inBox {
		return [3]float64{flat[0], flat[1], height}
	}
	return [3]float64{a.Box.Min.X + flat[0], a.Box.Min.Y + flat[1], height * geom.Length(a.Box.Max.Sub(a.Box.Min)) / math.Sqrt2}
}
