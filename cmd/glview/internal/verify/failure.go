package verify

import (
	"bytes"
	"path/filepath"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/explain"
	"glview/cmd/glview/internal/report"
	"glview/cmd/glview/internal/shrink"
	"glview/cmd/glview/internal/suite"
	"glview/internal/drawlist"
	"glview/scene"
	"glview/scene/svg"
)

// describe finds out what it can about a failed trial.
func (v *Verifier) describe(c suite.Case, doc *svg.Document, o scene.Options, t trial) (*Failure, error) {
	f := &Failure{Flags: report.Flags(doc.Scene, c.Size, o), Difference: t.String(), X: t.Worst.X, Y: t.Worst.Y}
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
		f.pictures = report.NewPictures(t.want, t.got, nil, v.tolerance())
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
	file = shrink.SVG(file, c.Source.Opener(doc), func(file []byte) bool {
		smaller, err := svg.Read(bytes.NewReader(file), c.Source.Name, reading)
		if err != nil || smaller.Scene.Course != doc.Scene.Course {
			return false
		}
		t, err := v.try(smaller.Scene, c.Size, o)
		return err == nil && !t.passed
	})

	if v.saved == nil {
		v.saved = map[string]bool{}
	}
	stem := filepath.Join(v.SaveTo, report.FreshName(v.saved, c.Source.Relative))
	f.Minimal = stem + ".svg"
	f.Command = "glview verify " + report.ShellWord(f.Minimal) + " " + f.Flags
	if v.Backend.Name != backend.GPU {
		f.Command += " --backend " + string(v.Backend.Name)
	}
	if v.Shaders != "" {
		f.Command += " --shaders " + report.ShellWord(v.Shaders)
	}
	if v.Device != "" {
		f.Command += " --device " + report.ShellWord(v.Device)
	}
	for _, dir := range v.Reading.FontDirs {
		f.Command += " --font-dir " + report.ShellWord(dir)
	}
	return report.SaveFailure(stem, file, f.Command)
}
