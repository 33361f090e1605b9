package screen

import (
	"errors"
	"fmt"
	"image/color"
	"path/filepath"
	"slices"
	"strings"

	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/studio"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/compare"
	"glview/internal/opengl"
)

// A phrase is some text in one colour.
type phrase struct {
	text string
	ink  ui.Color
}

// labelled returns the request that a side's labels tell of: that of its picture, if it has one.
func (f *Frame) labelled(which state.Content) studio.Request {
	if side := f.Sides[which]; side.Picture != nil {
		return side.Picture.Request
	}
	return f.Sides[which].Asked
}

// modes words how a side was drawn: what sets it apart from the other, and what both have.
func (f *Frame) modes(which state.Content) (own, shared []string) {
	r, other := f.labelled(which), f.labelled(which.Other())
	if r.Side.Image != "" {
		return nil, nil
	}
	o := r.Side.Options.WithDefaults(f.Document.Defaults())
	if other.Side.Image != "" {
		_, own = state.Contrast(o, o, f.Document.Uses)
		return own, nil
	}
	if r.Scene != nil && other.Scene != nil {
		return state.Contrast(r.Options(), other.Options(), f.Document.Uses)
	}
	return state.Contrast(o, other.Side.Options.WithDefaults(f.Document.Defaults()), f.Document.Uses)
}

func sideName(side state.Side) string {
	if side.Image != "" {
		return filepath.Base(side.Image)
	}
	return side.Name()
}

// verdict says how the sides compare. It says "identical" only of two pictures that are both up to date.
func (f *Frame) verdict() phrase {
	left, right := f.Sides[state.Left], f.Sides[state.Right]
	either := func(status studio.Status) bool { return left.Status == status || right.Status == status }
	switch c := f.Comparison; {
	case either(studio.Failed) && left.Picture != nil && right.Picture != nil:
		return phrase{"stale", ui.Warn}
	case either(studio.Failed) || either(studio.Refused):
		return phrase{"not compared", ui.Faint}
	case left.Finished() && !right.Finished():
		return phrase{"waiting for " + sideName(right.Asked.Side), ui.Faint}
	case right.Finished() && !left.Finished():
		return phrase{"waiting for " + sideName(left.Asked.Side), ui.Faint}
	case !f.Compared && f.Settled:
		return phrase{"the views differ", ui.Faint}
	case !f.Compared:
		return phrase{"waiting", ui.Faint}
	case c.Err != nil:
		return phrase{"the sizes differ", ui.Warn}
	case c.Difference.Same():
		return phrase{"identical", ui.Good}
	case c.Difference.Pixels == 1:
		return phrase{"1 pixel differs", ui.Ink}
	}
	return phrase{grouped(f.Comparison.Difference.Pixels) + " pixels differ", ui.Ink}
}

// judged gives check's verdict, with the fault if it knows one. It is empty until there is one.
func (f *Frame) judged() phrase {
	switch j := f.Judgement; {
	case j == nil || j.Err != nil:
		return phrase{}
	case j.Verdict != compare.Wrong:
		return phrase{string(j.Verdict), ui.Good}
	case len(j.Causes) > 0:
		return phrase{"wrong: " + j.Causes[0].Fault, ui.Bad}
	}
	return phrase{"wrong", ui.Bad}
}

// refusal leaves what each way to a context answered to the terminal.
func refusal(err error) string {
	if errors.Is(err, opengl.ErrUnavailable) {
		return "compute shaders need OpenGL 4.3, which is not available here"
	}
	return err.Error()
}

// Title is the window's. It ends in "…" while something is on its way.
func (f *Frame) Title() string {
	var sides []string
	for _, which := range state.BothSides {
		own, shared := f.modes(which)
		if side := f.labelled(which).Side; side.Image != "" {
			own = []string{sideName(side)}
		}
		sides = append(sides, strings.Join(append(own, shared...), ", "))
	}
	name := fmt.Sprintf("%s (%d/%d)", f.State.Item().Name(), f.State.Current+1, len(f.State.Items))
	if f.Lesson != nil {
		name = fmt.Sprintf("%s (%d/%d)", f.Lesson.Title, f.Lesson.Step+1, f.Lesson.Steps)
	} else if f.Document.Defaults().Course {
		name += ", course"
	}
	title := fmt.Sprintf("glview: %s: %s: %s", name, strings.Join(slices.Compact(sides), " | "), f.verdict().text)
	if judged := f.judged(); judged.text != "" {
		title += "; check: " + judged.text
	}
	if !f.Settled {
		title += " …"
	}
	return title
}

// grouped writes a count with commas.
func grouped(count int) string {
	if count < 1000 {
		return fmt.Sprint(count)
	}
	return fmt.Sprintf("%s,%03d", grouped(count/1000), count%1000)
}

// times writes a factor.
func times(factor float64) string {
	if factor >= 100 {
		return grouped(int(factor+0.5)) + "×"
	}
	if factor < 1 {
		return fmt.Sprintf("%.2g×", factor)
	}
	return fmt.Sprintf("%.3g×", factor)
}

// channels writes a premultiplied colour. Its alpha goes without saying if it is full.
func channels(c color.RGBA) string {
	if c.A == 255 {
		return fmt.Sprintf("%d  %d  %d", c.R, c.G, c.B)
	}
	return fmt.Sprintf("%d %d %d / %d", c.R, c.G, c.B, c.A)
}

func capitalised(text string) string {
	if text == "" {
		return ""
	}
	return strings.ToUpper(text[:1]) + text[1:]
}
