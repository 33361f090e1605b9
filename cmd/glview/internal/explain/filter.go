package explain

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"text/tabwriter"

	"glview/internal/drawlist"
	"glview/internal/filter/steps"
	"glview/internal/trace"
)

// A FilterStep is one of the pictures that a filter's result is made from. A primitive may take several, or none.
type FilterStep struct {
	Primitive Stage  `json:"primitive"` // such as "feGaussianBlur", or "blur()" for one of CSS's functions
	Line      int    `json:"line"`
	Operation string `json:"operation"`
	Width     int    `json:"width"`
	Height    int    `json:"height"`
	// Difference is nil if the GPU made the same picture.
	Difference *StepDifference `json:"difference,omitempty"`
}

// A StepDifference tells how many of a step's pixels differ, and the first.
type StepDifference struct {
	Pixels    int    `json:"pixels"`
	First     [2]int `json:"first"`
	Reference RGBA   `json:"reference"`
	GPU       RGBA   `json:"gpu"`
}

func (h *history) picturesOf(op int32) []*image.RGBA {
	if h != nil {
		if i := slices.IndexFunc(h.Filters, func(f trace.Filter) bool { return f.Op == op }); i >= 0 {
			return h.Filters[i].Pictures
		}
	}
	return nil
}

func (h histories) filterOf(op int32) *drawlist.Filter {
	return &h.list.Filters[h.list.Placements[h.list.Ops[op].PaintIndex].Filter]
}

func (h histories) filterSteps(op int32) (all []FilterStep) {
	want, got := h.want.picturesOf(op), h.got.picturesOf(op)
	for i, step := range h.filterOf(op).Steps {
		s := FilterStep{
			Primitive: Stage(step.Primitive.Element), Line: step.Primitive.Line, Operation: step.Name(), Width: step.Size.X, Height: step.Size.Y,
		}
		if i < min(len(want), len(got)) {
			s.Difference = differenceOf(want[i], got[i])
		}
		all = append(all, s)
	}
	return all
}

func differenceOf(want, got *image.RGBA) (d *StepDifference) {
	for y := range want.Rect.Dy() {
		for x := range want.Rect.Dx() {
			if a, b := want.RGBAAt(x, y), got.RGBAAt(x, y); a != b {
				if d == nil {
					d = &StepDifference{First: [2]int{x, y}, Reference: rgba(a), GPU: rgba(b)}
				}
				d.Pixels++
			}
		}
	}
	return d
}

// firstWrongStep returns −1 if there is none.
func (e *Element) firstWrongStep() int {
	return slices.IndexFunc(e.FilterSteps, func(s FilterStep) bool { return s.Difference != nil })
}

// filterDivergence follows a wrong result back to its first wrong step. If that is a drawing, it goes on into it.
func (h histories) filterDivergence(e *Element, gpu Tracer) (*Divergence, error) {
	index, filter := e.firstWrongStep(), h.filterOf(e.Op)
	step, operation := e.FilterSteps[index], filter.Steps[index].Operation
	if draw, ok := operation.(steps.Draw); ok {
		first := step.Difference.First
		inner, err := compareHistories(h.list.ListOf(&filter.Drawings[draw.Drawing]), image.Pt(first[0], first[1]), gpu)
		if err != nil {
			return nil, err
		}
		if inner.Divergence != nil {
			inner.Divergence.Within = fmt.Sprintf("what the filter of %s draws", place(e.Element, "", e.Line))
			return inner.Divergence, nil
		}
	}
	return &Divergence{
		Stage: step.Primitive, Element: e.Element, Line: e.Line, Step: &step, Files: []string{steps.ShaderOf(operation), "fe.glsl"},
	}, nil
}

func (e *Element) writeFilterSteps(text *strings.Builder) {
	table := tabwriter.NewWriter(text, 0, 0, 2, ' ', 0)
	// Neither a tabwriter nor a strings.Builder can fail.
	_, _ = fmt.Fprintln(table, "  primitive\tline\tstep\tpicture")
	for i, s := range e.FilterSteps {
		_, _ = fmt.Fprintf(table, "  %s\t%d\t%s\t%d×%d", s.Primitive, s.Line, s.Operation, s.Width, s.Height)
		if d := s.Difference; d != nil {
			_, _ = fmt.Fprintf(table, "\t%d differ; at %d,%d %v | %v", d.Pixels, d.First[0], d.First[1], d.Reference, d.GPU)
		}
		if i == e.firstWrongStep() && slices.ContainsFunc(e.Samples, func(own Sample) bool { return own.Diverges == s.Primitive }) {
			_, _ = fmt.Fprintf(table, "  %s%s", rowMark, s.Primitive)
		}
		_, _ = fmt.Fprintln(table)
	}
	_ = table.Flush()
}
