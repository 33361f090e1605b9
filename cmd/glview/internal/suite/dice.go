package suite

import (
	"fmt"
	"image"
	"image/color"
	"math/rand/v2"
)

// dice gives seeded random values. PCG's stream is specified, so a seed means the same scene everywhere.
type dice struct{ *rand.Rand }

func newDice(seed, stream uint64) dice { return dice{rand.New(rand.NewPCG(seed, stream))} }

func (d dice) between(low, high float64) float64 { return low + float64(d.Float64()*(high-low)) }

func (d dice) oneOf(choices ...string) string { return choices[d.IntN(len(choices))] }

func (d dice) chance(oneIn int) bool { return d.IntN(oneIn) == 0 }

func (d dice) numbers(count int, low, high float64) []float64 {
	values := make([]float64, count)
	for i := range values {
		values[i] = d.between(low, high)
	}
	return values
}

func (d dice) opaque() string { return fmt.Sprintf("#%06x", d.IntN(1<<24)) }

func (d dice) translucent() string { return fmt.Sprintf("%s%02x", d.opaque(), 24+d.IntN(208)) }

func (d dice) rgb() [3]float64 { return [3]float64(d.numbers(3, 0, 1)) }

// ws returns three depths, which are mostly alike but may be a million to one.
func (d dice) ws() (ws [3]float64) {
	deepest := []float64{2, 20, 1000, 1e6}[d.IntN(4)]
	for i := range ws {
		ws[i] = d.between(1, []float64{2, deepest}[d.IntN(2)])
	}
	return ws
}

// noise returns a texture in which every texel differs from its neighbours, so that a wrong one shows.
func (d dice) noise(width, height int, withAlpha bool) image.Image {
	img := image.NewNRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		for x := range width {
			bits := d.Uint32()
			if !withAlpha {
				bits |= 255 << 24
			}
			img.SetNRGBA(x, y, color.NRGBA{uint8(bits), uint8(bits >> 8), uint8(bits >> 16), uint8(bits >> 24)})
		}
	}
	return img
}
