package typeset

import (
	"cmp"

	"github.com/go-text/typesetting/font"
)

// Metrics are heights above the baseline.
type Metrics struct {
	Ascent, Descent, XHeight float64
	LineGap                  float64 // between one line's descent and the next one's ascent
	Subscript, Superscript   float64 // their baselines
	Underline, Strike        float64 // the middles of those lines
	LineThickness            float64
}

// Metrics measures the first face that serves f.
func (t *Typesetter) Metrics(f Font) Metrics {
	defer survive(&t.Trouble)
	s := t.choose(&f).first()
	first, size := t.faceOf(s, &f), t.sizeOf(s, &f)
	scaled := func(units float32, typical float64) float64 {
		if units == 0 {
			return float64(typical * size)
		}
		return float64(units) * size / float64(first.Upem())
	}
	extents, _ := first.FontHExtents()
	return Metrics{
		Ascent:        scaled(extents.Ascender, 0.8),
		Descent:       scaled(extents.Descender, -0.2),
		LineGap:       scaled(extents.LineGap, 0),
		XHeight:       scaled(first.LineMetric(font.XHeight), 0.5),
		Subscript:     scaled(-s.subscript, -0.2),
		Superscript:   scaled(s.superscript, 0.34),
		Underline:     scaled(first.LineMetric(font.UnderlinePosition), -0.1),
		Strike:        scaled(first.LineMetric(font.StrikethroughPosition), 0.25),
		LineThickness: scaled(first.LineMetric(font.UnderlineThickness), 0.05),
	}
}

// sizeOf returns the size at which a source is drawn.
func (t *Typesetter) sizeOf(s *source, f *Font) float64 {
	adjust := f.SizeAdjust
	if adjust.Measure == NoMeasure {
		return float64(f.Size * cmp.Or(s.Scale, 1))
	}
	share := float64(adjust.Share)
	if adjust.OfFirst {
		share = t.faceOf(t.choose(f).first(), f).share(adjust.Measure)
	}
	return f.Size * share / t.faceOf(s, f).share(adjust.Measure)
}

// share returns a measure in ems, or what is typical if the face lacks it.
func (f *face) share(m Measure) float64 {
	width := func(r rune) float32 {
		if id, ok := f.NominalGlyph(r); ok {
			return f.HorizontalAdvance(id)
		}
		return 0
	}
	units, typical := f.LineMetric(font.XHeight), 0.5
	switch m {
	case CapHeight:
		units, typical = f.LineMetric(font.CapHeight), 0.7
	case ZeroWidth:
		units = width('0')
	case IdeographWidth:
		units, typical = width('水'), 1
	}
	if units <= 0 {
		return typical
	}
	return float64(units) / float64(f.Upem())
}
