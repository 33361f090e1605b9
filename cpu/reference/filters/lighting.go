package filters

import (
	"image"
	"math"
	"math/bits"

	"glview/internal/filter/steps"
)

// unitBits are the fractional ones of steps.UnitOne.
const unitBits = 15

// A vector has x, y, and z, which points at the viewer.
type vector [3]int32

// lighting is Lambert's diffuse term, or Blinn and Phong's specular one, for a viewer straight above.
func lighting(o *steps.Lighting, in *input, p image.Point) (result pixel) {
	normal, toLight := unit(surfaceNormal(o, in, p)), vector(o.Light)
	if !o.Distant {
		height := o.SurfaceScale * in.at(p)[alpha] / 255
		toLight = vector{o.Light[0] - int32(p.X)*256, o.Light[1] - int32(p.Y)*256, o.Light[2] - height}
	}
	toLight = unit(toLight)

	strength := cosine(normal, toLight)
	if o.Shine != nil {
		halfway := unit(vector{toLight[0], toLight[1], toLight[2] + steps.UnitOne})
		strength = power(o.Shine, cosine(normal, halfway))
	}
	if o.Spot != nil {
		strength = strength * spot(o, toLight) >> unitBits
	}
	strength = strength * o.Constant >> 8

	for i, value := range o.Color {
		result[i] = rounded(value*strength, unitBits)
	}
	result[alpha] = 255
	if o.Shine != nil { // A highlight is to be added to the picture, and is transparent where it is dark.
		result[alpha] = max(result[0], result[1], result[2])
	}
	return result
}

// surfaceNormal takes Sobel's slopes: the difference across a pixel, as a mean over three rows that weigh 1, 2 and 1.
// At the frame's border, the rows and neighbours that exist do.
func surfaceNormal(o *steps.Lighting, in *input, p image.Point) vector {
	first, last := clampTo(p.Sub(image.Pt(1, 1)), o.Frame), clampTo(p.Add(image.Pt(1, 1)), o.Frame)
	height := func(x, y int) int32 { return in.at(image.Pt(x, y))[alpha] }
	var alongX, alongY int32
	for y := first.Y; y <= last.Y; y++ {
		alongX += height(last.X, y) - height(first.X, y)
	}
	for x := first.X; x <= last.X; x++ {
		alongY += height(x, last.Y) - height(x, first.Y)
	}
	alongX += height(last.X, p.Y) - height(first.X, p.Y)
	alongY += height(p.X, last.Y) - height(p.X, first.Y)

	// The standard's factor is 2 over the distance and the sum of the weights. Twelve times that is a whole number.
	width, depth := int32(last.X-first.X), int32(last.Y-first.Y)
	alongX *= 24 / (max(width, 1) * (depth + 2))
	alongY *= 24 / (max(depth, 1) * (width + 2))
	return vector{-o.SurfaceScale * alongX, -o.SurfaceScale * alongY, 12 * 255 * 256}
}

// spot returns how much of a spot light falls in a direction.
func spot(o *steps.Lighting, toLight vector) int32 {
	offAim := cosine(vector{-toLight[0], -toLight[1], -toLight[2]}, o.Aim)
	if offAim == 0 || offAim < o.Cone {
		return 0
	}
	return power(o.Spot, offAim)
}

// unit scales a vector to the length of UnitOne. First its longest part is given 15 bits, so that the squares' sum fits 32.
func unit(v vector) (result vector) {
	var sizes [3]uint32
	for i, part := range v {
		sizes[i] = uint32(max(part, -part))
	}
	width, square := bits.Len32(max(sizes[0], sizes[1], sizes[2])), uint32(0)
	for i := range sizes {
		sizes[i] = sizes[i] << max(unitBits-width, 0) >> max(width-unitBits, 0)
		square += sizes[i] * sizes[i]
	}
	length := max(uint32(math.Sqrt(float64(square))), 1) // A float64's root of 32 bits rounds down exactly.
	for i, size := range sizes {
		result[i] = int32((size<<unitBits + length/2) / length)
		if v[i] < 0 {
			result[i] = -result[i]
		}
	}
	return result
}

// cosine returns that of the angle between two unit vectors, or 0 if they face away from each other.
func cosine(a, b vector) int32 {
	return min(max((a[0]*b[0]+a[1]*b[1]+a[2]*b[2]+steps.UnitOne/2)>>unitBits, 0), steps.UnitOne)
}

func power(table *steps.Powers, x int32) int32 {
	below, above, past := table[x/steps.PowerStep], table[x/steps.PowerStep+1], x%steps.PowerStep
	return (below*(steps.PowerStep-past) + above*past) / steps.PowerStep
}
