package steps

import "image"

// Fixed-point scales.
const (
	// FactorOne is a factor of 1 in a ColorMatrix or an Arithmetic.
	FactorOne = 1 << 12
	// MostFactor bounds those factors, either side of zero.
	MostFactor = 256
	// BlurOne is the sum of a Blur's weights.
	BlurOne = 256
	// NoiseOne is the side of a Turbulence's cell, and the length of its gradients.
	NoiseOne = 1 << 12
	// UnitOne is the length of a unit vector in a Lighting, and full intensity.
	UnitOne = 1 << 15
)

// Draw makes its picture by drawing shapes, with all the rules before these.
type Draw struct{ Drawing int }

// Copy takes In as it is.
type Copy struct{}

// Transfer looks each channel up in a table, before it is premultiplied. It also converts between sRGB and linear light.
type Transfer struct{ Tables *[4][256]uint8 }

// ColorMatrix has a row for each channel: the factors of red, green, blue and alpha before they are premultiplied, and of 255.
type ColorMatrix struct{ Rows [4][5]int32 }

// Composite puts In and In2 together by one of Porter and Duff's operators.
type Composite struct{ Operator Operator }

// An Operator is that of a Composite.
type Operator uint8

// The operators.
const (
	Over Operator = iota
	In
	Out
	Atop
	Xor
	Lighter
)

// Arithmetic gives K[0]·In·In2 + K[1]·In + K[2]·In2 + K[3].
type Arithmetic struct{ K [4]int32 }

// Blend puts In over In2 by rule 14. Its mode is a scene.BlendMode.
type Blend struct{ Mode uint8 }

// Blur is a weighted mean along one axis.
type Blur struct {
	Along   image.Point // (1, 0) or (0, 1)
	Weights []int32     // by distance; each but the first counts on both sides
}

// Shrink takes the mean of each block of pixels.
type Shrink struct{ Block image.Point } // Its sides are 1, 2, 4 or 8.

// Resample reads In with the bilinear filter. It enlarges, and it turns.
type Resample struct{ X, Y Plane } // in 1/256 pixel, where pixel i is at 256·i

// A Plane is a value with 32 fractional bits that changes evenly over a picture. Its arithmetic wraps at 64 bits.
type Plane struct{ Origin, PerColumn, PerRow int64 }

// At returns the value at a pixel.
func (p Plane) At(x, y int) int64 { return p.Origin + p.PerColumn*int64(x) + p.PerRow*int64(y) }

// Morphology takes the least or the greatest of three pixels: its own, and those a reach before and after.
// A few in a row, with growing reaches, cover any radius.
type Morphology struct {
	Reach  image.Point
	Dilate bool
}

// Convolve is a weighted sum of the pixels in a window.
type Convolve struct {
	Window        image.Rectangle // counted from the pixel being made
	Weights       []int32         // row by row
	Bias, Bits    int32           // the weights and the bias have this many fractional bits
	Frame         image.Rectangle // past which Edge applies
	Edge          Edge
	PreserveAlpha bool
}

// An Edge says what a Convolve finds outside its frame.
type Edge uint8

// The edge modes.
const (
	Duplicate Edge = iota
	Wrap
	Transparent
)

// Displace reads In at a distance, which two channels of In2 choose.
type Displace struct {
	Channels  [2]int         // for x and y
	Distances *[2][256]int32 // in pixels, by the channel's value
}

// Tile repeats the pixels of In from (0, 0) to Period. Its own first pixel is the one at Phase.
type Tile struct{ Period, Phase image.Point }

// Turbulence is Perlin's noise, summed over octaves.
type Turbulence struct {
	Lattice *Lattice
	X, Y    Plane // in cells of the first octave; X changes only along x, and Y along y
	Octaves int
	Fractal bool // the octaves are summed with their signs

	// From cell Seam on, the cells are those a Period earlier. So tiles of noise meet without a seam.
	Seam, Period [2]int32
}

// A Lattice is the random part of a Turbulence.
type Lattice struct {
	Shuffle   [256]uint8
	Gradients [256][4][2]int32 // for each channel, x and y
}

// Lighting takes the alpha of In for a height, and shines a light on it.
type Lighting struct {
	Frame        image.Rectangle // whose border has no neighbours outside
	SurfaceScale int32           // the height of full alpha, in 1/256 pixel
	Constant     int32           // in 1/256
	Shine        *Powers         // nil for diffuse light

	Color   [3]int32
	Distant bool
	Light   [3]int32 // where it is, in 1/256 pixel; of a distant one, only the direction counts

	Spot *Powers  // nil but for a spot light,
	Aim  [3]int32 // which has this unit vector,
	Cone int32    // and is dark below this cosine
}

// Powers holds x^e, for x from 0 to UnitOne in steps of PowerStep, and again for one more.
type Powers [UnitOne/PowerStep + 2]int32

// PowerStep is fine enough for an exponent of 128, with linear interpolation.
const PowerStep = 32
