package textbook

// A dot takes the pixel that holds it.
type dot struct {
	at    point
	color color
}

func (d dot) draw(r *rasterizer) {
	p := r.snap(d.at)
	r.fillPixel(floor(p.x), floor(p.y), d.color)
}

// A line is one pixel wide, and takes whole pixels.
type line struct {
	from, to point
	color    color
}

func (l line) draw(r *rasterizer) {
	walk := [...]func(from, to point, plot func(x, y int)){DDA: dda, Bresenham: bresenham, DiamondExit: diamondExit}[r.Lines]
	walk(r.snap(l.from), r.snap(l.to), func(x, y int) { r.fillPixel(x, y, l.color) })
}

// dda steps one pixel at a time along the longer axis.
func dda(from, to point, plot func(x, y int)) {
	span := to.minus(from)
	length := max(abs(span.x), abs(span.y))
	plot(floor(from.x), floor(from.y))
	for step := float32(1); step <= length; step++ {
		plot(floor(from.x+span.x/length*step), floor(from.y+span.y/length*step))
	}
}

// bresenham joins the pixels that hold the two ends, in integers.
func bresenham(from, to point, plot func(x, y int)) {
	x, y, lastX, lastY := floor(from.x), floor(from.y), floor(to.x), floor(to.y)
	width, height := abs(lastX-x), abs(lastY-y)
	stepX, stepY := sign(lastX-x), sign(lastY-y)
	plot(x, y)
	for miss := width - height; x != lastX || y != lastY; {
		twice := 2 * miss
		if twice >= -height {
			miss -= height
			x += stepX
		}
		if twice <= width {
			miss += width
			y += stepY
		}
		plot(x, y)
	}
}

func sign(v int) int { return min(max(v, -1), 1) }

// diamondExit is OpenGL's rule: a line takes a pixel if it leaves the diamond that joins the middles of its sides.
func diamondExit(from, to point, plot func(x, y int)) {
	span := to.minus(from)
	if abs(span.y) > abs(span.x) {
		diamondExit(point{from.y, from.x}, point{to.y, to.x}, func(y, x int) { plot(x, y) })
		return
	}
	if span.x == 0 {
		return
	}
	left, right := min(from.x, to.x), max(from.x, to.x)
	for x := floor(left); x <= floor(right); x++ {
		// A line this flat can meet one diamond in a column: the one that it is in at the column's middle.
		middle := float32(x) + 0.5
		y := floor(from.y + (middle-from.x)*span.y/span.x)
		holds := func(p point) bool { return abs(p.x-middle)+abs(p.y-(float32(y)+0.5)) < 0.5 }
		meets := left <= middle && middle <= right || holds(from)
		if meets && !holds(to) {
			plot(x, y)
		}
	}
}
