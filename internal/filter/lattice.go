package filter

import (
	"math"

	"glview/internal/filter/steps"
)

// NewLattice draws the random numbers of an feTurbulence, in the order that the standard fixes.
func NewLattice(seed float64) *steps.Lattice {
	// Park and Miller's minimal generator.
	const modulus, multiplier = 1<<31 - 1, 16807
	state := int64(min(max(seed, -modulus), modulus))
	if state <= 0 {
		state = -state%(modulus-1) + 1
	}
	state = min(state, modulus-1)
	random := func(count int64) int64 {
		state = state * multiplier % modulus
		return state % count
	}

	l := new(steps.Lattice)
	for channel := range 4 {
		for i := range l.Gradients {
			x, y := random(512)-256, random(512)-256
			length := math.Sqrt(float64(x*x + y*y))
			l.Gradients[i][channel] = [2]int32{Fixed(float64(x)/length, steps.NoiseOne), Fixed(float64(y)/length, steps.NoiseOne)}
		}
	}
	for i := range l.Shuffle {
		l.Shuffle[i] = uint8(i)
	}
	for i := len(l.Shuffle) - 1; i > 0; i-- {
		j := random(256)
		l.Shuffle[i], l.Shuffle[j] = l.Shuffle[j], l.Shuffle[i]
	}
	return l
}
