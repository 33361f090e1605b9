package check

import (
	"os"
	"path/filepath"

	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/lessons"
	"glview/scene/svg"
)

// LessonCase makes a case of a lesson or a random scene.
func LessonCase(lesson lessons.Lesson) Case {
	return Case{Source: input.Source{Name: lesson.Name, Relative: lesson.Name, Content: lesson.SVG, Course: true}, Lesson: &lesson}
}

// A subject is a case whose scene has been read.
type subject struct {
	Case
	doc *svg.Document
}

// open reads a case's scene. One that is no file becomes one if a program must read it, or if it has textures beside it.
func (k *Checker) open(c Case) (subject, error) {
	var err error
	if c.Source.Path == "" && (c.Lesson != nil || k.Program != nil) {
		c.Source.Path, err = k.writeScratch(c.Source.Relative+".svg", c.Source.Content)
	}
	if err != nil {
		return subject{}, err
	}
	reading := k.Reading
	reading.NoFiles = reading.NoFiles && c.Lesson == nil
	doc, err := c.Source.Load(reading)
	if err != nil {
		return subject{}, err
	}
	doc.Scene.Name = c.Source.Name
	return subject{c, doc}, nil
}

// writeScratch writes a temporary file beside the lessons' textures.
func (k *Checker) writeScratch(name string, content []byte) (path string, err error) {
	if k.scratch == "" {
		if k.scratch, err = os.MkdirTemp("", "glview-scenes-"); err != nil {
			return "", err
		}
		if err := lessons.Write(k.scratch, nil); err != nil {
			return "", err
		}
	}
	path = filepath.Join(k.scratch, name)
	return path, os.WriteFile(path, content, 0o666)
}
