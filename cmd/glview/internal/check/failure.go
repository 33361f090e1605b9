package check

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/check/program"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/report"
	"glview/cmd/glview/internal/shrink"
)

// No trial of a smaller scene starts after so long on one failure, or on all those of a run.
const shrinkOneFor, shrinkAllFor = 5 * time.Second, 30 * time.Second

// saveFailure shrinks the scene, and saves it with its textures and a script that reproduces the failure.
func (k *Checker) saveFailure(ctx context.Context, s subject, t trial, r *Result) error {
	start := time.Now()
	deadline := start.Add(min(shrinkOneFor, shrinkAllFor-k.shrinking))
	defer func() { k.shrinking += time.Since(start) }()
	failure, isProgram := errors.AsType[*program.Failure](t.err)
	switch {
	case r.TimedOut:
		deadline = start // Each trial would take as long again.
	case t.err != nil && (!isProgram || !failure.Crashed):
		return nil // The scene is not to blame.
	}
	file, err := s.Source.Bytes()
	if err != nil {
		return err
	}
	if k.saved == nil {
		k.saved = map[string]bool{}
	}
	name := report.FreshName(k.saved, s.Source.Relative)
	copies := sceneFiles{checker: k, stem: name, read: s.Source.Opener(s.doc), contents: map[string][]byte{}}
	file = shrink.Elements(file, copies.add, func(file []byte) bool { return k.failsAlike(ctx, s, file, t) }, deadline)
	if ctx.Err() != nil {
		return atomicfile.ErrInterrupted
	}
	if file == nil && s.Lesson != nil { // It does not fail every time, and the user has no file of it.
		file = shrink.Elements(s.Lesson.SVG, copies.add, nil, start)
	}

	stem, scenePath := filepath.Join(k.SaveTo, name), s.Source.Name
	if file != nil {
		scenePath = stem + ".svg"
	}
	command := k.command(s, scenePath, t)
	if file == nil { // It fails only as it is, or not every time.
		r.Command = command
		return nil
	}
	if err := report.SaveFailure(stem, file, command); err != nil {
		return err
	}
	r.Minimal, r.Command = scenePath, command
	return copies.save(k.SaveTo, string(file))
}

// failsAlike reports whether a smaller scene shows the same fault, and tells it from others no worse.
func (k *Checker) failsAlike(ctx context.Context, s subject, file []byte, first trial) bool {
	smaller, err := k.open(Case{Source: k.scratchSource("smaller.svg", file, s.doc.Scene.Course)})
	if err != nil || smaller.doc.Scene.Course != s.doc.Scene.Course {
		return false
	}
	t := k.draw(ctx, smaller, first.asked, first.size)
	if t.err == nil && first.err == nil {
		t = k.judgeIn(first.view, smaller.doc.Scene, t)
	}
	return t.kind() == first.kind() && len(t.Causes) <= len(first.Causes)
}

// scratchSource writes a scene beside the copies of its textures. If that fails, so does reading it.
func (k *Checker) scratchSource(name string, file []byte, course bool) input.Source {
	path, err := k.writeScratch(name, file)
	if err != nil {
		return input.Source{}
	}
	return input.Source{Name: name, Path: path, Course: course}
}

// command returns the command line that repeats a trial on a scene.
func (k *Checker) command(s subject, scenePath string, t trial) string {
	words := []string{"glview check", k.Flags}
	o := t.asked
	if t.picture != nil {
		o = t.view.apply(o, s.doc.Scene, t.picture.Rect.Size())
	}
	words = append(words, report.ShellWord(scenePath), report.Flags(s.doc.Scene, t.size, withoutDefaults(o)))
	if k.Options.SubpixelBits != 0 {
		words = append(words, fmt.Sprint("--subpixel-bits ", k.Options.SubpixelBits))
	}
	for _, area := range k.Options.Ignore {
		words = append(words, fmt.Sprintf("--ignore %d,%d,%d,%d", area.Min.X, area.Min.Y, area.Dx(), area.Dy()))
	}
	for _, dir := range k.Reading.FontDirs {
		words = append(words, "--font-dir", report.ShellWord(dir))
	}
	return strings.Join(append(words, "--failures ''"), " ") // Or it would replace the files that it came from.
}

// sceneFiles are copies of the files that a scene refers to. They stay files, since few programs read data: URLs.
type sceneFiles struct {
	checker  *Checker
	stem     string
	read     func(reference string) ([]byte, error)
	contents map[string][]byte
}

// add copies a file for the trials, and returns the copy's name.
func (f sceneFiles) add(reference string) string {
	content, err := f.read(reference)
	if err != nil {
		return reference
	}
	name := fmt.Sprintf("%s-texture%d%s", f.stem, len(f.contents)+1, filepath.Ext(reference))
	if _, err := f.checker.writeScratch(name, content); err != nil {
		return reference
	}
	f.contents[name] = content
	return name
}

// save writes the copies that the shrunk scene still refers to.
func (f sceneFiles) save(folder, svg string) error {
	for name, content := range f.contents {
		if !strings.Contains(svg, strings.TrimPrefix(name, f.stem)+`"`) {
			continue
		}
		if err := atomicfile.WriteBytes(filepath.Join(folder, name), content); err != nil {
			return err
		}
	}
	return nil
}
