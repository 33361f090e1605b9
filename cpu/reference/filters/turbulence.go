package filters

import (
	"image"

	"glview/internal/filter/steps"
)

// noiseBits are the fractional ones of steps.NoiseOne.
const noiseBits = 12

// turbulence adds octaves of noise, each with twice the frequency of the last and half its strength.
func turbulence(o *steps.Turbulence, p image.Point) pixel {
	var sum pixel
	for octave := range o.Octaves {
		x, y := locate(o.X.At(p.X, p.Y), octave, o.Seam[0], o.Period[0]), locate(o.Y.At(p.X, p.Y), octave, o.Seam[1], o.Period[1])
		for channel := range sum {
			value := noise(o.Lattice, channel, x, y)
			if !o.Fractal {
				value = max(value, -value)
			}
			sum[channel] += value >> octave
		}
	}
	for i, value := range sum {
		if o.Fractal { // From −1 to 1, and not from 0.
			sum[i] = rounded((value+steps.NoiseOne)*255, noiseBits+1)
		} else {
			sum[i] = rounded(value*255, noiseBits)
		}
	}
	return premultiply(sum)
}

// A place is where a point lies along one axis of the lattice.
type place struct {
	lines    [2]uint8 // before and after it; the lattice repeats after 256
	fraction int32
}

func locate(position int64, octave int, seam, period int32) (p place) {
	position <<= octave
	for i := range p.lines {
		line := int32(position>>32) + int32(i)
		if line >= seam<<octave {
			line -= period << octave
		}
		p.lines[i] = uint8(line)
	}
	p.fraction = int32(uint32(position) >> (32 - noiseBits))
	return p
}

// noise is Perlin's. Each corner of a cell has a random gradient, and so a plane that is 0 there. The four planes are mixed.
func noise(lattice *steps.Lattice, channel int, x, y place) int32 {
	plane := func(i, j int32) int32 {
		gradient := lattice.Gradients[lattice.Shuffle[lattice.Shuffle[x.lines[i]]+y.lines[j]]][channel]
		return (gradient[0]*(x.fraction-i*steps.NoiseOne) + gradient[1]*(y.fraction-j*steps.NoiseOne)) >> noiseBits
	}
	return ease(ease(plane(0, 0), plane(1, 0), x.fraction), ease(plane(0, 1), plane(1, 1), x.fraction), y.fraction)
}

// ease moves from a to b by 3t² − 2t³, which starts and ends level, so that no cell's border shows.
func ease(a, b, t int32) int32 {
	weight := (t * t >> noiseBits) * (3*steps.NoiseOne - 2*t) >> noiseBits
	return a + (b-a)*weight>>noiseBits
}
