package ui

import (
	"image"
	"image/draw"
	"math"

	"glview/cpu"
	"glview/scene"
)

// A Kit holds what lasts from frame to frame. It is for one goroutine.
type Kit struct {
	scale      float64
	rasterizer cpu.Renderer
	scratch    []uint8
	faces      map[Font]*face
	discs      map[int]*image.Alpha
	icons      map[Icon]*image.Alpha

	pointer  image.Point
	hotspots []Hotspot
}

// NewKit returns a kit that draws a point as scale pixels.
func NewKit(scale float64) *Kit {
	return &Kit{
		scale: scale, rasterizer: cpu.Renderer{Threads: 1},
		faces: map[Font]*face{}, discs: map[int]*image.Alpha{}, icons: map[Icon]*image.Alpha{},
	}
}

// Scale returns the pixels to a point.
func (k *Kit) Scale() float64 { return k.scale }

// Pt converts points to pixels.
func (k *Kit) Pt(points float64) int { return int(math.Round(points * k.scale)) }

// Begin starts a frame, and forgets the last one's hotspots.
func (k *Kit) Begin(dst *image.RGBA, pointer image.Point) Canvas {
	k.pointer, k.hotspots = pointer, k.hotspots[:0]
	return Canvas{k, dst}
}

// A Canvas is a part of the frame. Nothing is drawn outside it, and all parts share the frame's coordinates.
type Canvas struct {
	*Kit
	Image *image.RGBA
}

// Within returns the part of the canvas inside an area.
func (c Canvas) Within(area image.Rectangle) Canvas {
	return Canvas{c.Kit, c.Image.SubImage(area).(*image.RGBA)}
}

// Fill paints a rectangle.
func (c Canvas) Fill(area image.Rectangle, paint Color) {
	op := draw.Over
	if paint.A == 255 {
		op = draw.Src
	}
	draw.Draw(c.Image, area, image.NewUniform(paint), image.Point{}, op)
}

// Frame paints a border just inside a rectangle.
func (c Canvas) Frame(area image.Rectangle, width int, paint Color) {
	c.Fill(CutTop(&area, width), paint)
	c.Fill(CutBottom(&area, width), paint)
	c.Fill(CutLeft(&area, width), paint)
	c.Fill(CutRight(&area, width), paint)
}

// Round paints a rectangle whose corners have a radius in points: four quarters of a disc, and what lies between.
func (c Canvas) Round(area image.Rectangle, points float64, paint Color) {
	radius := min(c.Pt(points), area.Dx()/2, area.Dy()/2)
	disc := c.disc(2 * radius)
	top, bottom := CutTop(&area, radius), CutBottom(&area, radius)
	for half, strip := range []image.Rectangle{top, bottom} {
		left, right := CutLeft(&strip, radius), CutRight(&strip, radius)
		c.Within(left).stamp(disc, left.Min.Sub(image.Pt(0, half*radius)), paint)
		c.Within(right).stamp(disc, right.Min.Sub(image.Pt(radius, half*radius)), paint)
		c.Fill(strip, paint)
	}
	c.Fill(area, paint)
}

// Card paints a surface that lies over others, with a hairline around it.
func (c Canvas) Card(area image.Rectangle, border Color) {
	c.Round(area, 8, border)
	c.Round(area.Inset(c.Pt(1)), 7, Panel)
}

// Disc paints a disc with a diameter in pixels.
func (c Canvas) Disc(center scene.Point, diameter int, paint Color) {
	radius := float64(diameter) / 2
	c.stamp(c.disc(diameter), image.Pt(int(math.Round(center.X-radius)), int(math.Round(center.Y-radius))), paint)
}

// Dot paints a disc with a rim.
func (c Canvas) Dot(center scene.Point, diameter int, paint, rim Color) {
	c.Disc(center, diameter+2*c.Pt(1), rim)
	c.Disc(center, diameter, paint)
}

// stamp paints through a mask, whose origin goes to a point.
func (c Canvas) stamp(mask *image.Alpha, at image.Point, paint Color) {
	if area := mask.Rect.Add(at); area.Overlaps(c.Image.Rect) {
		draw.DrawMask(c.Image, area, image.NewUniform(paint), image.Point{}, mask, mask.Rect.Min, draw.Over)
	}
}

func (k *Kit) disc(diameter int) *image.Alpha {
	if k.discs[diameter] == nil {
		radius := float64(diameter) / 2
		circle := &scene.Shape{Path: Circle(scene.Point{X: radius, Y: radius}, radius), Paint: White}
		k.discs[diameter] = k.mask(image.Rect(0, 0, diameter, diameter), circle)
	}
	return k.discs[diameter]
}
