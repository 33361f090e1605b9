// Package typeset finds fonts, and turns text into glyphs and their outlines.
package typeset

import (
	"errors"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/shaping"
)

// A Font describes the font that a text asks for, in the terms of CSS.
type Font struct {
	Families string    // a list
	Declared *Declared // the document's own fonts, or nil
	Size     float64
	Weight   float64 // 400 is regular and 700 bold
	Stretch  float64 // 1 is normal

	Variants             Variants
	Features, Variations Settings
	SizeAdjust           SizeAdjust
	Slant                float32 // in degrees, for an oblique; 0 is the usual 14

	Italic, NoKerning, NoOpticalSizing bool
	NoSynthesis                        Synthesis
}

// A Synthesis names the styles that are made up for a family that lacks them.
type Synthesis struct{ Bold, Oblique, SmallCaps bool }

// A SizeAdjust scales every face until one of its measures is a given share of the font size.
type SizeAdjust struct {
	Share   float32
	Measure Measure
	OfFirst bool // the share is that of the first face
}

// A Measure is a height or width of a face.
type Measure uint8

// The measures.
const (
	NoMeasure Measure = iota
	ExHeight
	CapHeight
	ZeroWidth
	IdeographWidth
)

// A Typesetter serves one goroutine.
type Typesetter struct {
	// Trouble is the first fault of a font that left text drawn wrongly.
	Trouble error

	library
	choices   map[request]*choice
	sources   map[*font.Face]*source // by their handles
	faces     map[faceKey]*face
	instances int // the faces of variable fonts
	segmenter shaping.Segmenter
	buffer    *harfbuzz.Buffer
}

// New returns a typesetter that knows the fonts in dirs too. It can be used even if there is an error about those.
func New(dirs []string) (*Typesetter, error) {
	t := &Typesetter{
		choices: map[request]*choice{}, sources: map[*font.Face]*source{}, faces: map[faceKey]*face{},
		buffer: harfbuzz.NewBuffer(),
	}
	return t, t.open(dirs)
}

var errDamaged = errors.New("the font is damaged")

// survive is deferred around the calls that read a font's tables, where a damaged one can cause a panic.
func survive(fault *error) {
	if recover() != nil && *fault == nil {
		*fault = errDamaged
	}
}
