package main

import (
	"fmt"
	"math"
	"math/rand/v2"

	"glview/internal/svgwriter"
)

const shore, sunX, sunY = 300, 262, 222

func dusk(doc *svgwriter.Document) {
	title(doc, "Dusk over a mountain lake")
	random := rand.New(rand.NewPCG(7, 3))
	doc.Add(`<linearGradient id="sky" x2="0" y2="1"><stop stop-color="#0e1238"/><stop offset=".3" stop-color="#3a2a6e"/>`,
		`<stop offset=".55" stop-color="#a8457f"/><stop offset=".74" stop-color="#f5805c"/><stop offset=".9" stop-color="#ffd08a"/></linearGradient>`)
	doc.Add(`<radialGradient id="sun"><stop stop-color="#fffdf0"/><stop offset=".17" stop-color="#fff2c4"/>`,
		`<stop offset=".175" stop-color="#ffd58a" stop-opacity=".75"/><stop offset=".45" stop-color="#ff9d66" stop-opacity=".25"/><stop offset="1" stop-color="#ff8060" stop-opacity="0"/></radialGradient>`)
	doc.Add(`<linearGradient id="depth" x2="0" y2="1"><stop stop-color="#3a3f8f" stop-opacity=".22"/><stop offset="1" stop-color="#090c2a" stop-opacity=".8"/></linearGradient>`)

	doc.Add(`<g id="land">`)
	doc.Rect("url(#sky)", 0, 0, side, shore)
	for range 110 {
		p := short(side*random.Float64(), 150*random.Float64()*random.Float64(), 0.35+random.Float64()*random.Float64())
		doc.Add(fmt.Sprintf(`<circle cx="%g" cy="%g" r="%g" fill="#fff" fill-opacity="%.2f"/>`, p[0], p[1], p[2], 1-p[1]/150))
	}
	doc.Add(fmt.Sprintf(`<circle cx="%d" cy="%d" r="170" fill="url(#sun)"/>`, sunX, sunY))
	for range 9 { // Wisps of cloud.
		x, y, length := side*random.Float64()-60, 120+80*random.Float64(), 90+110*random.Float64()
		doc.Polygon("#ffc9a838", short(x, y, x+0.4*length, y-5, x+length, y-1, x+0.55*length, y+2.5)...)
	}
	for _, r := range []ridge{
		{height: 150, valley: 0.42, shade: [3]float64{0.42, 0.24, 0.50}, lit: [3]float64{1, 0.62, 0.55}, haze: [3]float64{0.96, 0.55, 0.47}},
		{height: 105, valley: 0.30, shade: [3]float64{0.22, 0.15, 0.39}, lit: [3]float64{0.78, 0.38, 0.50}, haze: [3]float64{0.66, 0.33, 0.50}},
		{height: 56, valley: 0.10, shade: [3]float64{0.09, 0.08, 0.24}, lit: [3]float64{0.36, 0.20, 0.42}, haze: [3]float64{0.22, 0.15, 0.36}},
	} {
		r.draw(doc, random)
	}
	doc.Add("</g>")
	doc.Add(fmt.Sprintf(`<use href="#land" transform="matrix(1 0 0 -0.82 0 %g)"/>`, 1.82*shore))
	doc.Rect("url(#depth)", 0, shore, side, side-shore)
	for range 130 { // Glints, most of them under the sun.
		near := random.Float64()
		x, y, length := sunX+random.NormFloat64()*(14+70*near*random.Float64()), shore+2+165*near*near, 4+26*near*random.Float64()
		doc.Polygon(fmt.Sprintf("#ffdca8%02x", int(170-130*near)), short(x-length, y, x, y-0.4-near*0.6, x+length, y, x, y+0.4+near*0.6)...)
	}
	doc.Add(`<path fill="#07081c" d="M0 436C50 428 110 446 170 480H0zM480 452C440 450 400 464 372 480H480z"/>`)
	for _, tree := range [][3]float64{{22, 445, 205}, {62, 450, 150}, {98, 460, 104}, {124, 468, 62}, {462, 462, 128}, {432, 468, 78}} {
		pine(doc, random, tree[0], tree[1], tree[2])
	}
	for _, bird := range [][3]float64{{330, 132, 1}, {352, 120, 0.75}, {312, 116, 0.6}, {368, 140, 0.5}} {
		doc.Add(fmt.Sprintf(`<path transform="translate(%g %g) scale(%g)" fill="#1a1238" d="M-11-2Q-4-6 0 0Q5-8 12-5Q5-5 0 3Q-4-3-11-2"/>`, bird[0], bird[1], bird[2]))
	}
}

// A ridge is a range of faceted mountains that dips to a valley under the sun.
type ridge struct {
	height, valley   float64
	shade, lit, haze [3]float64
}

func (r ridge) draw(doc *svgwriter.Document, random *rand.Rand) {
	const columns, rows = 22, 4
	var grid [rows + 1][columns + 1][3]float64 // x, y, and how far it bulges towards the viewer
	for column := range columns + 1 {
		x := side * (float64(column) - 1) / (columns - 2)
		rise := r.valley + (1-r.valley)*min(math.Abs(x-sunX)/170, 1)
		top := r.height * rise * (0.72 + 0.2*math.Sin(x/31+r.height) + 0.2*random.Float64())
		for row := range rows + 1 {
			down := float64(row) / rows
			wobble := down * (1 - down) * (random.Float64() - 0.5)
			grid[row][column] = [3]float64{x + 18*(random.Float64()-0.5), shore - top*(1-down+0.7*wobble), top*down*0.8 + 16*random.Float64()}
		}
	}
	for row := range rows {
		for column := range columns {
			a, b, c, d := grid[row][column], grid[row][column+1], grid[row+1][column+1], grid[row+1][column]
			if (row+column)%2 == 0 {
				a, b, c, d = b, c, d, a
			}
			r.facet(doc, [3][3]float64{a, b, c})
			r.facet(doc, [3][3]float64{a, c, d})
		}
	}
}

// facet is lit as far as it faces the sun, and fades into haze towards the water.
func (r ridge) facet(doc *svgwriter.Document, p [3][3]float64) {
	area := (p[1][0]-p[0][0])*(p[2][1]-p[0][1]) - (p[2][0]-p[0][0])*(p[1][1]-p[0][1])
	slope := ((p[1][2]-p[0][2])*(p[2][1]-p[0][1]) - (p[2][2]-p[0][2])*(p[1][1]-p[0][1])) / area
	light := 0.3 + 0.45*math.Tanh(1.6*slope*math.Copysign(1, p[0][0]-sunX))
	var colors [3][3]float64
	for v := range colors {
		low := 1 - (shore-p[v][1])/r.height
		mist := low * low * 0.9
		for c := range colors[v] {
			surface := r.shade[c] + (r.lit[c]-r.shade[c])*max(light, 0)
			colors[v][c] = surface + (r.haze[c]-surface)*mist
		}
		short(colors[v][:]...)
	}
	doc.Colortri([6]float64(short(p[0][0], p[0][1], p[1][0], p[1][1], p[2][0], p[2][1])), colors[0], colors[1], colors[2])
}

func pine(doc *svgwriter.Document, random *rand.Rand, x, foot, height float64) {
	tiers := int(8 + height/14)
	var left, right []float64
	for tier := 1; tier <= tiers; tier++ {
		down := float64(tier) / float64(tiers)
		y, reach := foot-height*(1-0.9*down), func() float64 { return height * 0.19 * down * (0.7 + 0.5*random.Float64()) }
		notch, lift := height*0.05*down, height*0.25/float64(tiers)
		right = append(right, x+reach(), y, x+notch, y-lift)
		left = append([]float64{x - notch, y - lift + 2, x - reach(), y + 2}, left...)
	}
	outline := append(append([]float64{x, foot - height}, right...), x+2, foot, x-2, foot)
	doc.Polygon("#07081c", short(append(outline, left...)...)...)
}
