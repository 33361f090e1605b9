package planner

import (
	"math"

	"glview/internal/filter"
	"glview/internal/filter/steps"
)

// mostOctaves leaves out those that add under half a level in all.
const mostOctaves = 9

func (t *task) turbulence(effect filter.Turbulence) steps.Turbulence {
	noise := steps.Turbulence{Lattice: effect.Lattice, Octaves: min(effect.Octaves, mostOctaves), Fractal: effect.Fractal}
	var origins, slopes [2]int64
	for axis := range 2 {
		const farthestCell = 1 << 20 // Its number fits 31 bits in the last octave.
		frequency, side := effect.Frequency[axis], t.Subregion.Max[axis]-t.Subregion.Min[axis]
		if cells := float64(side * frequency); effect.Stitch && cells > 0 && cells < farthestCell {
			cells = nearestByRatio(cells)
			frequency = cells / side
			noise.Period[axis] = int32(cells)
			noise.Seam[axis] = filter.Fixed(math.Floor(float64(t.Subregion.Min[axis]*frequency)), 1)%farthestCell + int32(cells)
		}
		// The standard takes the noise at the corners of the finest pixels.
		centring := (1 - math.Ldexp(1, -t.grid.halvings[axis])) / 2
		perPixel := frequency / t.grid.scale[axis]
		first := float64((float64(along(t.box.Min, axis)) + float64(centring) - t.grid.origin[axis]) * perPixel)
		fixed := func(cells float64) int64 { return int64(whole(math.Ldexp(math.Mod(cells, farthestCell), 32))) }
		origins[axis], slopes[axis] = fixed(first), fixed(perPixel)
	}
	noise.X, noise.Y = steps.Plane{Origin: origins[0], PerColumn: slopes[0]}, steps.Plane{Origin: origins[1], PerRow: slopes[1]}
	return noise
}

// nearestByRatio returns a whole number above 0.
func nearestByRatio(x float64) float64 {
	low, high := math.Floor(x), math.Ceil(x)
	if low > 0 && x/low < high/x {
		return low
	}
	return high
}
