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
)

// A finding is a hypothesis that has been tried on every pixel.
type finding struct {
	hypothesis
	residue *Map
	rivals  []hypothesis // other single faults that fit every probe as well
}

// search returns the hypothesis that best explains some wrong pixels. Its residue is nil if it is hopeless.
func (j *judge) search(modes allowed.Modes, wrong, right []probe) finding {
	probes := interleave(wrong, right)
	hopeful := func(h hypothesis, wrong int) bool { return 2*h.misses <= wrong }

	singles := j.raceSingles(modes, probes)
	best := finding{hypothesis: singles[0]}
	left := len(wrong)
	if hopeful(best.hypothesis, len(wrong)) {
		best.residue = j.residue(best.hypothesis)
		if best.residue.Counts[Wrong] == 0 {
			best.rivals = rivalsOf(singles)
			return best
		}
		// A second fault may be too small to have shown in the probes.
		unexplained := j.pick(probeCount, best.residue.isWrong)
		probes, left = interleave(unexplained, probes), len(unexplained)
	}
	pair := finding{hypothesis: j.racePairs(singles, probes)}
	if !hopeful(pair.hypothesis, left) {
		return best
	}
	pair.residue = j.residue(pair.hypothesis)
	if best.residue != nil && float64(pair.residue.Counts[Wrong]) > (1-leastExplained)*float64(best.residue.Counts[Wrong]) {
		return best
	}
	return pair
}

// raceSingles returns the best hypotheses with one fault or none. Modes and faults are searched in turn.
func (j *judge) raceSingles(modes allowed.Modes, probes []probe) []hypothesis {
	each := func(modes allowed.Modes) []hypothesis {
		field := []hypothesis{{modes: modes}}
		for _, v := range j.variants {
			field = append(field, hypothesis{modes: modes, faults: []*Variant{v}})
		}
		return field
	}
	leaders := j.race(each(modes), probes)
	if len(j.modes) == 1 {
		return leaders
	}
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
