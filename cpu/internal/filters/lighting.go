package filters

import (
	"math"
	"math/bits"

	"glview/internal/filter/steps"
)

const unitBits = 15

// A vector is a struct, and not an array, so that it stays in registers.
type vector struct{ x, y, z int32 }

// A beam is what a light does at a point, whatever the surface's slope.
type beam struct {
	facing   vector // the normal at which the surface is brightest
	strength int32
}

// lighting works out a distant light's beam once, and finds no normal where the surface is level.
func (w *worker) lighting(o *steps.Lighting, top, bottom int) {
	width := w.step.Size.X
	heights := w.newWindow(3, width+2, func(buffer []uint32, y int) []uint32 { return w.in.row(buffer, -1, y) })
	light, level := vector{o.Light[0], o.Light[1], o.Light[2]}, unit(vector{z: 12 * 255 * 256})
	distant := beamOf(o, light)
	onLevel := shine(o, level, distant)
	for y := top; y < bottom; y++ {
		first, last := max(y-1, o.Frame.Min.Y), min(y+1, o.Frame.Max.Y-1)
		rows, row := [3][]uint32{heights.row(first), heights.row(y), heights.row(last)}, w.row(y)
		for x := range row {
			alongX, alongY := slopes(&rows, max(x-1, o.Frame.Min.X)+1, x+1, min(x+1, o.Frame.Max.X-1)+1, int32(y-first), int32(last-y))
			normal, b := level, distant
			if alongX|alongY != 0 {
				normal = unit(vector{-o.SurfaceScale * alongX, -o.SurfaceScale * alongY, 12 * 255 * 256})
			} else if o.Distant {
				row[x] = onLevel
				continue
			}
			if !o.Distant {
				b = beamOf(o, vector{light.x - int32(x)*256, light.y - int32(y)*256, light.z - o.SurfaceScale*int32(rows[1][x+1]>>24)/255})
			}
			row[x] = shine(o, normal, b)
		}
	}
}

// slopes returns twelve times Sobel's. A neighbour that does not exist is the pixel itself, and has a weight of 0.
func slopes(rows *[3][]uint32, left, own, right int, above, below int32) (alongX, alongY int32) {
	across := func(row []uint32) int32 { return int32(row[right]>>24) - int32(row[left]>>24) }
	down := func(x int) int32 { return int32(rows[2][x]>>24) - int32(rows[0][x]>>24) }
	before, after := int32(own-left), int32(right-own)
	alongX = above*across(rows[0]) + 2*across(rows[1]) + below*across(rows[2])
	alongY = before*down(left) + 2*down(own) + after*down(right)
	factors := [3][3]int32{{}, {12, 8, 6}, {6, 4, 3}} // by the neighbours along the slope, and across it
	return alongX * factors[before+after][above+below], alongY * factors[above+below][before+after]
}

func beamOf(o *steps.Lighting, toLight vector) beam {
	toLight = unit(toLight)
	b := beam{toLight, steps.UnitOne}
	if o.Shine != nil {
		b.facing = unit(vector{toLight.x, toLight.y, toLight.z + steps.UnitOne})
	}
	if o.Spot != nil {
		b.strength = 0
		if offAim := cosine(toLight, vector{-o.Aim[0], -o.Aim[1], -o.Aim[2]}); offAim >= max(o.Cone, 1) {
			b.strength = power(o.Spot, offAim)
		}
	}
	return b
}

func shine(o *steps.Lighting, normal vector, b beam) uint32 {
	strength := cosine(normal, b.facing)
	if o.Shine != nil {
		strength = power(o.Shine, strength)
	}
	strength = (strength * b.strength >> unitBits) * o.Constant >> 8
	red, green, blue := rounded(o.Color[0]*strength, unitBits), rounded(o.Color[1]*strength, unitBits), rounded(o.Color[2]*strength, unitBits)
	alpha := uint32(255)
	if o.Shine != nil {
		alpha = max(red, green, blue)
	}
	return red | green<<8 | blue<<16 | alpha<<24
}

func unit(v vector) vector {
	x, y, z := uint64(max(v.x, -v.x)), uint64(max(v.y, -v.y)), uint64(max(v.z, -v.z))
	width := bits.Len64(x | y | z)
	x, y, z = x<<unitBits>>width, y<<unitBits>>width, z<<unitBits>>width
	length := max(uint32(math.Sqrt(float64(int64(x*x+y*y+z*z)))), 1)
	part := func(size uint64, signed int32) int32 {
		sign := signed >> 31
		return int32((uint32(size)<<unitBits+length/2)/length) ^ sign - sign
	}
	return vector{part(x, v.x), part(y, v.y), part(z, v.z)}
}

func cosine(a, b vector) int32 {
	return min(max((a.x*b.x+a.y*b.y+a.z*b.z+steps.UnitOne/2)>>unitBits, 0), steps.UnitOne)
}

func power(table *steps.Powers, x int32) int32 {
	index, past := uint32(x)/steps.PowerStep, x&(steps.PowerStep-1)
	return table[index] + (table[index+1]-table[index])*past>>5
}
