package sheet

import (
	"fmt"
	"image"

	"glview/cmd/glview/internal/figure"
	"glview/compare"
	"glview/scene"
)

// A Picture is one that someone else has drawn.
type Picture struct {
	Name   string
	Pixels *image.RGBA
}

// Pictures lays pictures of one size out under their names, with one crop magnified in all.
// If s is not nil, it is their scene, and each also gets check's verdict with its modes or its fault.
func Pictures(pictures []Picture, s *scene.Scene, plan Plan) (*image.RGBA, error) {
	first, title := pictures[0], ""
	columns := min(len(pictures), widest)
	if len(pictures) == 6 || len(pictures) == 9 {
		columns = 3
	}
	if err := checkRoom(first.Pixels.Rect.Size(), len(pictures), columns); err != nil {
		return nil, err
	}
	cells := make([]figure.Cell, len(pictures))
	for i, p := range pictures {
		if size, want := p.Pixels.Rect.Size(), first.Pixels.Rect.Size(); size != want {
			return nil, fmt.Errorf("%s: it is %d×%d, and %s is %d×%d", p.Name, size.X, size.Y, first.Name, want.X, want.Y)
		}
		cells[i] = figure.Cell{Label: p.Name, Ink: figure.Ink, Picture: p.Pixels}
		if s == nil {
			continue
		}
		j, err := compare.Check(s, p.Pixels, compare.CheckOptions{Options: plan.Options})
		if err != nil {
			return nil, fmt.Errorf("%s: %w", p.Name, err)
		}
		title = s.Name
		cells[i].Label += "\n" + verdict(j)
		if !j.Passed() {
			cells[i].Ink = figure.Bad
		}
	}
	return plan.withInsets(title, cells, columns, 0, len(cells)-1)
}

func verdict(j compare.Judgement) string {
	switch {
	case j.Passed():
		return fmt.Sprintf("%s at %s", j.Verdict, j.Modes)
	case len(j.Causes) > 0:
		return "wrong: " + j.Causes[0].Fault
	}
	return "wrong"
}
