// Package diagnosis judges a whole picture: it infers the modes, classes each pixel, and looks for the faults
// that would give the wrong ones. Package allowed answers for single pixels.
package diagnosis

import (
	"cmp"
	"image"
	"runtime"
	"slices"

	"glview/compare/internal/allowed"
	"glview/cpu"
	"glview/internal/drawlist"
	"glview/scene"
)

// A Case is a picture to judge.
type Case struct {
	Scene         *scene.Scene
	Picture       *image.RGBA   // from (0, 0) on
	Options       scene.Options // its zero modes are inferred
	Slack         float64       // how far a vertex may move, in pixels
	Ignore        []image.Rectangle
	FrameOptional bool
}

// A Result is what was found.
type Result struct {
	Options scene.Options // with all modes
	Modes   allowed.Modes
	Holds   allowed.Content
	// BackgroundInferred says that the background is neither one that was given nor the default.
	BackgroundInferred bool
	Ours               *image.RGBA // in those modes
	Map                *Map

	Worst  Example // of the wrong pixels
	Causes []Cause
}

// An Example is a wrong pixel, with the element that is drawn there or nil.
type Example struct {
	At      image.Point
	Element *scene.Source
}

// A Cause is a fault that the picture shows.
type Cause struct {
	*Variant
	Explains float64 // the share of wrong pixels that would not be accounted for without it
	Example  Example
	Instead  bool // it fits as well as the first cause, and in its place
}

type judge struct {
	Case
	subject  *allowed.Subject
	checkers []*allowed.Checker
	modes    []allowed.Modes
	variants []*Variant

	renderer  cpu.Renderer
	builder   drawlist.Builder
	drawnWith allowed.Modes
	drawn     *image.RGBA
	maps      map[allowed.Modes]*Map
}

// Judge examines a case.
func Judge(c Case) (*Result, error) {
	j := &judge{Case: c, maps: map[allowed.Modes]*Map{}}
	// The front end refuses what is unsound or over a limit, before anything else walks the scene.
	if _, err := j.builder.Build(c.Scene, c.Picture.Rect.Size(), c.Options); err != nil {
		return nil, err
	}
	var err error
	if j.subject, err = allowed.NewSubject(c.Scene, c.Picture, c.Options, max(c.Slack, areaSlack), c.Ignore); err != nil {
		return nil, err
	}
	for range runtime.GOMAXPROCS(0) {
		j.checkers = append(j.checkers, j.subject.NewChecker())
	}
	j.modes = j.openModes()
	j.variants = variantsFor(j.subject.Holds, modesOf(c.Options), c.Scene.Course && !c.FrameOptional)
	modes, err := j.inferModes()
	if err != nil {
		return nil, err
	}
	found, err := j.diagnose(modes)
	if err != nil {
		return nil, err
	}
	return j.result(found)
}

// draw returns our own picture in some modes. It is valid until the next call.
func (j *judge) draw(modes allowed.Modes) (*image.RGBA, error) {
	if j.drawn != nil && j.drawnWith == modes {
		return j.drawn, nil
	}
	list, err := j.builder.Build(j.Scene, j.Picture.Rect.Size(), optionsFor(j.Options, modes))
	if err != nil {
		return nil, err
	}
	if modes.NoFrame {
		list.Ops = slices.DeleteFunc(list.Ops, func(op drawlist.Op) bool { return op.IsFrame() })
	}
	if j.drawn == nil {
		j.drawn = image.NewRGBA(j.Picture.Rect)
	}
	j.renderer.Draw(j.drawn, list, nil)
	j.drawnWith = modes
	return j.drawn, nil
}

// diagnose returns the faults that the picture shows, with the modes that go with them. With none, it has no residue.
func (j *judge) diagnose(modes allowed.Modes) (finding, error) {
	none := finding{hypothesis: hypothesis{modes: modes}}
	wrong, right, err := j.sortOutProbes(modes)
	if err != nil || len(wrong) == 0 {
		return none, err
	}
	found := j.search(modes, wrong, right)
	if found.residue == nil {
		return none, nil
	}
	m, err := j.classify(found.modes)
	switch {
	case err != nil:
		return none, err
	case m.Counts[Wrong] == 0: // The wrong pixels have shown up the modes that were first inferred.
		return finding{hypothesis: hypothesis{modes: found.modes}}, nil
	case (len(found.faults) > 1 || found.left() > 0) && j.isBlank():
		// Any fault that drops shapes goes far to explain a picture in which nothing was drawn.
		return none, nil
	case found.holds(m):
		return found, nil
	}
	return none, nil
}

// sortOutProbes returns some wrong pixels and some right ones. It classes the whole picture only if a sample
// has too few that are wrong, since a fault may yet change the modes.
func (j *judge) sortOutProbes(modes allowed.Modes) (wrong, right []probe, err error) {
	ours, err := j.draw(modes)
	if err != nil {
		return nil, nil, err
	}
	c := j.checkers[0]
	_, free := j.rulesFor(hypothesis{modes: modes})
	c.Use(free)
	isWrong := func(at probe) bool { return j.errorAt(ours, at) > 1 && !c.Probe(at) }
	wrong = j.pick(4*probeCount, func(at probe) bool { return j.errorAt(ours, at) > 1 })
	wrong = slices.DeleteFunc(wrong, func(at probe) bool { return !isWrong(at) })
	if len(wrong) < probeCount {
		m, err := j.classify(modes)
		if err != nil || m.Counts[Wrong] == 0 {
			return nil, nil, err
		}
		wrong = j.pick(probeCount, m.isWrong)
	}
	c.Use(free)
	busy := j.pick(2*probeCount, func(at probe) bool { return isBusy(ours, at) || isBusy(j.Picture, at) })
	right = slices.DeleteFunc(interleave(busy, j.pick(probeCount/2, func(probe) bool { return true })), isWrong)
	return wrong[:min(len(wrong), probeCount)], right[:min(len(right), probeCount)], nil
}

func (j *judge) result(found finding) (*Result, error) {
	m, err := j.classify(found.modes)
	if err != nil {
		return nil, err
	}
	ours, err := j.draw(found.modes)
	if err != nil {
		return nil, err
	}
	r := &Result{Options: optionsFor(j.Options, found.modes), Modes: found.modes, Holds: j.subject.Holds, Ours: ours, Map: m}
	r.BackgroundInferred = found.modes.Background != j.modes[0].Background
	if m.Counts[Wrong] == 0 {
		return r, nil
	}
	const sampled = 2000 // Beyond so many wrong pixels, shares are estimates.
	wrong := j.pick(sampled, m.isWrong)
	slices.SortStableFunc(wrong, func(a, b probe) int { return j.errorAt(ours, b) - j.errorAt(ours, a) })
	r.Worst = j.exampleAmong(wrong, hypothesis{modes: found.modes})
	for _, fault := range found.faults {
		r.Causes = append(r.Causes, j.cause(found, fault, wrong))
	}
	slices.SortStableFunc(r.Causes, func(a, b Cause) int { return cmp.Compare(b.Explains, a.Explains) })
	for _, rival := range found.rivals {
		r.Causes = append(r.Causes, Cause{Variant: rival.faults[0], Explains: r.Causes[0].Explains, Example: r.Causes[0].Example, Instead: true})
	}
	return r, nil
}

// cause measures one fault of a finding, by the wrong pixels that the finding explains only with it.
func (j *judge) cause(found finding, fault *Variant, wrong []probe) Cause {
	without := found.hypothesis
	without.faults = slices.DeleteFunc(slices.Clone(found.faults), func(v *Variant) bool { return v == fault })
	_, free := j.rulesFor(without)
	c := j.checkers[0]
	c.Use(free)
	needIt := slices.DeleteFunc(slices.Clone(wrong), func(at probe) bool {
		return found.residue.isWrong(at) || len(without.faults) > 0 && c.Probe(at)
	})
	share := float64(len(needIt)) / float64(len(wrong))
	if len(needIt) == 0 { // It is too small to have shown in the sample.
		needIt = j.pick(1, j.residue(without).isWrong)
		share = 1 / float64(j.maps[found.modes].Counts[Wrong])
	}
	return Cause{Variant: fault, Explains: share, Example: j.exampleAmong(needIt, found.hypothesis)}
}

// exampleAmong returns the first of some pixels at which an element is drawn, by the rules or by a hypothesis.
func (j *judge) exampleAmong(pixels []probe, h hypothesis) Example {
	const mostTries = 32
	c := j.checkers[0]
	for _, h := range []hypothesis{{modes: h.modes}, h} {
		strict, _ := j.rulesFor(h)
		c.Use(strict)
		for _, at := range pixels[:min(len(pixels), mostTries)] {
			if element := c.ElementAt(at); element != nil {
				return Example{at, element}
			}
		}
	}
	if len(pixels) == 0 {
		return Example{}
	}
	return Example{At: pixels[0]}
}
