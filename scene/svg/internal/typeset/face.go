package typeset

import (
	"cmp"
	"fmt"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"

	"glview/internal/limit"
	"glview/scene/internal/trig"
)

// A source is a font file in the part that it plays in a family.
type source struct {
	*file
	Descriptors
	handle *font.Face // stands for the source while text is split into runs
}

func (t *Typesetter) newSource(f *file, d Descriptors) *source {
	s := &source{f, d, &font.Face{Font: f.Font}}
	t.sources[s.handle] = s
	return s
}

// A face is a font file with its axes set, and with any style that it lacks made up.
type face struct {
	*font.Face
	faceKey
	shaper        *harfbuzz.Font
	outlines      map[font.GID][]font.Segment
	verticalForms map[rune]bool
	trouble       *error
}

type faceKey struct {
	file       *file
	variations Settings
	emboldened bool
	shear      float64
}

const (
	leastBold  = 600
	usualSlant = 14 // degrees
)

func (t *Typesetter) faceOf(s *source, f *Font) *face {
	key := faceKey{file: s.file}
	weight := max(float64(s.Aspect.Weight), s.Weights.Max)
	if s.axes["wght"] {
		weight = s.Weights.clamp(f.Weight)
	}
	key.emboldened = f.Weight >= leastBold && weight < leastBold && !f.NoSynthesis.Bold
	slants := s.Aspect.Style == font.StyleItalic || s.Italic || s.axes["slnt"] || s.axes["ital"]
	if f.Italic && !slants && !f.NoSynthesis.Oblique {
		key.shear = 0.25
		if f.Slant != 0 {
			sin, cos := trig.SinCos(float64(f.Slant))
			key.shear = sin / cos
		}
	}
	if s.axes[anyAxis] {
		key.variations = s.variations(f)
	}
	if t.faces[key] == nil && key.variations != "" {
		t.instances++
		if t.instances > limit.FontInstances {
			t.Trouble = fmt.Errorf("over the limit of %d settings of variable fonts", limit.FontInstances)
			key.variations = ""
		}
	}
	if t.faces[key] == nil {
		t.faces[key] = t.newFace(key)
	}
	return t.faces[key]
}

// variations sets the standard axes as CSS does, unless font-variation-settings has a value for them.
func (s *source) variations(f *Font) Settings {
	var all Settings
	set := func(axis string, number float64) {
		if s.axes[axis] && !f.Variations.sets(axis) {
			all = all.with(axis, number)
		}
	}
	set("wght", s.Weights.clamp(f.Weight))
	set("wdth", 100*s.Stretches.clamp(f.Stretch))
	if !f.NoOpticalSizing {
		set("opsz", f.Size)
	}
	if f.Italic && s.axes["ital"] && (f.Slant == 0 || !s.axes["slnt"]) {
		set("ital", 1)
	} else if f.Italic {
		set("slnt", -float64(cmp.Or(f.Slant, usualSlant)))
	}
	return all + s.Variations + f.Variations
}

func (t *Typesetter) newFace(key faceKey) *face {
	f := font.NewFace(key.file.Font)
	var variations []font.Variation
	for tag, number := range key.variations.all() {
		variations = append(variations, font.Variation{Tag: tag, Value: number})
	}
	f.SetVariations(variations)
	return &face{
		Face: f, faceKey: key, shaper: harfbuzz.NewFont(f), trouble: &t.Trouble,
		outlines: map[font.GID][]font.Segment{}, verticalForms: map[rune]bool{},
	}
}

// outline returns nil for a glyph that has none, and an empty list for a blank one.
func (f *face) outline(id font.GID) []font.Segment {
	segments, known := f.outlines[id]
	if known {
		return segments
	}
	defer survive(f.trouble)
	f.outlines[id] = nil
	if stored, ok := f.storedOutline(id); ok {
		segments = append([]font.Segment{}, stored...)
	}
	if f.emboldened {
		embolden(segments, float64(f.Upem()))
	}
	f.outlines[id] = segments
	return segments
}

// storedOutline leaves only TrueType to the parser, which ends a CFF2 glyph at its first subroutine.
func (f *face) storedOutline(id font.GID) (segments []font.Segment, ok bool) {
	if f.file.cff == nil {
		data, ok := f.GlyphDataOutline(id)
		return data.Segments, ok
	}
	segments, err := f.file.cff.Outline(int(id), f.Coords())
	if err != nil && *f.trouble == nil {
		*f.trouble = err
	}
	return segments, err == nil
}
