package main

import (
	"fmt"

	"glview/internal/svgwriter"
)

// shadows has 50 filters, as editors write them: ten blurred discs, and on them cards with four kinds of shadow.
func shadows(doc *svgwriter.Document) {
	const region = `x="-60%" y="-60%" width="220%" height="220%"`
	title(doc, "Filters: 50 blurs and shadows, from under a pixel to a tenth of the picture")
	doc.Rect("#eef1f7", 0, 0, side, side)
	for i := range 10 {
		x, y := around(170, float64(i)/10)
		color := hue(float64(i) / 10)
		doc.Add(fmt.Sprintf(`<filter id="glow%d" %s><feGaussianBlur stdDeviation="%d"/></filter>`, i, region, 1+2*i))
		doc.Add(fmt.Sprintf(`<circle cx="%.1f" cy="%.1f" r="52" fill="rgb(%.0f %.0f %.0f)" filter="url(#glow%d)"/>`,
			x, y, 255*color[0], 255*color[1], 255*color[2], i))
	}
	for i := range 40 {
		column, row := i%8, i/8
		blur, drop := 0.4+float64(column), 1+row
		filter := fmt.Sprintf("url(#card%d)", i)
		var primitives string
		switch row {
		case 0:
			filter = fmt.Sprintf("drop-shadow(0 %dpx %gpx #0008)", drop, blur)
		case 1, 2:
			primitives = fmt.Sprintf(`<feDropShadow dx="0" dy="%d" stdDeviation="%g" flood-color="#125" flood-opacity=".6"/>`, drop, blur)
		case 3:
			primitives = fmt.Sprintf(`<feOffset in="SourceAlpha" dy="%d"/><feGaussianBlur stdDeviation="%g"/>`, drop, blur) +
				`<feColorMatrix values="0 0 0 0 .1 0 0 0 0 0 0 0 0 0 .2 0 0 0 .6 0"/><feMerge><feMergeNode/><feMergeNode in="SourceGraphic"/></feMerge>`
		default: // An inner shadow.
			primitives = fmt.Sprintf(`<feOffset in="SourceAlpha" dy="%d"/><feGaussianBlur stdDeviation="%g"/>`, drop, blur) +
				`<feComposite in2="SourceAlpha" operator="arithmetic" k2="-1" k3="1"/><feBlend in2="SourceGraphic"/>`
		}
		if primitives != "" {
			doc.Add(fmt.Sprintf(`<filter id="card%d" %s>%s</filter>`, i, region, primitives))
		}
		doc.Add(fmt.Sprintf(`<rect x="%d" y="%d" width="40" height="56" rx="7" fill="#fff" filter="%s"/>`, 20+57*column, 36+88*row, filter))
	}
}
