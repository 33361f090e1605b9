package compare_test

import (
	"image"
	"math/rand/v2"
	"slices"
	"testing"

	"glview/compare"
	"glview/internal/testenv"
	"glview/internal/testenv/textbook"
)

func faultNames() (names []string) {
	for _, fault := range textbook.Faults() {
		names = append(names, fault.Name())
	}
	return slices.Compact(names)
}

func causes(j compare.Judgement) (names []string) {
	for _, cause := range j.Causes {
		names = append(names, cause.Fault)
	}
	return names
}

// faultShows is question.shows, for a fault's picture. Inclusive ties also give a lone triangle the samples on its
// very corners, which is no fault. They show as seams only in what they add to covering each such sample once.
func (q *question) faultShows(fault textbook.Fault, picture *image.RGBA) bool {
	correct := q.correctPictures()
	if fault == textbook.SeamsOverlaps {
		once := q.Options
		once.Ties = textbook.FirstComer
		correct = append(slices.Clip(correct), q.drawWith(once))
	}
	return pixelsOutside(picture, correct...) >= showingPixels
}

// plant counts whether a fault is named first, if it shows.
func (q *question) plant(t *testing.T, fault textbook.Fault, named *tally) {
	picture := q.draw(fault)
	if !q.faultShows(fault, picture) {
		return
	}
	j := q.check(picture, q.modes())
	first := j.Verdict == compare.Wrong && slices.Index(causes(j), fault.Name()) == 0
	named.add(fault.Name(), first)
	named.add(fault.String(), first)
	if !first {
		t.Logf("%v in %v:\n%v", fault, q, j)
	}
}

// The rates are of the scenes in which a fault shows, as question.faultShows has it. Run with -v to see them.
func TestFaultsAreNamedFirst(t *testing.T) {
	named := newTally()
	forRandomQuestions(t, 14, 200, func(t *testing.T, q *question) {
		for _, fault := range textbook.Faults() {
			// The short form takes the faults in turns, but for seams, which show in few scenes.
			if !testenv.Full() && (q.Seed+int(fault))%4 != 0 && fault.Name() != "seams" {
				continue
			}
			q.plant(t, fault, named)
		}
	})
	forQuestions(t, true, 6, 150, func(t *testing.T, q *question) {
		q.plant(t, textbook.AffineIgnored, named)
		q.plant(t, textbook.AffineUVs, named)
	})
	for _, name := range faultNames() {
		named.demand(t, name, 95)
	}
	if testenv.Full() {
		for _, fault := range textbook.Faults() {
			named.demand(t, fault.String(), 0)
		}
	}
}

// Two faults show together if each shows alone, and the picture with both is plainly neither of those.
func TestTwoFaultsAreBothNamed(t *testing.T) {
	named := newTally()
	forRandomQuestions(t, 5, 200, func(t *testing.T, q *question) {
		faults := textbook.Faults()
		random := rand.New(rand.NewPCG(uint64(q.Seed), 0))
		random.Shuffle(len(faults), func(i, j int) { faults[i], faults[j] = faults[j], faults[i] })
		for pair := range slices.Chunk(faults, 2) {
			if len(pair) < 2 || pair[0].Name() == pair[1].Name() {
				continue
			}
			first, second := q.draw(pair[0]), q.draw(pair[1])
			if !q.faultShows(pair[0], first) || !q.faultShows(pair[1], second) {
				continue
			}
			both := q.draw(pair...)
			if !q.shows(both) || min(pixelsOutside(both, first), pixelsOutside(both, second)) < showingPixels {
				continue
			}
			j := q.check(both, q.modes())
			found := slices.Contains(causes(j), pair[0].Name()) && slices.Contains(causes(j), pair[1].Name())
			named.add("both", found)
			if !found {
				t.Logf("%v in %v:\n%v", pair, q, j)
			}
			return
		}
	})
	named.demand(t, "both", 85)
}
