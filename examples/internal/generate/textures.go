package main

import (
	"image"
	"image/color"
	"math"

	"glview/internal/svgwriter"
)

// mesh covers a grid of cells with textured triangles. place returns x, y, u and v of a grid corner.
func mesh(doc *svgwriter.Document, columns, rows int, place func(column, row int) []float64) {
	for row := range rows {
		for column := range columns {
			a, b, c, d := place(column, row), place(column+1, row), place(column+1, row+1), place(column, row+1)
			for _, t := range [2][3][]float64{{a, b, c}, {a, c, d}} {
				doc.Textri("map", [6]float64{t[0][0], t[0][1], t[1][0], t[1][1], t[2][0], t[2][1]},
					[6]float64{t[0][2], t[0][3], t[1][2], t[1][3], t[2][2], t[2][3]})
			}
		}
	}
}

func paletted(width, height int, palette color.Palette, index func(x, y int) int) image.Image {
	img := image.NewPaletted(image.Rect(0, 0, width, height), palette)
	for y := range height {
		for x := range width {
			img.SetColorIndex(x, y, uint8(index(x, y)))
		}
	}
	return img
}

func warp(doc *svgwriter.Document) {
	title(doc, "A fine texture, swirled: press P and L to compare the filters")
	palette := color.Palette{
		color.RGBA{21, 32, 46, 255}, color.RGBA{255, 246, 224, 255}, color.RGBA{255, 200, 87, 255},
		color.RGBA{240, 110, 80, 255}, color.RGBA{110, 200, 210, 255},
	}
	doc.Texture("map", paletted(1024, 1024, palette, func(x, y int) int {
		if x%16 < 2 || y%16 < 2 {
			return 0
		}
		return 1 + (x/128+y/128)%2*(1+(x/128+2*(y/128))%3)
	}))
	const cells = 32
	mesh(doc, cells, cells, func(column, row int) []float64 {
		u, v := float64(column)/cells, float64(row)/cells
		radius, turns := 2*math.Hypot(u-0.5, v-0.5), math.Atan2(v-0.5, u-0.5)/(2*math.Pi)
		inside := max(1-radius, 0)
		x, y := around(side/2*radius*(1+1.1*inside*inside), turns+0.3*inside*inside)
		return append(short(x, y), u, v)
	})
}

func plane(doc *svgwriter.Document) {
	title(doc, "A receding plane: press L to see mip levels at work, and V to see which they are")
	const horizon, columns, rows = 130, 20, 40
	doc.Add(`<linearGradient id="sky" x2="0" y2="1"><stop stop-color="#3d7cc9"/><stop offset="0.28" stop-color="#e4eef7"/><stop offset="0.29" stop-color="#8b9096"/></linearGradient>`)
	doc.Rect("url(#sky)", 0, 0, side, side)
	palette := color.Palette{color.RGBA{250, 246, 236, 255}, color.RGBA{28, 40, 60, 255}, color.RGBA{232, 86, 63, 255}}
	doc.Texture("map", paletted(2048, 2048, palette, func(x, y int) int {
		if (x+1)%128 < 2 {
			return 2
		}
		return (x/16 + y/16) % 2
	}))
	// These triangles lie flat, and are small enough to stand in for perspective. The floor example has the real thing.
	mesh(doc, columns, rows, func(column, row int) []float64 {
		depth := math.Pow(24, float64(row)/rows)
		across := (float64(column)/columns - 0.5) * depth
		return append(short(side*float64(column)/columns, horizon+(side-horizon)/depth), 0.5+across/24, (depth-1)/23)
	})
}
