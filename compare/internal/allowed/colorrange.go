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

// include grows r to hold another range.
func (r *colorRange) include(other *colorRange) {
	for i := range r.low {
		r.low[i], r.high[i] = lesser(r.low[i], other.low[i]), greater(r.high[i], other.high[i])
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

// store widens r to what keeping it in 8 bits, or in floats, may make of it. Even whole numbers may then be
// averaged in floats, and come out a tiny bit off.
func (r *colorRange) store() {
	for i := range r.low {
		r.low[i], r.high[i] = roundDown(r.low[i])-tiny, roundUp(r.high[i])+tiny
	}
}

// over returns what source-over may give. The opacity may have been kept in 8 bits, and so may the faded
// source and the part of the backdrop that shows.
func over(source *colorRange, opacity float32, backdrop *colorRange) colorRange {
	fainter, stronger := opacity, opacity
	if opacity < 1 {
		fainter, stronger = greater(opacity-1.0/255, 0), lesser(opacity+1.0/255, 1)
	}
	least := func(opacity float32) float32 { return greater(1-source.high[3]*opacity/255, 0) } // of the backdrop shows
	most := func(opacity float32) float32 { return lesser(1-source.low[3]*opacity/255, 1) }
	leastIfFainter, leastIfStronger, mostIfFainter, mostIfStronger := least(fainter), least(stronger), most(fainter), most(stronger)
	var result colorRange
	for i := range result.low {
		low := lesser(source.low[i]*fainter+backdrop.low[i]*leastIfFainter, source.low[i]*stronger+backdrop.low[i]*leastIfStronger)
		high := greater(source.high[i]*fainter+backdrop.high[i]*mostIfFainter, source.high[i]*stronger+backdrop.high[i]*mostIfStronger)
		// Two terms that are each rounded down make a whole number that is less than 2 below their sum.
		result.low[i] = greater(roundDown(low-tiny)-1, 0)
		result.high[i] = lesser(roundUp(high+tiny)+1, 255)
	}
	return result
}

// lesser and greater are much faster than min and max, which must order NaNs.
func lesser(a, b float32) float32 {
	if a < b {
		return a
	}
	return b
}

func greater(a, b float32) float32 {
	if a > b {
		return a
	}
	return b
}
