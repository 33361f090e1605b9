package report

import (
	"fmt"
	"image"
	"image/color"
	"os"
	"path/filepath"
	"strings"

	"glview/cmd/glview/internal/atomicfile"
	"glview/scene"
)

// SaveFailure saves a scene as stem.svg, beside a script with the command that reproduces its failure.
func SaveFailure(stem string, svg []byte, command string) error {
	if err := os.MkdirAll(filepath.Dir(stem), 0o777); err != nil {
		return atomicfile.Named(filepath.Dir(stem), err)
	}
	if err := atomicfile.WriteBytes(stem+".svg", svg); err != nil {
		return err
	}
	return atomicfile.WriteBytes(stem+".sh", []byte("#!/bin/sh\n"+command+"\n"))
}

// FreshName keeps two scenes of one name, from different folders, from replacing each other's files.
// It adds the name that it returns to those that are taken.
func FreshName(taken map[string]bool, relative string) string {
	stem := strings.ReplaceAll(filepath.ToSlash(relative), "/", "-")
	name := stem
	for number := 2; taken[name]; number++ {
		name = fmt.Sprintf("%s-%d", stem, number)
	}
	taken[name] = true
	return name
}

// Flags returns the flags that select a size and options. Modes that the options leave open get none.
func Flags(s *scene.Scene, size image.Point, o scene.Options) string {
	flags := fmt.Sprintf("--size %dx%d", size.X, size.Y)
	if o.Samples != 0 {
		flags += fmt.Sprintf(" --samples %d", o.Samples)
	}
	if o.Filter != 0 {
		flags += " --pixel " + o.Filter.String()
	}
	if o.Level != 0 {
		flags += " --level " + o.Level.String()
	}
	if o.Grid != 0 {
		flags += " --texel-grid " + o.Grid.String()
	}
	if s.Course {
		flags += " --course"
	}
	if o.Pattern != 0 {
		flags += " --pattern " + o.Pattern.String()
	}
	if o.Shading != 0 {
		flags += " --shading " + o.Shading.String()
	}
	if o.Anisotropy != 0 {
		flags += fmt.Sprintf(" --anisotropy %d", o.Anisotropy)
	}
	if o.Affine {
		flags += " --affine"
	}
	if o.LODBias != 0 {
		flags += fmt.Sprintf(" --lod-bias=%g", o.LODBias)
	}
	if o.Zoom != 0 && o.Zoom != 1 {
		flags += fmt.Sprintf(" --zoom %g", o.Zoom)
	}
	if o.Center != nil {
		flags += fmt.Sprintf(" --center=%g,%g", o.Center.X, o.Center.Y)
	}
	if o.Background != nil && o.Background != (scene.Options{}).WithDefaults(s).Background {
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
