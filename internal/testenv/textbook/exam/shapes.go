package exam

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

type point struct{ x, y float64 }

func (p point) towards(angle, distance float64) point {
	return point{p.x + distance*math.Cos(angle), p.y + distance*math.Sin(angle)}
}

func list(points ...point) string {
	var words []string
	for _, p := range points {
		words = append(words, fmt.Sprintf("%.5f %.5f", p.x, p.y))
	}
	return strings.Join(words, " ")
}

// node writes a shape, or a group of them.
func (w *writer) node(depth int) {
	if depth < 3 && w.chance(0.25) {
		w.printf(`<g transform="%s">`, w.transforms())
		for range 1 + w.IntN(2) {
			w.node(depth + 1)
		}
		w.printf(`</g>`)
		return
	}
	pick(w.Rand, w.triangles, w.triangles, w.mesh, w.mesh, w.fan, w.star, w.comb, w.slivers, w.rect, w.image, w.lines, w.points)()
}

func (w *writer) transforms() string {
	var all []string
	for range 1 + w.IntN(3) {
		x, y := w.between(-0.3, 0.3)*w.width, w.between(-0.3, 0.3)*w.height
		all = append(all, pick(w.Rand,
			fmt.Sprintf("translate(%.0f %.0f)", x, y),
			fmt.Sprintf("translate(%.3f, %.3f)", x, y),
			fmt.Sprintf("rotate(%.1f)", w.between(-30, 30)),
			fmt.Sprintf("rotate(%.0f %g %g)", w.between(0, 360), w.width/2, w.height/2),
			fmt.Sprintf("scale(%.2f %.2f)", w.between(0.4, 1.4), w.between(0.4, 1.4)),
			fmt.Sprintf("skewX(%.0f)", w.between(-25, 25)),
			fmt.Sprintf("matrix(-1 0 0 1 %g 0)", w.width),
		))
	}
	return strings.Join(all, " ")
}

func (w *writer) anywhere() point { return point{w.between(0, w.width), w.between(0, w.height)} }

// placer returns a function that leaves points as they are, or one that moves them to a grid of samples
// so coarse that edges between them run through further samples.
func (w *writer) placer() func(point) point {
	if w.step == 0 || w.chance(0.3) {
		return func(p point) point { return p }
	}
	pitch, offset := pick(w.Rand, 1.0, 2, 4), pick(w.Rand, w.step/2, w.step/2, w.step/2, 0)
	return func(p point) point {
		return point{math.Round(p.x/pitch)*pitch + offset, math.Round(p.y/pitch)*pitch + offset}
	}
}

// triangles writes independent triangles, some with a corner far outside the picture.
func (w *writer) triangles() {
	place := w.placer()
	for range 1 + w.IntN(3) {
		corners := []point{place(w.anywhere()), place(w.anywhere()), place(w.anywhere())}
		if w.chance(0.2) {
			corners[0] = place(corners[0].towards(w.between(0, 2*math.Pi), w.width*pick(w.Rand, 1.0, 3, 20)))
		}
		w.paintTriangles(corners, [][3]int{{0, 1, 2}})
	}
}

func (w *writer) slivers() {
	for range 1 + w.IntN(4) {
		a, b := w.anywhere(), w.anywhere()
		c := pick(w.Rand, b, point{(a.x + b.x) / 2, (a.y + b.y) / 2})
		c = c.towards(w.between(0, 2*math.Pi), w.width*pick(w.Rand, 0.0002, 0.003, 0.02))
		w.paintTriangles([]point{a, b, c}, [][3]int{{0, 1, 2}})
	}
}

func (w *writer) mesh() {
	place := w.placer()
	columns, rows := 1+w.IntN(4), 1+w.IntN(4)
	origin := point{w.between(-0.1, 0.4) * w.width, w.between(-0.1, 0.4) * w.height}
	cell := w.between(0.4, 0.9) * w.width / float64(max(columns, rows))
	jitter := pick(w.Rand, 0, 0.25*cell)
	var vertices []point
	var faces [][3]int
	for y := range rows + 1 {
		for x := range columns + 1 {
			p := point{origin.x + float64(x)*cell, origin.y + float64(y)*cell}
			vertices = append(vertices, place(p.towards(w.between(0, 2*math.Pi), jitter)))
			if x > 0 && y > 0 {
				here := len(vertices) - 1
				above := here - columns - 1
				faces = append(faces, [3]int{above - 1, above, here}, [3]int{above - 1, here, here - 1})
			}
		}
	}
	w.paintTriangles(vertices, faces)
}

func (w *writer) fan() {
	place := w.placer()
	hub, radius, spokes := place(w.anywhere()), w.between(0.2, 0.6)*w.width, pick(w.Rand, 3, 4, 8, 8, 13, 24)
	vertices := []point{hub}
	var faces [][3]int
	for i := range spokes {
		vertices = append(vertices, place(hub.towards(2*math.Pi*float64(i)/float64(spokes), radius)))
		faces = append(faces, [3]int{0, 1 + i, 1 + (i+1)%spokes})
	}
	w.paintTriangles(vertices, faces)
}

// star writes a concave polygon. Its corners go round a middle, so it never crosses itself.
func (w *writer) star() {
	middle, count := w.anywhere(), 4+w.IntN(12)
	var corners []point
	for i := range count {
		angle := 2 * math.Pi * (float64(i) + w.between(0, 0.8)) / float64(count)
		corners = append(corners, middle.towards(angle, w.between(0.05, 0.5)*w.width))
	}
	w.polygon(corners)
}

// comb writes a concave polygon with upright sides, many of whose corners lie in a line.
func (w *writer) comb() {
	place := w.placer()
	origin := point{w.between(0, 0.4) * w.width, w.between(0, 0.4) * w.height}
	unit, teeth := w.between(0.11, 0.15)*w.width, 2+w.IntN(2)
	at := func(x, y int) point { return place(point{origin.x + float64(x)*unit, origin.y + float64(y)*unit}) }
	corners := []point{at(2*teeth, 4), at(0, 4)}
	for i := range teeth {
		corners = append(corners, at(2*i, 0), at(2*i+1, 0), at(2*i+1, 3), at(2*i+2, 3))
	}
	w.polygon(corners)
}

func (w *writer) polygon(corners []point) {
	if w.chance(0.5) {
		slices.Reverse(corners)
	}
	w.printf(`<polygon points="%s" %s/>`, list(corners...), w.fillAndStroke())
}

func (w *writer) box() string {
	place := w.placer()
	from := place(point{w.between(-0.1, 0.6) * w.width, w.between(-0.1, 0.6) * w.height})
	to := place(point{from.x + w.between(0.11, 0.7)*w.width, from.y + w.between(0.11, 0.7)*w.height})
	return fmt.Sprintf(`x="%.5f" y="%.5f" width="%.5f" height="%.5f"`, from.x, from.y, to.x-from.x, to.y-from.y)
}

func (w *writer) rect() { w.printf(`<rect %s %s/>`, w.box(), w.fillAndStroke()) }

func (w *writer) image() { w.printf(`<image %s href="%s"/>`, w.box(), w.texture()) }

func (w *writer) lines() {
	place := w.placer()
	for range 1 + w.IntN(3) {
		from, to := place(w.anywhere()), place(w.anywhere())
		to = pick(w.Rand, to, to, point{from.x, to.y}, point{to.x, from.y}, to.towards(w.between(0, 2*math.Pi), w.width))
		if w.chance(0.7) {
			w.printf(`<line x1="%.5f" y1="%.5f" x2="%.5f" y2="%.5f" %s/>`, from.x, from.y, to.x, to.y, w.paint("stroke"))
			continue
		}
		nearby := to.towards(w.between(0, 2*math.Pi), w.between(0, 0.05)*w.width)
		w.printf(`<polyline points="%s" fill="none" %s/>`, list(from, to, nearby, place(w.anywhere())), w.paint("stroke"))
	}
}

func (w *writer) points() {
	place := w.placer()
	for range 1 + w.IntN(20) {
		p := place(w.anywhere())
		w.printf(`<rect x="%.5f" y="%.5f" width="0" height="0" %s/>`, p.x, p.y, w.paint("fill"))
	}
}
