package diagnosis

import (
	"slices"

	"glview/compare/internal/allowed"
)

const (
	// probeCount is how many wrong pixels hypotheses are raced on. As many right ones go with them.
	probeCount = 256
	// Faults are named only if they account for this share of the wrong pixels. Less is common by chance:
	// samples at the corners explain half of a picture that is simply a pixel too far to the right.
	leastExplained = 0.8
	// mostContradicted is how many right pixels they may get wrong, for each that they account for.
	mostContradicted = 0.1
	// leastEvidence is how many pixels a second fault must account for. Some fault or other fits any one or two.
	leastEvidence = 3
)

// A finding is a hypothesis that has been tried on every pixel.
type finding struct {
	hypothesis
	residue *Map
	rivals  []hypothesis // other single faults that fit every probe as well
}

// An inquiry is the probes that a search has gathered.
type inquiry struct {
	probes []probe
	open   int // how many of them were last added as unexplained
}

// search returns the hypothesis that best explains some wrong pixels. Its residue is nil if it is hopeless.
func (j *judge) search(modes allowed.Modes, wrong, right []probe) finding {
	q := &inquiry{probes: interleave(wrong, right), open: len(wrong)}
	var singles []hypothesis
	single := j.refine(q, func() hypothesis {
		singles = j.raceSingles(modes, q.probes)
		return singles[0]
	})
	if single.residue != nil && single.left() < leastEvidence {
		if single.left() == 0 {
			single.rivals = rivalsOf(singles)
		}
		return single
	}
	pair := j.refine(q, func() hypothesis { return j.racePairs(singles, q.probes) })
	if pair.residue == nil || single.residue != nil && float64(pair.left()) > (1-leastExplained)*float64(single.left()) {
		return single
	}
	return pair
}

// refine tries the winner of a race on every pixel. Those that it cannot give join the probes, and the race is run
// again, since another hypothesis may differ from the winner only where no probe was. It returns the best one tried.
func (j *judge) refine(q *inquiry, race func() hypothesis) (best finding) {
	const mostRounds = 4
	for range mostRounds {
		next := finding{hypothesis: race()}
		if hopeless := 2*next.misses > q.open; hopeless {
			break
		}
		next.residue = j.residue(next.hypothesis)
		if best.residue != nil && next.left() >= best.left() {
			break
		}
		best = next
		if best.left() == 0 {
			break
		}
		unexplained := j.pick(probeCount, best.residue.isWrong)
		q.probes, q.open = interleave(unexplained, q.probes), len(unexplained)
	}
	return best
}

// left counts the pixels that a finding cannot give.
func (f *finding) left() int { return f.residue.Counts[Wrong] }

// raceSingles returns the best hypotheses with one fault or none. Modes and faults are searched in turn.
func (j *judge) raceSingles(modes allowed.Modes, probes []probe) []hypothesis {
	each := func(modes allowed.Modes) []hypothesis {
		field := []hypothesis{{modes: modes}}
		for _, v := range j.variants {
			field = append(field, hypothesis{modes: modes, faults: []*Variant{v}})
		}
		return field
	}
	const fewModes = 2 // All were given, but for how a footprint is measured.
	if len(j.modes) <= fewModes {
		var field []hypothesis
		for _, modes := range j.modes {
			field = append(field, each(modes)...)
		}
		return j.race(field, probes)
	}
	leaders := j.race(each(modes), probes)
	field := inModes(j.modes)
	for _, v := range j.variants {
		leads := func(h hypothesis) bool { return slices.Contains(h.faults, v) }
		if v.blursModes || slices.ContainsFunc(oneOfEachFault(leaders, 3), leads) {
			field = append(field, inModes(j.modes, v)...)
		}
	}
	better := j.race(field, probes)[0]
	if better.modes == modes {
		return leaders
	}
	return j.race(append(leaders, each(better.modes)...), probes)
}

// racePairs returns the best hypothesis with two faults. It adds each fault to the leading single ones,
// and tries all pairs of the common ones too, since two faults together may look like neither.
func (j *judge) racePairs(singles []hypothesis, probes []probe) hypothesis {
	var field []hypothesis
	leaders := oneOfEachFault(singles, 3)
	for i, first := range j.variants {
		for _, second := range j.variants[i+1:] {
			if first.Fault == second.Fault {
				continue
			}
			pair, common := []*Variant{first, second}, !first.rare && !second.rare
			if common {
				field = append(field, hypothesis{modes: singles[0].modes, faults: pair})
			}
			for _, leader := range leaders {
				if slices.Contains(pair, leader.faults[0]) && (!common || leader.modes != singles[0].modes) {
					field = append(field, hypothesis{modes: leader.modes, faults: pair})
				}
			}
		}
	}
	best := j.race(field, probes)
	field = slices.Clone(best)
	for _, h := range best[:min(2, len(best))] {
		field = append(field, inModes(j.modes, h.faults...)...)
	}
	return j.race(field, probes)[0]
}

// oneOfEachFault returns the first few hypotheses with a single fault that no earlier one has.
func oneOfEachFault(hypotheses []hypothesis, most int) (distinct []hypothesis) {
	for _, h := range hypotheses {
		same := func(earlier hypothesis) bool { return earlier.faults[0].Fault == h.faults[0].Fault }
		if len(h.faults) == 1 && len(distinct) < most && !slices.ContainsFunc(distinct, same) {
			distinct = append(distinct, h)
		}
	}
	return distinct
}

// rivalsOf returns the single faults after the first that fit the probes just as closely, in the same modes.
func rivalsOf(singles []hypothesis) []hypothesis {
	best := singles[0]
	if len(best.faults) == 0 {
		return nil
	}
	return slices.DeleteFunc(oneOfEachFault(singles, len(singles))[1:], func(h hypothesis) bool {
		return h.misses > 0 || h.loose > best.loose || h.modes != best.modes
	})
}

// holds reports whether a finding accounts for a map's wrong pixels, and goes against few of the others.
func (f *finding) holds(m *Map) bool {
	explained, contradicted := 0.0, 0.0
	for i, class := range m.Classes {
		switch left := f.residue.Classes[i] == Wrong; {
		case class == Wrong && !left:
			explained++
		case class != Wrong && left:
			contradicted++
		}
	}
	return explained >= leastExplained*float64(m.Counts[Wrong]) && contradicted <= mostContradicted*explained
}
