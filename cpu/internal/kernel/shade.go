package kernel

import "encoding/binary"

// interpolate writes the top word of a plane at every sample of the runs' cells, covered or not.
func interpolate(values []Cell, runs []Run, origin, perColumn, perRow int64) {
	for _, run := range runs {
		corner := origin + 4*int64(run.Column)*perColumn + 4*int64(run.Row)*perRow
		for c := range values[:run.Count] {
			for i := range values[c] {
				values[c][i] = uint32((corner + int64(i%4)*perColumn + int64(i/4)*perRow) >> 32)
			}
			corner += 4 * perColumn
		}
		values = values[run.Count:]
	}
}

// packColors makes opaque colours, in red, from three channels with 8 fractional bits.
func packColors(red, green, blue []Cell) {
	channel := func(value uint32) uint32 { return uint32(min(max(int32(value+128)>>8, 0), 255)) }
	for c := range red {
		for i := range red[c] {
			red[c][i] = channel(red[c][i]) | channel(green[c][i])<<8 | channel(blue[c][i])<<16 | 255<<24
		}
	}
}

// A Plane is the arguments of interpolate.
type Plane struct{ Origin, PerColumn, PerRow int64 }

// vertexColorsBy returns the kernel that interpolates three channels and packs them. AVX-512 has the registers to do that at once.
func vertexColorsBy(interpolate func([]Cell, []Run, int64, int64, int64), pack func(red, green, blue []Cell)) func(_, _, _ []Cell, _ []Run, _ *[3]Plane) {
	return func(red, green, blue []Cell, runs []Run, planes *[3]Plane) {
		for i, channel := range [3][]Cell{red, green, blue} {
			interpolate(channel, runs, planes[i].Origin, planes[i].PerColumn, planes[i].PerRow)
		}
		pack(red, green, blue)
	}
}

func texel(texels []byte, width, x, y int32) uint32 {
	return binary.LittleEndian.Uint32(texels[4*(int(y)*int(width)+int(x)):])
}

// nearest replaces u by the texel at (u, v), which are in 1/256 texel.
func nearest(u, v []Cell, texels []byte, width, height int32) {
	for c := range u {
		for i := range u[c] {
			x, y := min(max(int32(u[c][i])>>8, 0), width-1), min(max(int32(v[c][i])>>8, 0), height-1)
			u[c][i] = texel(texels, width, x, y)
		}
	}
}

// bilinear is nearest with the other filter. Clamping the position gives the same as clamping each texel.
func bilinear(u, v []Cell, texels []byte, width, height int32) {
	for c := range u {
		for i := range u[c] {
			x, y := min(max(int32(u[c][i]-128), 0), (width-1)<<8), min(max(int32(v[c][i]-128), 0), (height-1)<<8)
			left, top := x>>8, y>>8
			right, bottom := min(left+1, width-1), min(top+1, height-1)
			upper := Lerp(texel(texels, width, left, top), texel(texels, width, right, top), uint32(x&255))
			lower := Lerp(texel(texels, width, left, bottom), texel(texels, width, right, bottom), uint32(x&255))
			u[c][i] = Lerp(upper, lower, uint32(y&255))
		}
	}
}

// mix moves a towards b by weight/256.
func mix(a, b []Cell, weight uint32) {
	for c := range a {
		for i := range a[c] {
			a[c][i] = Lerp(a[c][i], b[c][i], weight)
		}
	}
}

// Lerp moves a colour towards another by weight/256.
func Lerp(a, b, weight uint32) uint32 {
	rb := a&evenBytes*(256-weight) + b&evenBytes*weight + 0x00800080
	ga := a>>8&evenBytes*(256-weight) + b>>8&evenBytes*weight + 0x00800080
	return rb>>8&evenBytes | ga&^evenBytes
}
