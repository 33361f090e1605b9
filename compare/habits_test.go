package compare_test

import (
	"math/rand/v2"
	"path/filepath"
	"testing"

	"glview/internal/testenv"
	"glview/internal/testenv/textbook"
	"glview/internal/testenv/textbook/exam"
	"glview/scene"
)

func TestHarmlessHabitsPassOnRandomScenes(t *testing.T) {
	inferred := newTally()
	forRandomQuestions(t, 16, 1000, func(t *testing.T, q *question) { q.mustPass(t, inferred) })
	for _, mode := range []string{"samples", "pixel", "level", "grid"} {
		inferred.demand(t, mode, 95)
	}
}

func TestHarmlessHabitsPassInDepth(t *testing.T) {
	forQuestions(t, true, 6, 300, func(t *testing.T, q *question) { q.mustPass(t, newTally()) })
	const neighbourPastTheHorizon = 405
	randomQuestion(t, neighbourPastTheHorizon, true).mustPass(t, newTally())
}

func TestHarmlessHabitsPassOnHardScenes(t *testing.T) {
	for name, seed := range map[string]int{
		"samples are truncated, and so is their mean": 248,
		"other modes fit all but a few pixels":        268,
	} {
		t.Run(name, func(t *testing.T) { randomQuestion(t, seed, false).mustPass(t, newTally()) })
	}
}

func TestHarmlessHabitsPassOnCourseScenes(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(testenv.Data(t, "course/svg"), "*", "*.svg"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no course scenes: %v", err)
	}
	size, rounds := 64, 1
	if testenv.Full() {
		size, rounds = 400, 2
	}
	for i, path := range paths {
		if !testenv.Full() && i%4 != 0 {
			continue
		}
		t.Run(filepath.Base(filepath.Dir(path))+"/"+filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			q := load(t, path, exam.Question{Path: path})
			random := rand.New(rand.NewPCG(uint64(i), 0))
			for range rounds {
				q.Options = textbook.Options{Width: size, Height: size, Modes: exam.Modes(random), Habits: exam.Habits(random, false)}
				q.mustPass(t, newTally())
			}
		})
	}
}

// mustPass judges a correct picture with its modes given, and with them left open. Where another mode would
// plainly give another picture, it counts whether the true one was inferred.
func (q *question) mustPass(t *testing.T, inferred *tally) {
	picture := q.draw()
	if j := q.check(picture, q.modes()); !j.Passed() {
		t.Fatalf("%v, with the modes given:\n%v", q, j)
	}
	j := q.check(picture, scene.Options{})
	if !j.Passed() {
		t.Fatalf("%v, with the modes left open:\n%v", q, j)
	}
	truth := q.Options.Modes
	count := func(mode string, change func(*textbook.Modes)) {
		o := q.Options
		change(&o.Modes)
		if o.Modes == truth {
			inferred.add(mode, true)
		} else if q.shows(q.drawWith(o)) {
			inferred.add(mode, false)
			t.Logf("%v is taken for %s", q, j.Modes)
		}
	}
	count("samples", func(m *textbook.Modes) { m.Samples = j.Options.Samples })
	count("pixel", func(m *textbook.Modes) { m.Pixel = j.Options.Filter.String() })
	count("level", func(m *textbook.Modes) { m.Level = j.Options.Level.String() })
	count("grid", func(m *textbook.Modes) { m.Grid = j.Options.Grid.String() })
}
