package filters

import "glview/internal/filter/steps"

const noiseBits = 12

// A crossing is where a row or a column of pixels lies in the lattice of one octave.
type crossing struct {
	before, after uint8
	fraction      int32
	eased         int32
}

func cross(position int64, seam, period int32) crossing {
	stitched := func(line int32) uint8 {
		if line >= seam {
			line -= period
		}
		return uint8(line)
	}
	line, t := int32(position>>32), int32(uint32(position)>>(32-noiseBits))
	return crossing{stitched(line), stitched(line + 1), t, (t * t >> noiseBits) * (3*steps.NoiseOne - 2*t) >> noiseBits}
}

// turbulence takes a row one octave at a time.
func (w *worker) turbulence(o *steps.Turbulence, top, bottom int) {
	w.values = sized(w.values, 4*w.step.Size.X)
	for y := top; y < bottom; y++ {
		clear(w.values)
		for octave := range o.Octaves {
			addOctave(w.values, o, octave, y)
		}
		bias, bits := int32(0), int32(noiseBits)
		if o.Fractal {
			bias, bits = steps.NoiseOne, noiseBits+1
		}
		row := w.row(y)
		for x := range row {
			var straight uint32
			for i, sum := range w.values[4*x:][:4] {
				straight |= rounded((sum+bias)*255, bits) << (8 * i)
			}
			row[x] = premultiply(straight)
		}
	}
}

// A rowPlane is a corner's plane along one row of pixels.
type rowPlane struct{ slope, atZero int32 }

// addOctave looks a cell's gradients up once, for all the pixels in it.
func addOctave(sums []int32, o *steps.Turbulence, octave, y int) {
	down := cross(o.Y.At(0, y)<<octave, o.Seam[1]<<octave, o.Period[1]<<octave)
	var planes [4][4]rowPlane // by channel, and corner
	cell, dropSign := -1, int32(0)
	if !o.Fractal {
		dropSign = -1
	}
	for x := 0; len(sums) > 0; x, sums = x+1, sums[4:] {
		across := cross(o.X.At(x, 0)<<octave, o.Seam[0]<<octave, o.Period[0]<<octave)
		if next := int(across.before)<<8 | int(across.after); next != cell {
			cell = next
			setPlanes(&planes, o.Lattice, across, down)
		}
		for i := range planes {
			p, t := &planes[i], across.fraction
			a, b := (p[0].slope*t+p[0].atZero)>>noiseBits, (p[1].slope*t+p[1].atZero)>>noiseBits
			c, d := (p[2].slope*t+p[2].atZero)>>noiseBits, (p[3].slope*t+p[3].atZero)>>noiseBits
			upper, lower := a+(b-a)*across.eased>>noiseBits, c+(d-c)*across.eased>>noiseBits
			value := upper + (lower-upper)*down.eased>>noiseBits
			negated := value >> 31 & dropSign
			sums[i] += (value ^ negated - negated) >> octave
		}
	}
}

func setPlanes(planes *[4][4]rowPlane, lattice *steps.Lattice, across, down crossing) {
	for corner := range int32(4) {
		column, row := [2]uint8{across.before, across.after}[corner%2], [2]uint8{down.before, down.after}[corner/2]
		for i, gradient := range &lattice.Gradients[lattice.Shuffle[lattice.Shuffle[column]+row]] {
			planes[i][corner] = rowPlane{gradient[0], gradient[1]*(down.fraction-corner/2*steps.NoiseOne) - gradient[0]*(corner%2)*steps.NoiseOne}
		}
	}
}
