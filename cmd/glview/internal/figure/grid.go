package figure

import (
	"image"
	"image/color"
	"image/draw"
	"strings"

	xdraw "golang.org/x/image/draw"
)

// A Cell is one labelled picture of a grid.
type Cell struct {
	Label   string // of one line or more
	Ink     Shade
	Picture *image.RGBA
}

// Grid lays pictures of one size out in rows, each on white under its label, below a title.
func Grid(title string, cells []Cell, columns int) *image.RGBA {
	const gap = 10
	pen, size := NewPen(15, false), cells[0].Picture.Rect.Size()
	width, lines := size.X, 1
	for _, cell := range cells {
		for i, line := range strings.Split(cell.Label, "\n") {
			width, lines = max(width, pen.Width(line)), max(lines, i+1)
		}
	}
	top, labelHeight := gap+pen.Cell.Y+gap/2, lines*pen.Cell.Y+gap/2
	pitch := image.Pt(width+gap, labelHeight+size.Y+gap)
	rows := (len(cells) + columns - 1) / columns
	sheet := image.NewRGBA(image.Rect(0, 0, gap+columns*pitch.X, top+rows*pitch.Y))
	Fill(sheet, sheet.Rect, Panel)
	pen.Write(sheet, image.Pt(gap, gap), pen.Fit(title, sheet.Rect.Dx()-2*gap), Faint)
	for i, cell := range cells {
		corner := image.Pt(gap+i%columns*pitch.X, top+i/columns*pitch.Y)
		for row, line := range strings.Split(cell.Label, "\n") {
			pen.Write(sheet, corner.Add(image.Pt(0, row*pen.Cell.Y)), line, cell.Ink)
		}
		place := image.Rectangle{Max: size}.Add(corner).Add(image.Pt(0, labelHeight))
		Fill(sheet, place, color.White)
		draw.Draw(sheet, place, cell.Picture, cell.Picture.Rect.Min, draw.Over)
	}
	return sheet
}

// Magnify draws some pixels of src as squares, on white, to fill a place in dst.
func Magnify(dst *image.RGBA, place image.Rectangle, src *image.RGBA, crop image.Rectangle) {
	Fill(dst, place, color.White)
	xdraw.NearestNeighbor.Scale(dst, place, src, crop, xdraw.Over, nil)
}

// WithInset returns a picture with a crop outlined, and magnified in the corner farthest from it.
func WithInset(picture *image.RGBA, crop image.Rectangle) *image.RGBA {
	size := picture.Rect.Size()
	result := image.NewRGBA(picture.Rect)
	draw.Draw(result, result.Rect, picture, picture.Rect.Min, draw.Src)
	inset := image.Rectangle{Max: crop.Size().Mul(max(min(size.X, size.Y)*9/20/max(crop.Dx(), crop.Dy()), 1))}
	middle := crop.Min.Add(crop.Max).Div(2)
	if middle.X < size.X/2 {
		inset = inset.Add(image.Pt(size.X-inset.Dx(), 0))
	}
	if middle.Y < size.Y/2 {
		inset = inset.Add(image.Pt(0, size.Y-inset.Dy()))
	}
	Magnify(result, inset, picture, crop)
	Frame(result, crop.Inset(-2), 2, Bad)
	Frame(result, inset.Inset(-2), 2, Bad)
	return result
}

// Busiest returns the square in which two pictures differ most, or the middle one if they are equal.
func Busiest(a, b *image.RGBA, side int) image.Rectangle {
	size := a.Rect.Size()
	square := image.Rect(0, 0, min(side, size.X), min(side, size.Y))
	best, most := square.Add(size.Sub(square.Max).Div(2)), 0
	for y := 0; y+square.Max.Y <= size.Y; y += max(side/2, 1) {
		for x := 0; x+square.Max.X <= size.X; x += max(side/2, 1) {
			sum := 0
			for row := y; row < y+square.Max.Y; row++ {
				p, q := a.Pix[row*a.Stride+4*x:][:4*square.Max.X], b.Pix[row*b.Stride+4*x:]
				for i := range p {
					sum += int(max(p[i], q[i]) - min(p[i], q[i]))
				}
			}
			if sum > most {
				best, most = square.Add(image.Pt(x, y)), sum
			}
		}
	}
	return best
}
