package planner

import (
	"image"
	"slices"

	"glview/internal/filter/steps"
)

// finish makes the result the last step's whole picture, and finds room for the others.
func (p *planner) finish(result picture) steps.Plan {
	in := result.seenFrom(result.box.Min)
	if result.step == steps.Flood || result.alphaOnly || in.Shift != (image.Point{}) || p.steps[result.step].Size != result.box.Size() {
		p.steps = append(p.steps, steps.Step{Operation: steps.Copy{}, Size: result.box.Size(), In: in, Primitive: p.origin})
		result.step = len(p.steps) - 1
	}
	plan := steps.Plan{Steps: withoutUnread(p.steps[:result.step+1])}
	plan.Room = allot(plan.Steps)
	return plan
}

// lastReaders returns, for each step that the result depends on, the last one that reads it; and 0 for the others.
func lastReaders(all []steps.Step) []int {
	readers := make([]int, len(all))
	readers[len(all)-1] = len(all)
	for i, step := range slices.Backward(all) {
		for _, in := range [2]steps.Input{step.In, step.In2} {
			if readers[i] > 0 && in.ReadsStep() {
				readers[in.Step] = max(readers[in.Step], i)
			}
		}
	}
	return readers
}

// withoutUnread drops the steps whose pictures turned out to be hidden.
func withoutUnread(all []steps.Step) (kept []steps.Step) {
	renumbered := make([]int, len(all))
	for i, reader := range lastReaders(all) {
		if reader == 0 {
			continue
		}
		step := all[i]
		for _, in := range [2]*steps.Input{&step.In, &step.In2} {
			if in.ReadsStep() {
				in.Step = renumbered[in.Step]
			}
		}
		renumbered[i], kept = len(kept), append(kept, step)
	}
	return kept
}

// allot gives each picture but the last the first gap that holds it, and returns the room that takes.
func allot(all []steps.Step) (room int) {
	readers := lastReaders(all)
	var waiting []int // steps, in the order of their places
	for i := range all[:len(all)-1] {
		waiting = slices.DeleteFunc(waiting, func(step int) bool { return readers[step] < i })
		step, place := &all[i], 0
		for ; place < len(waiting) && step.Start+step.Pixels() > all[waiting[place]].Start; place++ {
			before := &all[waiting[place]]
			step.Start = before.Start + before.Pixels()
		}
		waiting = slices.Insert(waiting, place, i)
		room = max(room, step.Start+step.Pixels())
	}
	return room
}
