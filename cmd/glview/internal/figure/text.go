// Package figure draws labelled pictures: the window's panels, and the sheets that people put in write-ups.
package figure

import (
	"image"
	"image/color"
	"image/draw"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/gomonobold"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

// A Shade is a colour of the interface, as 0xRRGGBB.
type Shade uint32

// The interface's colours.
const (
	Panel Shade = 0x1B1D22
	Ink   Shade = 0xE8EAED
	Faint Shade = 0x9AA0A8
	Good  Shade = 0x5FD98A
	Bad   Shade = 0xFF6B6B
	Warn  Shade = 0xFFC857
)

// RGBA makes Shade a color.Color.
func (s Shade) RGBA() (r, g, b, a uint32) {
	return color.RGBA{uint8(s >> 16), uint8(s >> 8), uint8(s), 255}.RGBA()
}

// A Pen writes text in a fixed-width font. It is for one goroutine.
type Pen struct {
	face font.Face
	// Cell is the space that one character takes.
	Cell image.Point
}

// NewPen returns a pen whose letters are about size pixels high.
func NewPen(size float64, bold bool) *Pen {
	file := gomono.TTF
	if bold {
		file = gomonobold.TTF
	}
	// The fonts are embedded, so neither call can fail.
	parsed, _ := opentype.Parse(file)
	face, _ := opentype.NewFace(parsed, &opentype.FaceOptions{Size: size, DPI: 72, Hinting: font.HintingFull})
	advance, _ := face.GlyphAdvance('m')
	return &Pen{face: face, Cell: image.Pt(advance.Ceil(), int(size*1.35))}
}

// Width returns the pixels that a text takes.
func (p *Pen) Width(text string) int { return len([]rune(text)) * p.Cell.X }

// Fit shortens a text to a width in pixels.
func (p *Pen) Fit(text string, width int) string {
	if letters, room := []rune(text), width/p.Cell.X; len(letters) > room {
		return string(letters[:max(room-1, 0)]) + "…"
	}
	return text
}

// Write draws one line with its top-left corner at a point, and returns where it ends.
func (p *Pen) Write(dst *image.RGBA, at image.Point, text string, ink color.Color) image.Point {
	drawer := font.Drawer{Dst: dst, Src: image.NewUniform(ink), Face: p.face}
	for _, letter := range text {
		if letter > ' ' && at.X < dst.Rect.Max.X {
			drawer.Dot = fixed.P(at.X, at.Y+p.Cell.Y*3/4)
			drawer.DrawString(string(letter))
		}
		at.X += p.Cell.X
	}
	return at
}

// Fill paints a rectangle.
func Fill(dst *image.RGBA, r image.Rectangle, c color.Color) {
	draw.Draw(dst, r, image.NewUniform(c), image.Point{}, draw.Src)
}

// Frame paints a border just inside a rectangle.
func Frame(dst *image.RGBA, r image.Rectangle, width int, c color.Color) {
	inner := r.Inset(width)
	Fill(dst, image.Rect(r.Min.X, r.Min.Y, r.Max.X, inner.Min.Y), c)
	Fill(dst, image.Rect(r.Min.X, inner.Max.Y, r.Max.X, r.Max.Y), c)
	Fill(dst, image.Rect(r.Min.X, r.Min.Y, inner.Min.X, r.Max.Y), c)
	Fill(dst, image.Rect(inner.Max.X, r.Min.Y, r.Max.X, r.Max.Y), c)
}
