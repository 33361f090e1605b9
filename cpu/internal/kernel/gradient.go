package kernel

import "math"

// addRadius adds √(p² + q²), rounded down, to along. p and q must lie within ±2^30.
func addRadius(along, p, q []Cell) {
	for c := range along {
		for i := range along[c] {
			x, y := int64(int32(p[c][i])), int64(int32(q[c][i]))
			square := x*x + y*y
			// Rounded to the nearest, the float root is the true one or one too many.
			root := int64(math.Sqrt(float64(square)) + 0.5)
			if root*root > square {
				root--
			}
			along[c][i] += uint32(root)
		}
	}
}

// extremes returns the least and the greatest of the values, taken as signed.
func extremes(values []Cell) (lowest, highest int32) {
	lowest, highest = math.MaxInt32, math.MinInt32
	for c := range values {
		for _, value := range &values[c] {
			lowest, highest = min(lowest, int32(value)), max(highest, int32(value))
		}
	}
	return lowest, highest
}

// spread keeps some bits of t, clamps it, and reflects what then lies past mirror.
func spread(t []Cell, keep, mirror, low, high int32) {
	for c := range t {
		for i, value := range &t[c] {
			folded := min(max(int32(value)&keep, low), high)
			t[c][i] = uint32(min(folded, 2*mirror-folded))
		}
	}
}

// ramp colours the samples whose t lies between two stops. from and to are not premultiplied.
func ramp(colors, t []Cell, from, to uint32, offset, width int32) {
	for c := range colors {
		for i, value := range &t[c] {
			if past := int32(value) - offset; past >= 0 && past < width {
				mixed := Lerp(from, to, uint32((past*256+width/2)/width))
				colors[c][i] = Scale(mixed|255<<24, mixed>>24)
			}
		}
	}
}
