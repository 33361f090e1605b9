package main

import (
	"fmt"
	"math"

	"glview/internal/svgwriter"
)

func aliasing(doc *svgwriter.Document) {
	title(doc, "Thin triangles: press - and = to see jaggies and moiré come and go")
	doc.Rect("#fff", 0, 0, side, side)
	const spokes = 90
	for i := range spokes {
		x1, y1 := around(170, float64(i)/spokes)
		x2, y2 := around(170, (float64(i)+0.4)/spokes)
		doc.Polygon("#15202e", short(side/2, side/2-55, x1, y1-55, x2, y2-55)...)
	}
	for i := range 8 {
		y := 372 + 12*float64(i)
		doc.Polygon(hex(hue(float64(i)/9), 0.85), short(20, y, 460, y+7, 460, y+7+6*math.Pow(0.62, float64(i)))...)
	}
}

func hex(rgb [3]float64, brightness float64) string {
	channel := func(value float64) int { return int(min(max(value*brightness, 0), 1)*255 + 0.5) }
	return fmt.Sprintf("#%02x%02x%02x", channel(rgb[0]), channel(rgb[1]), channel(rgb[2]))
}

func wheel(doc *svgwriter.Document) {
	title(doc, "A colour wheel of 72 triangles")
	doc.Rect("#15171c", 0, 0, side, side)
	const wedges = 72
	for i := range wedges {
		from, to := float64(i)/wedges, float64(i+1)/wedges
		x1, y1 := around(220, from)
		x2, y2 := around(220, to)
		doc.Colortri([6]float64(short(side/2, side/2, x1, y1, x2, y2)), [3]float64{1, 1, 1}, hue(from), hue(to))
	}
}

func lines(doc *svgwriter.Document) {
	title(doc, "Points and hairlines, which take whole pixels: read it with --course")
	const pins = 150
	for i := range pins { // Joining each pin to the one at twice its angle outlines a cardioid.
		x1, y1 := around(180, float64(i)/pins+0.25)
		x2, y2 := around(180, float64(2*i)/pins+0.25)
		p := short(x1, y1, x2, y2)
		doc.Line(hex(hue(0.55+0.4*math.Sin(math.Pi*float64(i)/pins)), 0.75), p[0], p[1], p[2], p[3])
	}
	const seeds, goldenTurn = 1600, 0.381966
	for i := range seeds {
		p := short(around(math.Sqrt(186*186+12*float64(i)), goldenTurn*float64(i)))
		doc.Rect("#000", p[0], p[1], 0, 0)
	}
}

func seams(doc *svgwriter.Document) {
	title(doc, "Abutting shapes over red: a renderer that blends each by its covered area lets red seams through")
	doc.Rect("#fff", 0, 0, side, side)
	const rings, sectors, radius = 7, 24, 200
	corner := func(ring, sector int) []float64 {
		return short(around(radius*float64(ring)/rings, (float64(sector%sectors)+0.5*float64(ring))/sectors))
	}
	doc.Add(`<text x="240" y="468" font-family="Go, sans-serif" font-size="15" text-anchor="middle">312 triangles over a red disc, and no red shows</text>`)
	doc.Add(`<circle cx="240" cy="240" r="194" fill="#f00"/>`)
	for ring := range rings {
		for sector := range sectors {
			a, b, c, d := corner(ring, sector), corner(ring, sector+1), corner(ring+1, sector+1), corner(ring+1, sector)
			if ring > 0 {
				doc.Polygon(fmt.Sprintf("#00%02x9b", 170-12*ring), a[0], a[1], b[0], b[1], d[0], d[1])
			}
			doc.Polygon(fmt.Sprintf("#00%02x8b", 150-12*ring), b[0], b[1], c[0], c[1], d[0], d[1])
		}
	}
}
