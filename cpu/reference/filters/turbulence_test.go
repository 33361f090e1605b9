package filters_test

import (
	"math"
	"testing"

	"glview/internal/filter"
	"glview/internal/filter/steps"
)

// perlin is one octave in floats. Lines of the lattice from a period on are those a period earlier.
func perlin(lattice *steps.Lattice, channel int, x, y float64, period int) (sum float64) {
	for corner := range 4 {
		i, j := int(x)+corner%2, int(y)+corner/2
		gradient := lattice.Gradients[lattice.Shuffle[(int(lattice.Shuffle[i%period%256])+j%period)%256]][channel]
		dx, dy := x-float64(i), y-float64(j)
		weight := func(d float64) float64 { return 1 - d*d*(3-2*math.Abs(d)) }
		sum += weight(dx) * weight(dy) * (float64(gradient[0])*dx + float64(gradient[1])*dy) / steps.NoiseOne
	}
	return sum
}

func TestTurbulenceIsPerlinsNoise(t *testing.T) {
	lattice := filter.NewLattice(5)
	for attributes, c := range map[string]struct {
		frequency, scale, offset float64
		fold                     func(float64) float64
		period                   int
	}{
		``:                     {0.11, 1, 0, math.Abs, 256},
		`type="fractalNoise"`:  {0.11, 0.5, 0.5, func(v float64) float64 { return v }, 256},
		`stitchTiles="stitch"`: {5.0 / side, 1, 0, math.Abs, 5},
	} {
		got := filtered(t, `<feTurbulence baseFrequency=".11" numOctaves="3" seed="5" `+attributes+`/>`, "")
		expect(t, got, 1.5, func(x, y int) (want [4]float64) {
			for channel := range want {
				for _, ratio := range []float64{1, 2, 4} {
					want[channel] += c.fold(perlin(lattice, channel, float64(x)*c.frequency*ratio, float64(y)*c.frequency*ratio, c.period*int(ratio))) / ratio
				}
				want[channel] = want[channel]*c.scale + c.offset
			}
			return [4]float64{want[0] * want[3], want[1] * want[3], want[2] * want[3], want[3]}
		})
	}
}
