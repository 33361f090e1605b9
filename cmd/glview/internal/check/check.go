// Package check gets pictures from a file, a program or a back end, has package compare judge them,
// and tells the results.
package check

import (
	"context"
	"image"
	"os"
	"slices"
	"time"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/check/program"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/lessons"
	"glview/cmd/glview/internal/report"
	"glview/compare"
	"glview/scene"
	"glview/scene/svg"
)

// A Case is a scene to judge.
type Case struct {
	Source input.Source
	Lesson *lessons.Lesson // nil for the user's scenes

	// PictureName names a picture that is already drawn, and Picture reads it.
	PictureName string
	Picture     func() (*image.RGBA, error)
}

// onLadder tells a lesson from a random scene.
func (c Case) onLadder() bool { return c.Lesson != nil && c.Lesson.About != "" }

// A Checker holds what all scenes of a run share. Close removes its temporary files.
type Checker struct {
	// One of these draws the cases that come without a picture.
	Program *program.Program
	Backend *backend.Backend

	Reading svg.Options
	Options compare.CheckOptions // as the flags give them
	Size    image.Point

	Flags    string // those that choose who draws, for the commands that reproduce failures
	SaveTo   string // the folder for shrunk scenes; with none, failures are not shrunk
	Pictures bool   // keep each failure's pictures for WriteHTML

	scratch     string
	view        *view // in which the program passed a lesson
	saved       map[string]bool
	ladderFails []string // the faults and errors that lessons have shown
	shrinking   time.Duration
}

// Close removes the scenes that were written for the program.
func (k *Checker) Close() {
	if k.scratch != "" {
		_ = os.RemoveAll(k.scratch) // They are temporary files.
	}
}

// Check judges a case in each of its modes, up to the first in which it fails.
func (k *Checker) Check(ctx context.Context, c Case) Result {
	start := time.Now()
	r := newResult(c)
	if err := k.check(ctx, c, &r); err != nil {
		r.setError(err)
	}
	r.Seconds = time.Since(start).Seconds()
	return r
}

func (k *Checker) check(ctx context.Context, c Case, r *Result) error {
	s, err := k.open(c)
	if err != nil {
		return err
	}
	r.Warnings = s.doc.Warnings
	var drawnIn []scene.Options
	for _, asked := range k.modes(s) {
		t := k.try(ctx, s, asked)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		r.add(t)
		if !t.Passed() {
			return k.examine(ctx, s, t, r)
		}
		drawnIn = append(drawnIn, t.Options)
		if c.onLadder() {
			k.view = &t.view
		}
	}
	if c.Lesson != nil && c.Lesson.Needs != nil && !slices.ContainsFunc(drawnIn, c.Lesson.Needs.IsMet) {
		r.Skipped = k.whyNotAsked(c.Lesson.Needs.Flag)
	}
	return nil
}

func (k *Checker) whyNotAsked(flag string) string {
	if k.Program != nil && !k.Program.Takes(flag) {
		return "cannot be asked for, since the command has no {" + flag + "}"
	}
	return "not asked for, since --" + flag + " is given"
}

// examine finds out what it can about a trial that did not pass.
func (k *Checker) examine(ctx context.Context, s subject, t trial, r *Result) error {
	if t.err == nil {
		if without, ok := k.judgeWithoutFeature(s, t); ok {
			*r = newResult(s.Case)
			r.add(without)
			r.Skipped = s.Lesson.Optional + " is ignored, as the course's own program does; --strict makes that a failure"
			return nil
		}
		r.Hint = k.courseHint(s, t)
		r.empty = len(t.Causes) == 0 && k.showsNothing(s, t)
		if r.empty {
			r.Hint = "Nothing of the scene is drawn."
		}
		if k.Pictures {
			r.pictures = report.NewPictures(t.Reference(), t.picture, t.Picture(), 255) // The classes point out what matters.
		}
	}
	if s.onLadder() {
		r.repeats = k.noteFailure(*r)
	}
	if k.SaveTo == "" || s.Picture != nil || r.Hint != "" || r.repeats {
		return nil
	}
	return k.saveFailure(ctx, s, t, r)
}

// noteFailure reports whether earlier lessons have shown all that a failed one does.
// Two wrong pictures that no known fault fits may have different faults.
func (k *Checker) noteFailure(r Result) (repeats bool) {
	var signs []string
	switch {
	case r.Error != "":
		signs = append(signs, r.Error)
	case r.empty:
		signs = append(signs, r.Hint)
	}
	for _, cause := range r.Causes {
		if !cause.Alternative {
			signs = append(signs, cause.Fault)
		}
	}
	isNew := func(sign string) bool { return !slices.Contains(k.ladderFails, sign) }
	repeats = len(signs) > 0 && !slices.ContainsFunc(signs, isNew)
	k.ladderFails = append(k.ladderFails, signs...)
	return repeats
}
