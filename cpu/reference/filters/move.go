package filters

import (
	"image"

	"glview/internal/filter/steps"
)

func displace(o steps.Displace, in, in2 *input, p image.Point) pixel {
	straight := unpremultiply(in2.at(p))
	x, y := o.Distances[0][straight[o.Channels[0]]], o.Distances[1][straight[o.Channels[1]]]
	return in.at(p.Add(image.Pt(int(x), int(y))))
}

func tile(o steps.Tile, in *input, p image.Point) pixel {
	return in.at(p.Add(o.Phase).Mod(image.Rectangle{Max: o.Period}))
}
