package compare_test

// Check is examined with package textbook, a rasterizer that shares no code with glview, on random scenes.
// This file holds what those tests have in common. GLVIEW_FULL=1 runs them on many more scenes.

import (
	"fmt"
	"image"
	"sync"
	"testing"

	"glview/compare"
	"glview/internal/testenv"
	"glview/internal/testenv/textbook"
	"glview/internal/testenv/textbook/exam"
	"glview/scene"
	"glview/scene/svg"
	"glview/texture"
)

// A question is a scene as both sides have read it.
type question struct {
	exam.Question
	tb     testing.TB
	name   string
	ours   *scene.Scene
	theirs *textbook.Scene

	correct []*image.RGBA // see correctPictures
}

func load(tb testing.TB, name string, e exam.Question) *question {
	tb.Helper()
	document, err := svg.Load(e.Path, svg.Options{Course: true})
	if err != nil {
		tb.Fatal(err)
	}
	theirs, err := textbook.Load(e.Path)
	if err != nil {
		tb.Fatal(err)
	}
	return &question{Question: e, tb: tb, name: name, ours: document.Scene, theirs: theirs}
}

func randomQuestion(tb testing.TB, seed int, inDepth bool) *question {
	tb.Helper()
	e, err := exam.Write(tb.TempDir(), seed, inDepth)
	if err != nil {
		tb.Fatal(err)
	}
	return load(tb, fmt.Sprint("seed ", seed), e)
}

// forRandomQuestions asks a few questions, or many in the long form, in parallel. It returns when all are done.
func forRandomQuestions(t *testing.T, few, many int, ask func(*testing.T, *question)) {
	forQuestions(t, false, few, many, ask)
}

func forQuestions(t *testing.T, inDepth bool, few, many int, ask func(*testing.T, *question)) {
	count := few
	if testenv.Full() {
		count = many
	}
	t.Run("seed", func(t *testing.T) {
		for seed := range count {
			t.Run(fmt.Sprint(seed), func(t *testing.T) {
				t.Parallel()
				ask(t, randomQuestion(t, seed, inDepth))
			})
		}
	})
}

func (q *question) String() string {
	o := q.Options
	return fmt.Sprintf("%s at %dx%d, %v, habits %q", q.name, o.Width, o.Height, o.Modes, o.Habits)
}

func (q *question) drawWith(o textbook.Options) *image.RGBA {
	picture, err := q.theirs.Draw(o)
	if err != nil {
		q.tb.Fatal(err)
	}
	return picture
}

func (q *question) draw(faults ...textbook.Fault) *image.RGBA {
	o := q.Options
	o.Faults = faults
	return q.drawWith(o)
}

// modes returns the question's modes as Check takes them.
func (q *question) modes() scene.Options {
	m := q.Options.Modes
	return scene.Options{
		Samples: m.Samples,
		Filter:  named(m.Pixel, texture.Nearest, texture.Bilinear),
		Level:   named(m.Level, texture.LevelZero, texture.LevelNearest, texture.LevelLinear),
		Grid:    named(m.Grid, texture.GridCorner, texture.GridCenter),
	}
}

func named[T fmt.Stringer](name string, modes ...T) T {
	for _, mode := range modes {
		if mode.String() == name {
			return mode
		}
	}
	panic("no mode is called " + name)
}

func (q *question) check(picture *image.RGBA, given scene.Options) compare.Judgement {
	j, err := compare.Check(q.ours, picture, compare.CheckOptions{Options: given})
	if err != nil {
		q.tb.Fatalf("%v: %v", q, err)
	}
	return j
}

// A departure shows if at least showingPixels have a channel more than showingLevels outside
// the range of the correct pictures there. Check has no say in that.
const showingPixels, showingLevels = 5, 8

func (q *question) shows(picture *image.RGBA) bool {
	return pixelsOutside(picture, q.correctPictures()...) >= showingPixels
}

func pixelsOutside(picture *image.RGBA, others ...*image.RGBA) (count int) {
	for pixel := 0; pixel < len(picture.Pix); pixel += 4 {
		for i := pixel; i < pixel+3; i++ {
			low, high := 255, 0
			for _, other := range others {
				low, high = min(low, int(other.Pix[i])), max(high, int(other.Pix[i]))
			}
			if value := int(picture.Pix[i]); value < low-showingLevels || value > high+showingLevels {
				count++
				break
			}
		}
	}
	return count
}

// correctPictures draws the scene with the question's habits, and with each of those changed in each way.
func (q *question) correctPictures() []*image.RGBA {
	if q.correct != nil {
		return q.correct
	}
	changes := []func(*textbook.Habits){
		func(h *textbook.Habits) { h.SnapBits = 0 },
		func(h *textbook.Habits) { h.SnapBits = 4 },
		func(h *textbook.Habits) { h.SnapBits = 8 },
		func(h *textbook.Habits) { h.Truncate = !h.Truncate },
		func(h *textbook.Habits) { h.ByteBuffer = !h.ByteBuffer },
		func(h *textbook.Habits) { h.Ties = textbook.TopLeft },
		func(h *textbook.Habits) { h.Ties = textbook.BottomRight },
		func(h *textbook.Habits) { h.Lines = textbook.DDA },
		func(h *textbook.Habits) { h.Lines = textbook.Bresenham },
		func(h *textbook.Habits) { h.Lines = textbook.DiamondExit },
		func(h *textbook.Habits) { h.AreaPyramid = !h.AreaPyramid },
		func(h *textbook.Habits) { h.Differences = !h.Differences },
		func(h *textbook.Habits) { h.Quads = !h.Quads },
		func(h *textbook.Habits) { h.MaxNorm, h.SumNorm, h.PerPixel = true, false, false },
		func(h *textbook.Habits) { h.MaxNorm, h.SumNorm, h.PerPixel = false, false, false },
		func(h *textbook.Habits) { h.MaxNorm, h.SumNorm, h.PerPixel = false, true, false },
		func(h *textbook.Habits) { h.MaxNorm, h.SumNorm, h.PerPixel = false, false, true },
		func(h *textbook.Habits) { h.MaxNorm, h.SumNorm, h.PerPixel = false, true, true },
	}
	if q.Opaque {
		changes = append(changes, func(h *textbook.Habits) { h.Ties = textbook.Inclusive })
	}
	q.correct = []*image.RGBA{q.draw()}
	for _, change := range changes {
		o := q.Options
		change(&o.Habits)
		if o.Habits != q.Options.Habits {
			q.correct = append(q.correct, q.drawWith(o))
		}
	}
	return q.correct
}

// A tally counts, under some names, how many tries went well. Goroutines may share it.
type tally struct {
	mutex        sync.Mutex
	tries, marks map[string]int
}

func newTally() *tally { return &tally{tries: map[string]int{}, marks: map[string]int{}} }

func (y *tally) add(name string, wentWell bool) {
	y.mutex.Lock()
	defer y.mutex.Unlock()
	y.tries[name]++
	if wentWell {
		y.marks[name]++
	}
}

// demand logs a name's rate, and fails the test if it is under a percentage. A few scenes cannot measure
// a rate, so the short form forgives one miss.
func (y *tally) demand(t *testing.T, name string, percent int) {
	t.Helper()
	marks, tries := y.marks[name], y.tries[name]
	t.Logf("%-32s %4d of %4d", name, marks, tries)
	forgiven := 1
	if testenv.Full() {
		forgiven = 0
	}
	if marks == 0 || 100*(marks+forgiven) < percent*tries {
		t.Errorf("%s: %d of %d, want %d%%", name, marks, tries, percent)
	}
}
