package diagnosis

import (
	"cmp"
	"slices"
	"sync"
	"sync/atomic"

	"glview/compare/internal/allowed"
)

// A hypothesis is a guess at how a picture was drawn: in some modes, with up to two faults.
type hypothesis struct {
	modes  allowed.Modes
	faults []*Variant // in the catalogue's order

	// Of the probes that it last ran on:
	misses int // those that it cannot give
	loose  int // those that it can give only by using a freedom
}

// inModes returns a hypothesis for each of the modes, with the same faults.
func inModes(modes []allowed.Modes, faults ...*Variant) []hypothesis {
	hypotheses := make([]hypothesis, len(modes))
	for i, m := range modes {
		hypotheses[i] = hypothesis{modes: m, faults: faults}
	}
	return hypotheses
}

// rulesFor returns a hypothesis's rules with no freedom but rounding, and with them all.
func (j *judge) rulesFor(h hypothesis) (strict, free *allowed.Rules) {
	strict = &allowed.Rules{Modes: h.modes}
	for _, fault := range h.faults {
		fault.plant(strict)
	}
	free = new(*strict)
	free.Freedoms = allowed.Freedoms{Slack: j.Slack, FreeLevel: true, AnyTaps: j.Options.Anisotropy > 1}
	if free.ByArea {
		free.Slack = max(free.Slack, areaSlack)
	}
	return strict, free
}

// areaSlack makes each of 8×8 samples stand for its whole square.
const areaSlack = 1.0 / 16

// race returns the best few hypotheses, the best first. All run on a few probes, and only the leaders on more.
// Of those that miss alike, the one with fewer faults wins, then the one that needs less freedom, then the earlier.
func (j *judge) race(field []hypothesis, probes []probe) []hypothesis {
	for _, heat := range []struct{ probes, places int }{{24, max(len(field)/10, 24)}, {128, 8}, {len(probes), 8}} {
		if len(field) <= heat.places && heat.probes < len(probes) {
			continue
		}
		j.inParallel(len(field), func(c *allowed.Checker, i int) { j.score(c, &field[i], probes[:min(heat.probes, len(probes))]) })
		slices.SortStableFunc(field, func(a, b hypothesis) int {
			return cmp.Or(cmp.Compare(a.misses, b.misses), cmp.Compare(len(a.faults), len(b.faults)), cmp.Compare(a.loose, b.loose))
		})
		field = field[:min(heat.places, len(field))]
		if heat.probes >= len(probes) {
			break
		}
	}
	return field
}

// withoutMisses drops each hypothesis at the first probe that it cannot give, which for most is one of the first.
func (j *judge) withoutMisses(field []hypothesis, probes []probe) []hypothesis {
	j.inParallel(len(field), func(c *allowed.Checker, i int) {
		_, free := j.rulesFor(field[i])
		c.Use(free)
		if slices.ContainsFunc(probes, func(at probe) bool { return !c.Probe(at) }) {
			field[i].misses = 1
		}
	})
	return slices.DeleteFunc(field, func(h hypothesis) bool { return h.misses > 0 })
}

func (j *judge) score(c *allowed.Checker, h *hypothesis, probes []probe) {
	strict, free := j.rulesFor(*h)
	h.misses, h.loose = 0, 0
	for _, at := range probes {
		c.Use(strict)
		if c.Probe(at) {
			continue
		}
		c.Use(free)
		if c.Probe(at) {
			h.loose++
		} else {
			h.misses++
		}
	}
}

// inParallel calls work for each index below count, on all cores.
func (j *judge) inParallel(count int, work func(c *allowed.Checker, index int)) {
	var next atomic.Int64
	var group sync.WaitGroup
	for _, c := range j.checkers {
		group.Go(func() {
			for i := int(next.Add(1) - 1); i < count; i = int(next.Add(1) - 1) {
				work(c, i)
			}
		})
	}
	group.Wait()
}
