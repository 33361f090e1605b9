// Package sheet makes labelled comparisons of pictures.
package sheet

import (
	"fmt"
	"image"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/figure"
	"glview/cmd/glview/internal/modes"
	"glview/compare"
	"glview/internal/drawlist"
	"glview/scene"
)

// widest is the most pictures in a row.
const widest = 4

// A Plan says what a sheet of modes shows. Only CropSide must be set.
type Plan struct {
	Options scene.Options // a mode that it gives is not varied
	modes.Lists
	Size     image.Point // of one picture
	Crop     *image.Point
	CropSide int
}

// Modes draws a scene in each mode, with one crop magnified in all.
func Modes(r compare.Renderer, s *scene.Scene, plan Plan) (*image.RGBA, error) {
	const usualSide = 400
	if plan.Size == (image.Point{}) {
		plan.Size.X = usualSide
		if s.Height > s.Width {
			plan.Size = image.Pt(0, usualSide)
		}
	}
	size := backend.SizeFor(s, plan.Size)
	list, err := new(drawlist.Builder).Build(s, size, plan.Options)
	if err != nil {
		return nil, err
	}
	content := contentOf(list)
	options, columns := plan.layOut(content)
	if err := checkRoom(size, len(options), columns); err != nil {
		return nil, err
	}
	cells := make([]figure.Cell, len(options))
	for i, o := range options {
		cells[i] = figure.Cell{Label: content.label(o.WithDefaults(s)), Ink: figure.Ink}
		if cells[i].Picture, err = backend.Draw(r, s, size, o); err != nil {
			return nil, err
		}
	}
	before, after := telling(options)
	return plan.withInsets(s.Name, cells, columns, before, after)
}

func checkRoom(size image.Point, cells, columns int) error {
	if err := drawlist.CheckSize(image.Pt(columns*size.X, (cells+columns-1)/columns*size.Y)); err != nil {
		return fmt.Errorf("the sheet would be %w", err)
	}
	return nil
}

// withInsets makes the sheet. Unless the plan places the crop, it goes where two of the cells differ most.
func (p Plan) withInsets(title string, cells []figure.Cell, columns, before, after int) (*image.RGBA, error) {
	whole := cells[0].Picture.Rect
	crop := image.Rect(0, 0, p.CropSide, p.CropSide)
	if p.Crop == nil {
		crop = figure.Busiest(cells[before].Picture, cells[after].Picture, p.CropSide)
	} else {
		crop = crop.Add(p.Crop.Sub(crop.Max.Div(2))).Intersect(whole)
		if crop.Empty() {
			return nil, fmt.Errorf("the crop at %d,%d is outside the picture of %d×%d", p.Crop.X, p.Crop.Y, whole.Dx(), whole.Dy())
		}
	}
	for i := range cells {
		cells[i].Picture = figure.WithInset(cells[i].Picture, crop)
	}
	return figure.Grid(title, cells, columns), nil
}

// Panes lays two pictures and their difference side by side, as the window does.
func Panes(title string, labels [2]string, pictures [2]*image.RGBA) (*image.RGBA, compare.Difference, error) {
	difference, err := compare.Images(pictures[0], pictures[1], 0)
	if err != nil {
		return nil, difference, err
	}
	third := figure.Cell{Label: "Difference: identical", Ink: figure.Good}
	if !difference.Same() {
		third = figure.Cell{Label: fmt.Sprintf("Difference: %d pixels", difference.Pixels), Ink: figure.Bad}
	}
	if third.Picture, err = compare.Picture(pictures[0], pictures[1], 0); err != nil {
		return nil, difference, err
	}
	return figure.Grid(title, []figure.Cell{
		{Label: labels[0], Ink: figure.Ink, Picture: pictures[0]}, {Label: labels[1], Ink: figure.Ink, Picture: pictures[1]}, third,
	}, 3), difference, nil
}
