// Package typeset finds fonts, and turns text into glyphs and their outlines.
package typeset

// A Font describes the font that a text asks for.
type Font struct {
	Families             string // a list, as in CSS
	Size                 float64
	Weight               float64 // 400 is regular and 700 bold
	Stretch              float64 // 1 is normal
	Italic               bool
	SmallCaps, NoKerning bool
}
