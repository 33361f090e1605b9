package allowed

import "image/color"

// A colorRange is the premultiplied colours from low to high in each channel, on a scale of 255.
type colorRange struct{ low, high [4]float32 }

// tiny is the error of float32 arithmetic on that scale. It is what makes a truncated 200 come out as 199.
const tiny = 1.0 / 256

func exactly(c color.RGBA) colorRange {
	channels := [4]float32{float32(c.R), float32(c.G), float32(c.B), float32(c.A)}
	return colorRange{channels, channels}
}

// nothing returns the range that include starts from.
func nothing() colorRange {
	return colorRange{[4]float32{1e9, 1e9, 1e9, 1e9}, [4]float32{-1e9, -1e9, -1e9, -1e9}}
}

// include grows r to hold another range. Plain comparisons are much faster than min and max, which must order NaNs.
func (r *colorRange) include(other *colorRange) {
	for i := range r.low {
		if other.low[i] < r.low[i] {
			r.low[i] = other.low[i]
		}
		if other.high[i] > r.high[i] {
			r.high[i] = other.high[i]
		}
	}
}

func (r *colorRange) add(other *colorRange) {
	for i := range r.low {
		r.low[i] += other.low[i]
		r.high[i] += other.high[i]
	}
}

func (r *colorRange) grow(by float32) {
	for i := range r.low {
		r.low[i] -= by
		r.high[i] += by
	}
}

func (r *colorRange) overlaps(other *colorRange) bool {
	for i := range r.low {
		if r.low[i] > other.high[i] || r.high[i] < other.low[i] {
			return false
		}
	}
	return true
}

// roundDown and roundUp are for values above −1024, where the conversion's truncation is a floor.
func roundDown(x float32) float32 { return float32(int32(x+1024) - 1024) }
func roundUp(x float32) float32   { return float32(1024 - int32(1024-x)) }

// store widens r to what keeping it in 8 bits, or in floats, may make of it.
func (r *colorRange) store() {
	for i := range r.low {
		low, high := roundDown(r.low[i]), roundUp(r.high[i])
		if low == r.low[i] {
			low -= tiny
		}
		if high == r.high[i] {
			high += tiny
		}
		r.low[i], r.high[i] = low, high
	}
}

// over returns what source-over may give. The opacity may have been kept in 8 bits, and so may the faded
// source and the part of the backdrop that shows.
func over(source *colorRange, opacity float32, backdrop *colorRange) colorRange {
	opacities := [2]float32{opacity, opacity}
	if opacity < 1 {
		opacities = [2]float32{max(opacity-1.0/255, 0), min(opacity+1.0/255, 1)}
	}
	result := nothing()
	for _, opacity := range opacities {
		var blended colorRange
		least, most := max(1-source.high[3]*opacity/255, 0), min(1-source.low[3]*opacity/255, 1)
		for i := range blended.low {
			blended.low[i] = source.low[i]*opacity + backdrop.low[i]*least
			blended.high[i] = source.high[i]*opacity + backdrop.high[i]*most
		}
		result.include(&blended)
	}
	// Two terms that are each rounded down make a whole number that is less than 2 below their sum.
	for i := range result.low {
		result.low[i] = max(roundDown(result.low[i]-tiny)-1, 0)
		result.high[i] = min(roundUp(result.high[i]+tiny)+1, 255)
	}
	return result
}
