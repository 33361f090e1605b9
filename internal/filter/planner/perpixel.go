package planner

import (
	"image"

	"glview/internal/filter/steps"
)

func (p *planner) merge(t *task) (merged picture) {
	for i := range t.Inputs {
		merged = p.combine(t, steps.Composite{Operator: steps.Over}, p.input(t, i, t.space()), merged)
	}
	return merged
}

func (p *planner) perPixel(t *task, operation steps.Operation) picture {
	var in2 picture
	if len(t.Inputs) > 1 {
		space := t.space()
		if operation == (steps.Composite{Operator: steps.In}) || operation == (steps.Composite{Operator: steps.Out}) {
			space = eitherSpace // Only its alpha counts.
		}
		in2 = p.input(t, 1, space)
	}
	return p.combine(t, operation, p.input(t, 0, t.space()), in2)
}

func (p *planner) combine(t *task, operation steps.Operation, in, in2 picture) picture {
	if _, isBlend := operation.(steps.Blend); isBlend || operation == (steps.Composite{Operator: steps.Over}) {
		switch {
		case in.box.Empty():
			return in2
		case in2.box.Empty():
			return in
		}
	}
	box := visiblePart(operation, t.box, in.box, in2.box)
	return p.add(operation, box, t.space(), in.seenFrom(box.Min), in2.seenFrom(box.Min))
}

// visiblePart returns the pixels of a box that an operation may give some alpha, from where its inputs have any.
func visiblePart(operation steps.Operation, box, in, in2 image.Rectangle) image.Rectangle {
	const alpha = 3
	fillsTheVoid := false
	switch operation := operation.(type) {
	case steps.Transfer:
		fillsTheVoid = operation.Tables[alpha][0] > 0
	case steps.ColorMatrix:
		fillsTheVoid = operation.Rows[alpha][4] > 0
	case steps.Arithmetic:
		fillsTheVoid = operation.K[3] > 0
	case steps.Composite:
		switch operation.Operator {
		case steps.In:
			return in.Intersect(in2)
		case steps.Out:
			return in
		case steps.Atop:
			return in2
		}
	}
	if fillsTheVoid {
		return box
	}
	return in.Union(in2)
}
