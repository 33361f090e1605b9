package kernel

// A Level is one image of a mip pyramid. Each pair is along x, and along y.
type Level struct {
	Texels        []byte
	Size          [2]int32
	Span          [2]int32 // the texels from a coordinate of 0 to one of 1
	Before, After [2]int32 // the texel that stands for the one just outside each border
	Offset        int32    // the position of a coordinate of 0, in 1/256 texel
}

// NoLevel is a level at which mipmap reads nothing, and gives transparent black.
const NoLevel = -512

// A Fold is rule 18 without branches: clamp from Low to High, shift left, keep some bits,
// and take the less of that and Mirror minus it.
type Fold struct{ Low, High, Shift, Keep, Mirror int32 }

// wrap brings ratios into the texture, as coordinates from 0 to 2^24.
func wrap(coordinates, ratios []Cell, f *Fold) {
	for c := range coordinates {
		for i, value := range &ratios[c] {
			kept := min(max(int32(value), f.Low), f.High) << f.Shift & f.Keep
			coordinates[c][i] = uint32(min(kept, f.Mirror-kept))
		}
	}
}

// mipmap replaces u by the colour at the wrapped coordinates (u, v), where each sample has its own level, in 1/256.
func mipmap(u, v, levels []Cell, pyramid []Level, bilinear bool) {
	for c := range u {
		for i, level := range &levels[c] {
			color := uint32(0)
			if int32(level) != NoLevel {
				color = pyramid[level>>8].read(u[c][i], v[c][i], bilinear)
			}
			if level&255 != 0 {
				color = Lerp(color, pyramid[level>>8+1].read(u[c][i], v[c][i], bilinear), level&255)
			}
			u[c][i] = color
		}
	}
}

func (l *Level) read(u, v uint32, bilinear bool) uint32 {
	x, y, width := l.position(u, 0), l.position(v, 1), l.Size[0]
	if !bilinear {
		return texel(l.Texels, width, l.inside(x>>8, 0), l.inside(y>>8, 1))
	}
	x, y = x-128, y-128
	left, right, top, bottom := l.inside(x>>8, 0), l.inside(x>>8+1, 0), l.inside(y>>8, 1), l.inside(y>>8+1, 1)
	upper := Lerp(texel(l.Texels, width, left, top), texel(l.Texels, width, right, top), uint32(x&255))
	lower := Lerp(texel(l.Texels, width, left, bottom), texel(l.Texels, width, right, bottom), uint32(x&255))
	return Lerp(upper, lower, uint32(y&255))
}

// position takes a coordinate's 24 fractional bits to a texel's 8.
func (l *Level) position(coordinate uint32, axis int) int32 {
	return int32((int64(coordinate)*int64(l.Span[axis])+1<<15)>>16) + l.Offset
}

func (l *Level) inside(index int32, axis int) int32 {
	switch index {
	case -1:
		return l.Before[axis]
	case l.Size[axis]:
		return l.After[axis]
	}
	return index
}
