package onefile

import (
	"image"
	"math"
	"slices"

	"glview/scene"
)

// cells lists, for each square of the picture, the triangles that come near it.
// A shader that tried every triangle at every sample would take hours.
type cells struct {
	shift int         // a cell's side is 1<<shift pixels
	count image.Point // across and down
	// table has for each cell the index in table at which its list starts, then the end of the last, and then the lists.
	table []int32
}

const (
	usualShift = 2
	// mostEntries keeps the table within 512 MiB.
	mostEntries = 1 << 27
	// crowded is the number of tests for one pixel above which smaller cells are worth their memory.
	// It is well below llvmpipe's limit on loops.
	crowded = 2048
)

func (c *cells) fill(triangles []triangleRecord, size image.Point, samples int) {
	lengths, total := c.measure(triangles, size, usualShift)
	for total > mostEntries {
		lengths, total = c.measure(triangles, size, c.shift+1)
	}
	// Halving the side at most multiplies the table by four.
	for c.shift > 0 && int(slices.Max(lengths))*samples > crowded && 4*total <= mostEntries {
		lengths, total = c.measure(triangles, size, c.shift-1)
	}

	c.table = slices.Grow(c.table[:0], total)[:total]
	c.table[0] = int32(len(lengths) + 1)
	for cell, length := range lengths {
		c.table[cell+1] = c.table[cell] + length
	}
	next := slices.Clone(c.table[:len(lengths)])
	for i := range triangles {
		c.eachRowNear(&triangles[i], func(first, last int) {
			for cell := first; cell <= last; cell++ {
				c.table[next[cell]] = int32(i)
				next[cell]++
			}
		})
	}
}

// measure takes a size of cell, and returns the length that each list and the whole table then have.
func (c *cells) measure(triangles []triangleRecord, size image.Point, shift int) (lengths []int32, total int) {
	c.shift, c.count = shift, squaresOver(size, image.Pt(1<<shift, 1<<shift))
	lengths = make([]int32, c.count.X*c.count.Y+1)
	for i := range triangles {
		c.eachRowNear(&triangles[i], func(first, last int) {
			lengths[first]++
			lengths[last+1]--
		})
	}
	total = len(lengths)
	for cell := range len(lengths) - 1 { // Summing the changes gives the lengths.
		total += int(lengths[cell])
		lengths[cell+1] += lengths[cell]
	}
	return lengths[:len(lengths)-1], total
}

func squaresOver(size, square image.Point) image.Point {
	return image.Pt((size.X+square.X-1)/square.X, (size.Y+square.Y-1)/square.Y)
}

func (r *triangleRecord) corner(i int) scene.Point {
	return scene.Point{X: float64(r.positions[i%3][0]), Y: float64(r.positions[i%3][1])}
}

// eachRowNear visits the first and last cell, in each row, that a triangle comes near.
func (c *cells) eachRowNear(t *triangleRecord, visit func(first, last int)) {
	const margin = 1.0 / 16 // in pixels, for the shader's own rounding
	side := float64(int(1) << c.shift)
	within := func(low, high float64, count int) (first, last int) {
		return int(max(math.Floor((low-margin)/side), 0)), int(min(math.Floor((high+margin)/side), float64(count-1)))
	}
	top, bottom := min(t.corner(0).Y, t.corner(1).Y, t.corner(2).Y), max(t.corner(0).Y, t.corner(1).Y, t.corner(2).Y)
	firstRow, lastRow := within(top, bottom, c.count.Y)
	for row := firstRow; row <= lastRow; row++ {
		left, right := t.extentBetween(float64(row)*side-margin, float64(row+1)*side+margin)
		if left > right {
			continue
		}
		if first, last := within(left, right, c.count.X); first <= last {
			visit(row*c.count.X+first, row*c.count.X+last)
		}
	}
}

// extentBetween returns the least and the greatest x of the part of a triangle between two heights.
func (r *triangleRecord) extentBetween(top, bottom float64) (left, right float64) {
	left, right = math.Inf(1), math.Inf(-1)
	for i := range 3 {
		a, b := r.corner(i), r.corner(i+1)
		if a.Y > b.Y {
			a, b = b, a
		}
		if a.Y == b.Y || a.Y > bottom || b.Y < top { // A level edge's ends belong to the other two as well.
			continue
		}
		slope := (b.X - a.X) / (b.Y - a.Y)
		upper, lower := a.X+(max(top, a.Y)-a.Y)*slope, a.X+(min(bottom, b.Y)-a.Y)*slope
		left, right = min(left, upper, lower), max(right, upper, lower)
	}
	return left, right
}

// pieces cuts a rectangle of work groups into dispatches, each short enough for a driver's watchdog.
func (c *cells) pieces(groups image.Rectangle, groupSize image.Point, samples int) []image.Rectangle {
	const mostTests = 1 << 25 // of a sample against a triangle: tens of milliseconds on a slow GPU
	pixels := image.Rect(groups.Min.X*groupSize.X, groups.Min.Y*groupSize.Y, groups.Max.X*groupSize.X, groups.Max.Y*groupSize.Y)
	if groups.Size() == image.Pt(1, 1) || c.testsIn(pixels)*int64(samples) <= mostTests {
		return []image.Rectangle{groups}
	}
	first, second := groups, groups
	if groups.Dx() > groups.Dy() {
		first.Max.X -= groups.Dx() / 2
		second.Min.X = first.Max.X
	} else {
		first.Max.Y -= groups.Dy() / 2
		second.Min.Y = first.Max.Y
	}
	return append(c.pieces(first, groupSize, samples), c.pieces(second, groupSize, samples)...)
}

// testsIn counts, for each pixel of the cells that some pixels reach, its triangles and one more.
func (c *cells) testsIn(pixels image.Rectangle) (tests int64) {
	first, end := pixels.Min.X>>c.shift, min((pixels.Max.X-1)>>c.shift+1, c.count.X)
	for row := pixels.Min.Y >> c.shift; row <= min((pixels.Max.Y-1)>>c.shift, c.count.Y-1); row++ {
		starts := c.table[row*c.count.X:]
		tests += int64(starts[end]-starts[first]) + int64(end-first)
	}
	return tests << (2 * c.shift)
}

// busiest returns the corner of the cell with the longest list, and that list's length.
func (c *cells) busiest() (pixel image.Point, triangles int) {
	for cell := range c.count.X * c.count.Y {
		if length := int(c.table[cell+1] - c.table[cell]); length > triangles {
			pixel, triangles = image.Pt(cell%c.count.X<<c.shift, cell/c.count.X<<c.shift), length
		}
	}
	return pixel, triangles
}
