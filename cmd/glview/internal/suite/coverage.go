package suite

import (
	"fmt"
	"image"

	"glview/internal/geom"
	"glview/internal/svgwriter"
	"glview/scene"
)

func coverageCases() []Case {
	var cases []Case
	for n := 1; n <= 4; n++ {
		cases = append(cases, newCase(fmt.Sprintf("ties-%d", n*n), ties(n), 72, 48, at(n*n)))
	}
	zoomed := scene.Options{Zoom: 1e5, Center: &scene.Point{X: 32, Y: 32}}
	return append(cases,
		newCase("sample-counts", slivers(), 37, 29, at(AllSamples()...)),
		newCase("slivers", slivers(), 64, 64, at(1, 16)),
		newCase("fill-rules", fillRules(), 96, 64, at(1, 9, 16)),
		newCase("far-coordinates", farCoordinates(), 64, 64, append(at(1, 16, 64), AtSamples(zoomed, 1, 16)...)),
		asCourse(newCase("hairlines", hairlines(), 96, 96, at(1, 4, 9, 16))),
	)
}

// ties has fans whose edges run through sample centres in 16 directions, as triangles wound each way,
// and as paths. They are translucent, so a sample covered twice shows as well as a gap.
func ties(n int) []byte {
	ring := [][2]float64{
		{2, 0}, {2, 1}, {2, 2}, {1, 2}, {0, 2}, {-1, 2}, {-2, 2}, {-2, 1},
		{-2, 0}, {-2, -1}, {-2, -2}, {-1, -2}, {0, -2}, {1, -2}, {2, -2}, {2, -1},
	}
	d, doc := newDice(1, uint64(n)), svgwriter.New(72, 48)
	onSample := 0.5 / float64(n)
	for fan := range 6 {
		x, y := float64(12+24*(fan%3))+onSample, float64(12+24*(fan/3))+onSample
		for i := fan / 3; i < len(ring); i += 1 + fan/3 {
			a, b := ring[i], ring[(i+1)%len(ring)]
			if fan%3 == 1 {
				a, b = b, a
			}
			points := []float64{x, y, x + 5*a[0], y + 5*a[1], x + 5*b[0], y + 5*b[1]}
			if fan%3 == 2 { // A fourth vertex on the last edge makes it a path.
				points = append(points, x+2*b[0], y+2*b[1])
			}
			doc.Polygon(d.translucent(), points...)
		}
	}
	return doc.Finish()
}

// slivers has triangles far thinner than a sample step, and some with no area at all.
func slivers() []byte {
	d, doc := newDice(2, 0), svgwriter.New(64, 64)
	for i := range 90 {
		p, width := d.numbers(4, -4, 68), float64(i%30)/40
		doc.Polygon(d.translucent(), p[0], p[1], p[2], p[3], p[2]+width, p[3]-width)
	}
	doc.Polygon("#000", 4.5, 4.5, 20.5, 20.5, 40.5, 40.5)
	return doc.Finish()
}

func star(x, y, radius float64, points, skip int) []float64 {
	var corners []float64
	for i := range points {
		sin, cos := geom.SinCos(float64(360*i*skip) / float64(points))
		corners = append(corners, x+float64(radius*sin), y-float64(radius*cos))
	}
	return corners
}

func fillRules() []byte {
	doc := svgwriter.New(96, 64)
	for i, rule := range []string{"nonzero", "evenodd"} {
		doc.Add(fmt.Sprintf(`<g fill-rule=%q transform="translate(0 %d)">`, rule, 32*i))
		doc.Polygon("#d03030c0", star(16, 16, 15, 5, 2)...)
		doc.Polygon("#3060d0c0", star(48, 16, 19, 11, -5)...)
		doc.Add(`<path fill="#20a050c0" d="M66 2h28v28h-28z M70 6v9h9v-9z M82 17h9v9h-9z M60 20l50 3l-50 3"/>`)
		doc.Add("</g>")
	}
	doc.Add(`<path fill="none" stroke="#00000080" stroke-width="3" stroke-linecap="round" stroke-dasharray="30 5" d="M-5 30C150 70 -50 70 99 25"/>`)
	return doc.Finish()
}

// farCoordinates has edges that pass near the middle on their way between very distant points.
func farCoordinates() []byte {
	d, doc := newDice(3, 0), svgwriter.New(64, 64)
	for i, far := range []float64{1e2, 1e3, 1e4, 3e4, 1e5, 1e6, 1e6, 1e6} {
		p := d.numbers(4, -far, far)
		points := []float64{32 + p[0], 32 + p[1], 32 - p[0], 32 - p[1], p[2], p[3]}
		if i%2 == 1 {
			points = append(points, 32.00001, 32)
		}
		doc.Polygon(d.translucent(), points...)
	}
	return doc.Finish()
}

// hairlines has a canvas that the course's margin scales by exactly 1.
func hairlines() []byte {
	d, doc := newDice(4, 0), svgwriter.New(80, 80)
	for i := range 48 {
		sin, cos := geom.SinCos(7.5 * float64(i))
		doc.Line(d.translucent(), 40.5+float64(4*cos), 40+float64(4*sin), 40.5+float64(30*cos), 40+float64(30*sin))
	}
	for range 12 {
		p := d.numbers(4, -20, 100)
		doc.Line(d.opaque(), p[0], p[1], p[2], p[3])
		doc.Line(d.opaque(), p[2], p[1], p[2], p[1])
		doc.Rect(d.translucent(), p[0], p[3], 0, 0)
	}
	doc.Line("#000", -1e6, -3e5, 1e6, 300010)
	return doc.Finish()
}

func binningCases() []Case {
	return []Case{
		newCase("tile-borders", tileBorders(), 132, 132, at(4, 9, 16)),
		newCase("hidden-tiles", hiddenTiles(), 128, 96, at(4, 9, 16)),
		newCase("deep-overdraw", Overdraw(2500), 16, 16, at(1, 16)),
		newCase("many-edges", ManyEdges(3001), 24, 24, at(1, 16)),
	}
}

// hiddenTiles has shapes that hide whole tiles, and shapes that only seem to. Each lies over the same backdrop.
func hiddenTiles() []byte {
	d, doc := newDice(6, 0), svgwriter.New(128, 96)
	doc.Add(`<linearGradient id="solid"><stop stop-color="#f20"/><stop offset="1" stop-color="#24f"/></linearGradient>`)
	doc.Add(`<linearGradient id="sheer">`, stops, `</linearGradient>`)
	doc.Add(`<radialGradient id="cone" r=".2" fx=".1" fy=".2" href="#solid"/>`)
	doc.Texture("holes", image.NewNRGBA(image.Rect(0, 0, 2, 2)))
	for i, shape := range []string{
		`<rect width="32" height="32" fill="#08f"/>`,
		`<rect x=".3" y=".3" width="31.4" height="31.4" fill="#08f"/>`,
		`<polygon points="0 0 32 0 0 31" fill="#0a4"/>`,
		`<circle cx="16" cy="16" r="15.9" fill="#a0c"/>`,
		`<path fill-rule="evenodd" d="M0 0H32V32H0zM1 1H31V31H1z"/>`,
		`<rect width="32" height="32" fill="#08f" fill-opacity=".99"/>`,
		`<g opacity=".5"><rect width="32" height="32"/><rect width="9" height="9" fill="#fff"/></g>`,
		`<rect width="32" height="32" fill="url(#solid)"/>`,
		`<rect width="32" height="32" fill="url(#sheer)"/>`,
		`<rect width="32" height="32" fill="url(#cone)"/>`,
		`<textri texid="holes" points="0 0 32 0 0 32" uvs="0 0 1 0 0 1"/>`,
		`<rect width="32" height="32" fill="#fc0"/><circle cx="9" cy="9" r="4"/>`,
	} {
		doc.Add(fmt.Sprintf(`<g transform="translate(%d %d)">`, i%4*32, i/4*32))
		doc.Polygon(d.translucent(), 0, 0, 32, 3, 29, 32, 16, 20, 2, 30)
		doc.Add(shape, "</g>")
	}
	return doc.Finish()
}

// tileBorders has shapes that reach one sample into a tile or a bin, or stop one short of it.
func tileBorders() []byte {
	d, doc := newDice(5, 0), svgwriter.New(132, 132)
	for _, x := range []float64{8, 32, 64, 128} {
		for _, y := range []float64{16, 64, 128} {
			for _, over := range []float64{-0.2, 0, 0.2, 0.4} {
				doc.Polygon(d.translucent(), x+over, y+over, x-7, y-1, x-2, y-6)
				doc.Polygon(d.translucent(), x-over, y-over, x+6, y+1, x+5, y+4, x+1, y+7)
				doc.Rect(d.translucent(), x-over, y-5, 3, 5+over)
			}
		}
	}
	doc.Polygon(d.translucent(), 0, 132, 132, 0, 132, 1)
	return doc.Finish()
}

// Overdraw returns a 16×16 scene of translucent triangles on top of one another. They are so faint and small
// that the picture depends on the early ones too, and on their order.
func Overdraw(triangles int) []byte {
	d, doc := newDice(6, 0), svgwriter.New(16, 16)
	for i := range triangles {
		reach := 8 - 7*float64(i)/float64(triangles) // Later ones leave the earlier ones' rim uncovered.
		doc.Polygon(fmt.Sprintf("%s%02x", d.opaque(), 8+d.IntN(40)), d.numbers(6, 0, reach)...)
	}
	return doc.Finish()
}

// ManyEdges returns a 24×24 scene of one polygon that crosses itself all over. An odd count joins every corner.
func ManyEdges(edges int) []byte {
	doc := svgwriter.New(24, 24)
	doc.Add(`<g fill-rule="evenodd">`)
	doc.Polygon("#204080c0", star(12, 12, 11.5, edges, edges/4|1)...)
	doc.Add("</g>")
	return doc.Finish()
}
