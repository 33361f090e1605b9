package check

import (
	"context"
	"fmt"
	"image"
	"math"

	"glview/cmd/glview/internal/backend"
	"glview/compare"
	"glview/scene"
)

// A trial is one picture with its judgement, or the reason why there is none.
type trial struct {
	compare.Judgement
	asked   scene.Options
	size    image.Point // that was asked for
	view    view
	picture *image.RGBA
	err     error
}

// kind is the same for two trials that fail in the same way.
func (t trial) kind() string {
	switch {
	case t.err != nil:
		return t.err.Error()
	case len(t.Causes) > 0:
		return t.Causes[0].Fault
	}
	return string(t.Verdict)
}

// unexplained counts the wrong pixels that no cause accounts for.
func (t trial) unexplained() float64 {
	share := 1.0
	for _, cause := range t.Causes {
		if !cause.Alternative {
			share -= cause.Explains
		}
	}
	return math.Round(max(share, 0) * float64(t.Count(compare.ClassWrong)))
}

// try gets a picture of a scene, and judges it.
func (k *Checker) try(ctx context.Context, s subject, asked scene.Options) trial {
	t := k.draw(ctx, s, asked, backend.SizeFor(s.doc.Scene, k.Size))
	if t.err != nil {
		return t
	}
	return k.judge(s.doc.Scene, t)
}

func (k *Checker) draw(ctx context.Context, s subject, asked scene.Options, size image.Point) trial {
	t := trial{asked: asked, size: size}
	switch {
	case s.Picture != nil:
		t.picture, t.err = s.Picture()
		if t.err == nil {
			t.err = checkSize(s.PictureName, t.picture.Rect.Size(), k.Size)
		}
	case k.Program != nil:
		t.picture, t.err = k.Program.Draw(ctx, s.Source.Path, size, asked)
	default:
		t.picture, t.err = backend.Draw(k.Backend, s.doc.Scene, size, asked)
	}
	return t
}

func checkSize(name string, got, flag image.Point) error {
	if flag.X != 0 && flag.X != got.X || flag.Y != 0 && flag.Y != got.Y {
		return fmt.Errorf("%s: the picture is %d×%d, which is not what --size says", name, got.X, got.Y)
	}
	return nil
}

// judge judges a trial's picture in the view that fits it best.
func (k *Checker) judge(s *scene.Scene, drawn trial) trial {
	var best trial
	for i, v := range k.views(s, drawn.picture) {
		t := k.judgeIn(v, s, drawn)
		if t.err != nil || t.Passed() {
			return t
		}
		if i == 0 || t.unexplained() < best.unexplained() {
			best = t
		}
	}
	return best
}

func (k *Checker) judgeIn(v view, s *scene.Scene, t trial) trial {
	o := k.Options
	o.Options, o.FrameOptional = v.apply(t.asked, s, t.picture.Rect.Size()), k.Program != nil
	t.view = v
	t.Judgement, t.err = compare.Check(s, t.picture, o)
	return t
}

// judgeWithoutFeature reports whether a wrong picture is right for a program that leaves out what its lesson is about.
func (k *Checker) judgeWithoutFeature(s subject, t trial) (without trial, right bool) {
	if s.Lesson == nil || s.Lesson.Optional == "" || k.Program == nil || k.Reading.Strict {
		return t, false
	}
	s.Source.Path, s.Source.Content = "", s.Lesson.Without()
	s.Source.Relative += "-without"
	plainer, err := k.open(s.Case)
	if err != nil {
		return t, false
	}
	without = k.judge(plainer.doc.Scene, t)
	return without, without.Passed()
}

// showsNothing reports whether a picture is right for an empty canvas.
func (k *Checker) showsNothing(s subject, t trial) bool {
	empty := *s.doc.Scene
	empty.Children = nil
	return k.judgeIn(t.view, &empty, t).Passed()
}

// courseHint tells if a wrong picture fits the scene as it is read with --course the other way.
func (k *Checker) courseHint(s subject, t trial) string {
	const muchFewer = 10
	if k.Backend != nil || s.Source.Course || t.unexplained()*muchFewer < float64(t.Count(compare.ClassWrong)) {
		return ""
	}
	reading := k.Reading
	reading.Course, reading.Strict = !reading.Course, false
	doc, err := s.Source.Load(reading)
	if err != nil || doc.Scene.Course == s.doc.Scene.Course {
		return ""
	}
	other := k.judge(doc.Scene, t)
	flag, advice := "With --course", "add that flag if the program frames scenes as the course's does"
	if !reading.Course {
		flag, advice = "Without --course", "leave that flag out unless the program frames scenes as the course's does"
	}
	switch {
	case other.err != nil:
		return ""
	case other.Passed():
		return fmt.Sprintf("%s it is %s: %s.", flag, other.Verdict, advice)
	case other.unexplained()*muchFewer < t.unexplained():
		return fmt.Sprintf("%s it fits far better, though still wrong: %s.", flag, advice)
	}
	return ""
}
