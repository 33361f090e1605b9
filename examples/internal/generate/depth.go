package main

import (
	"image"
	"image/color"
	"math"

	"glview/internal/svgwriter"
)

// A corner is a vertex on the screen, with its depth and its place in the texture.
type corner struct{ x, y, w, u, v float64 }

// face draws a quadrilateral as two triangles in depth.
func face(doc *svgwriter.Document, id string, corners [4]corner) {
	for _, t := range [2][3]corner{{corners[0], corners[1], corners[2]}, {corners[0], corners[2], corners[3]}} {
		doc.TextriInDepth(id, [6]float64(short(t[0].x, t[0].y, t[1].x, t[1].y, t[2].x, t[2].y)),
			[6]float64{t[0].u, t[0].v, t[1].u, t[1].v, t[2].u, t[2].v}, [3]float64(short(t[0].w, t[1].w, t[2].w)))
	}
}

// floorTiles is a chequerboard with a red line along two sides, so that each repeat can be seen.
func floorTiles() image.Image {
	palette := color.Palette{color.RGBA{250, 246, 236, 255}, color.RGBA{28, 40, 60, 255}, color.RGBA{232, 86, 63, 255}}
	return paletted(256, 256, palette, func(x, y int) int {
		if (x+2)%256 < 4 || (y+2)%256 < 4 {
			return 2
		}
		return (x/32 + y/32) % 2
	})
}

func floor(doc *svgwriter.Document) {
	title(doc, "Two triangles to the horizon: try the mip levels, and then anisotropy")
	const horizon, farthest = 130, 1000
	doc.Rect("#cfe3f5", 0, 0, side, horizon+1)
	doc.WrappedTexture("tiles", floorTiles(), "repeat")
	at := func(x, depth float64) corner {
		return corner{x, horizon + (side-horizon)/depth, depth, (x/side - 0.5) * depth, depth}
	}
	face(doc, "tiles", [4]corner{at(0, 1), at(0, farthest), at(side, farthest), at(side, 1)})
}

func room(doc *svgwriter.Document) {
	title(doc, "A room and a crate, drawn back to front: without perspective correction their lines bend")
	doc.WrappedTexture("tiles", floorTiles(), "repeat")
	bricks := color.Palette{color.RGBA{226, 216, 200, 255}, color.RGBA{178, 88, 62, 255}, color.RGBA{156, 74, 56, 255}}
	doc.WrappedTexture("bricks", paletted(96, 48, bricks, func(x, y int) int {
		x += y / 24 * 24 // Every other row is half a brick along.
		if y%24 < 3 || x%48 < 3 {
			return 0
		}
		return 1 + (x/48+y/24)%2
	}), "repeat")
	// One quarter of a panel, which mirroring makes whole.
	wood := color.Palette{color.RGBA{96, 62, 30, 255}, color.RGBA{226, 176, 104, 255}, color.RGBA{190, 136, 72, 255}}
	doc.WrappedTexture("panel", paletted(100, 100, wood, func(x, y int) int {
		switch rim, offDiagonal := min(x, y), max(x-y, y-x); {
		case rim < 2 || rim/2 == 10 || rim > 21 && (offDiagonal/2 == 7 || offDiagonal > 15 && y%20 < 2):
			return 0
		case rim < 20 || offDiagonal < 14:
			return 2
		}
		return 1
	}), "mirror")

	// The eye is at the origin and looks along z; y points down. Each face is a corner and two sides.
	type vector = [3]float64
	draw := func(id string, origin, across, down vector, width, height float64) {
		var corners [4]corner
		for i, at := range [4][2]float64{{0, 0}, {1, 0}, {1, 1}, {0, 1}} {
			var p vector
			for axis := range p {
				p[axis] = origin[axis] + at[0]*across[axis] + at[1]*down[axis]
			}
			const focalLength = 300
			corners[i] = corner{side/2 + focalLength*p[0]/p[2], 190 + focalLength*p[1]/p[2], p[2], at[0] * width, at[1] * height}
		}
		face(doc, id, corners)
	}
	const left, right, top, bottom, near, far = -1.7, 1.7, -1.4, 2, 2, 8
	draw("bricks", vector{left, top, far}, vector{right - left, 0, 0}, vector{0, bottom - top, 0}, 3, 6)
	draw("bricks", vector{left, top, near}, vector{0, 0, far - near}, vector{0, bottom - top, 0}, 5, 6)
	draw("bricks", vector{right, top, far}, vector{0, 0, near - far}, vector{0, bottom - top, 0}, 5, 6)
	draw("panel", vector{left, top, near}, vector{right - left, 0, 0}, vector{0, 0, far - near}, 4, 8)
	draw("tiles", vector{left, bottom, far}, vector{right - left, 0, 0}, vector{0, 0, near - far}, 1, 2)

	const crate = 1.1
	sin, cos := math.Sincos(0.6)
	edge, toRight, toLeft := vector{0.15, bottom - crate, 2.5}, vector{crate * cos, 0, crate * sin}, vector{-crate * sin, 0, crate * cos}
	draw("panel", edge, toRight, toLeft, 2, 2)
	draw("panel", edge, toLeft, vector{0, crate, 0}, 2, 2)
	draw("panel", edge, toRight, vector{0, crate, 0}, 2, 2)
}

// star has spokes at every angle, and a rim of nearly level and nearly upright edges. A grid's samples line up
// along those, so that 4 of them give only 3 shades there, where the standard pattern's give 5.
func star(doc *svgwriter.Document) {
	title(doc, "A star that tells sample patterns apart: look along the level and the upright edges")
	const ink, spokes, radius = "#15202e", 120, 190
	doc.Rect("#fffaf0", 0, 0, side, side)
	for i := range spokes {
		x1, y1 := around(radius, (float64(i)+0.25)/spokes)
		x2, y2 := around(radius, (float64(i)+0.75)/spokes)
		doc.Polygon(ink, short(side/2, side/2, x1, y1, x2, y2)...)
	}
	for i := range 4 {
		const from, to = 50, side - 50
		near, rise := 8+9*float64(i), 1+float64(i)
		for _, at := range []float64{near, side - near - rise} {
			doc.Polygon(ink, from, at, to, at, to, at+rise)
			doc.Polygon(ink, at, from, at, to, at+rise, to)
		}
	}
}
