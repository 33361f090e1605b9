// Package ui draws text, shapes and controls into an image, and remembers where the controls are.
//
// It keeps no tree of widgets: each frame is drawn afresh from plain state. Glyphs, discs and icons are
// rasterized once, by package cpu, and kept as masks. Lengths are in pixels; Pt converts from points.
package ui

import (
	"image/color"

	"glview/scene"
)

// A Color has straight alpha.
type Color = scene.Color

// The palette: surfaces from the deepest up, inks from the strongest down, and the four that mean something.
var (
	Stage  = rgb(0x0E1014)
	Panel  = rgb(0x171A21)
	Raised = rgb(0x232833)
	Hover  = rgb(0x303745)
	Line   = rgb(0x2A303C)

	Ink   = rgb(0xECEFF4)
	Soft  = rgb(0xAEB6C4)
	Faint = rgb(0x808A9B)

	Accent   = rgb(0x82B8FF) // what is chosen, and what differs between the sides
	Selected = rgb(0x213857) // the surface under it
	Good     = rgb(0x72D9A3)
	Warn     = rgb(0xF4C566)
	Bad      = rgb(0xFF8080)
	Alarmed  = rgb(0x33242B) // the surface under that

	White = rgb(0xFFFFFF)
	Black = rgb(0x000000)
)

func rgb(hex uint32) Color {
	return Color{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 255}
}

// Fade returns a colour with an opacity from 0 to 1.
func Fade(c Color, opacity float64) Color {
	c.A = uint8(255 * min(max(opacity, 0), 1))
	return c
}

// OnWhite returns how a premultiplied colour looks on paper.
func OnWhite(c color.RGBA) Color {
	paper := 255 - c.A
	return Color{R: min(c.R, c.A) + paper, G: min(c.G, c.A) + paper, B: min(c.B, c.A) + paper, A: 255}
}

// Against returns black or white, whichever stands out from a colour.
func Against(c Color) Color {
	if luma := (int(c.R) + 2*int(c.G) + int(c.B)) / 4; luma > 110 {
		return Black
	}
	return White
}

// A Font is a typeface at a size in points.
type Font struct {
	typeface typeface
	Size     float64
}

// The type scale.
var (
	Small    = Font{regular, 12}
	Label    = Font{medium, 11}
	Body     = Font{regular, 13}
	Strong   = Font{medium, 13}
	Subtitle = Font{medium, 15}
	Title    = Font{bold, 16}
	Caption  = Font{regular, 20}
	Display  = Font{bold, 22}
	Mono     = Font{mono, 12}
)

// Sized returns the same typeface at another size.
func (f Font) Sized(points float64) Font { return Font{f.typeface, points} }
