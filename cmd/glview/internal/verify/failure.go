package verify

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/color"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/explain"
	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/report"
	"glview/cmd/glview/internal/shrink"
	"glview/cmd/glview/internal/suite"
	"glview/compare"
	"glview/internal/drawlist"
	"glview/scene"
	"glview/scene/svg"
)

// describe finds out what it can about a failed trial.
func (v *Verifier) describe(c suite.Case, doc *svg.Document, o scene.Options, t trial) (*Failure, error) {
	f := &Failure{Flags: flagsFor(doc.Scene, c.Size, o), Difference: t.String(), X: t.Worst.X, Y: t.Worst.Y}
	if v.Backend.Name == backend.GPU {
		list, err := new(drawlist.Builder).Build(doc.Scene, c.Size, o)
		if err != nil {
			return f, err
		}
		explanation, err := explain.Pixel(list, t.Worst, v.Backend.GL)
		if err != nil {
			return f, err
		}
		f.Verdict = explanation.Verdict()
		if explanation.Divergence != nil {
			f.Stage = explanation.Divergence.Stage
		}
	}
	if v.Pictures {
		difference, err := compare.Picture(t.want, t.got, v.tolerance())
		if err != nil {
			return f, err
		}
		for i, picture := range []*image.RGBA{t.want, t.got, difference} {
			var file bytes.Buffer
			_ = imagefile.Encode(&file, picture) // A Buffer cannot fail.
			f.pictures[i] = file.Bytes()
		}
	}
	if v.SaveTo == "" {
		return f, nil
	}
	return f, v.saveMinimal(c, doc, o, f)
}

// saveMinimal shrinks the scene, and saves it beside a script that reproduces the failure.
func (v *Verifier) saveMinimal(c suite.Case, doc *svg.Document, o scene.Options, f *Failure) error {
	file, err := c.Source.Bytes()
	if err != nil {
		return err
	}
	reading := v.Reading
	reading.Course, reading.Strict = doc.Scene.Course, false
	// Only what the reader itself opened is embedded.
	read := func(reference string) ([]byte, error) {
		for _, path := range []string{filepath.Join(filepath.Dir(c.Source.Path), reference), reference} {
			if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && slices.Contains(doc.Files, path) {
				return os.ReadFile(path)
			}
		}
		return nil, errors.ErrUnsupported
	}
	file = shrink.SVG(file, read, func(file []byte) bool {
		smaller, err := svg.Read(bytes.NewReader(file), c.Source.Name, reading)
		if err != nil || smaller.Scene.Course != doc.Scene.Course {
			return false
		}
		t, err := v.try(smaller.Scene, c.Size, o)
		return err == nil && !t.passed
	})

	if err := os.MkdirAll(v.SaveTo, 0o777); err != nil {
		return atomicfile.Named(v.SaveTo, err)
	}
	stem := filepath.Join(v.SaveTo, v.freshName(c.Source.Relative))
	f.Minimal = stem + ".svg"
	f.Command = "glview verify " + report.ShellWord(f.Minimal) + " " + f.Flags
	if v.Backend.Name != backend.GPU {
		f.Command += " --backend " + string(v.Backend.Name)
	}
	if v.Shaders != "" {
		f.Command += " --shaders " + report.ShellWord(v.Shaders)
	}
	for _, dir := range v.Reading.FontDirs {
		f.Command += " --font-dir " + report.ShellWord(dir)
	}
	if err := atomicfile.WriteBytes(f.Minimal, file); err != nil {
		return err
	}
	return atomicfile.WriteBytes(stem+".sh", []byte("#!/bin/sh\n"+f.Command+"\n"))
}

// freshName keeps two scenes of one name, from different folders, from replacing each other's files.
func (v *Verifier) freshName(relative string) string {
	if v.saved == nil {
		v.saved = map[string]bool{}
	}
	stem := strings.ReplaceAll(filepath.ToSlash(relative), "/", "-")
	name := stem
	for number := 2; v.saved[name]; number++ {
		name = fmt.Sprintf("%s-%d", stem, number)
	}
	v.saved[name] = true
	return name
}

// flagsFor returns the flags that select a size and complete options.
func flagsFor(s *scene.Scene, size image.Point, o scene.Options) string {
	flags := fmt.Sprintf("--size %dx%d --samples %d --pixel %v --level %v --texel-grid %v",
		size.X, size.Y, o.Samples, o.Filter, o.Level, o.Grid)
	if s.Course {
		flags += " --course"
	}
	if o.LODBias != 0 {
		flags += fmt.Sprintf(" --lod-bias=%g", o.LODBias)
	}
	if o.Zoom != 1 {
		flags += fmt.Sprintf(" --zoom %g", o.Zoom)
	}
	if o.Center != nil {
		flags += fmt.Sprintf(" --center=%g,%g", o.Center.X, o.Center.Y)
	}
	if o.Background != (scene.Options{}).WithDefaults(s).Background {
		c := color.NRGBAModel.Convert(o.Background).(color.NRGBA)
		flags += fmt.Sprintf(" --background '#%02x%02x%02x%02x'", c.R, c.G, c.B, c.A)
	}
	if o.Show != scene.ShowPicture {
		flags += " --show " + string(o.Show)
	}
	if o.NoWorkLimit {
		flags += " --no-work-limit"
	}
	return flags
}
