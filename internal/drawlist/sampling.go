package drawlist

import (
	"errors"
	"fmt"

	"glview/scene"
)

// A Sampling says where a pixel's samples are, and where paints are worked out.
type Sampling struct {
	N int32 // the grid's steps along a pixel's side. Columns, rows and boxes count those, with any pattern
	// Standard keeps only one sample of each row of the grid: see PatternColumns.
	Standard bool
	// PerPixel works out a paint at the pixel's centre, for all its samples. It is never set if N is 1.
	PerPixel bool
	// FootprintStep is the distance from one place where a paint is worked out to the next, in coordinate units.
	FootprintStep int32
}

// SamplingFor returns the sampling that options with their defaults ask for.
func SamplingFor(o scene.Options) (Sampling, error) {
	s := Sampling{Standard: o.Pattern == scene.PatternStandard, FootprintStep: Step}
	var err error
	switch {
	case o.Pattern > scene.PatternStandard || o.Shading > scene.ShadingPixel:
		return s, errors.New("unknown sample pattern or shading")
	case !s.Standard:
		s.N, err = SamplesPerSide(o.Samples)
	case o.Samples == 2 || o.Samples == 4 || o.Samples == 8:
		// N samples share a pixel, so each stands for a square of √N steps.
		s.N, s.FootprintStep = int32(o.Samples), [...]int32{2: 362, 4: 512, 8: 724}[o.Samples]
	default:
		err = fmt.Errorf("%d samples: the standard pattern has 2, 4 or 8", o.Samples)
	}
	if o.Shading == scene.ShadingPixel && s.N > 1 {
		s.PerPixel, s.FootprintStep = true, s.N*Step
	}
	return s, err
}

// SamplesPerSide returns N for a count of N×N samples.
func SamplesPerSide(samples int) (int32, error) {
	for n := int32(1); n <= 8; n++ {
		if int(n*n) == samples {
			return n, nil
		}
	}
	if samples == 2 || samples == 8 {
		return 0, fmt.Errorf("%d samples: want 1, 4, 9, 16, 25, 36, 49 or 64, or else the standard pattern", samples)
	}
	return 0, fmt.Errorf("%d samples: want 1, 4, 9, 16, 25, 36, 49 or 64", samples)
}

// PatternColumns returns the column of the standard pattern's sample in each of a pixel's N rows (rule 15).
func (s *Sampling) PatternColumns() [8]int32 {
	switch s.N {
	case 2:
		return [8]int32{0, 1}
	case 4:
		return [8]int32{1, 3, 0, 2}
	default:
		return [8]int32{7, 2, 4, 0, 6, 3, 1, 5}
	}
}

// HasSample reports whether there is a sample at a place of the grid.
func (s *Sampling) HasSample(column, row int32) bool {
	return !s.Standard || column%s.N == s.PatternColumns()[row%s.N]
}

// SampleCount returns how many samples a pixel has.
func (s *Sampling) SampleCount() int32 {
	if s.Standard {
		return s.N
	}
	return s.N * s.N
}
