//go:build cgo

package viewer

import (
	"image"

	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/input"
	"glview/scene/svg"
)

// A library reads the files that a request names, and keeps them until it names others or they change.
type library struct {
	reading svg.Options

	key      libraryKey
	document *svg.Document // the last that could be read from key.source
	failure  error
	images   [2]*image.RGBA
	problems [2]error
}

type libraryKey struct {
	source *input.Source
	course bool
	images [2]string
	edits  int
}

// load gives a frame its scene, and returns the images that its sides hold.
func (l *library) load(f *frame) [2]*image.RGBA {
	r := f.request
	key := libraryKey{r.source, r.course, [2]string{r.sides[0].Image, r.sides[1].Image}, r.fileEdits}
	if key != l.key {
		l.read(key)
	}
	f.files = append(f.files, r.source.Path, key.images[0], key.images[1])
	if l.document != nil {
		f.scene, f.files = l.document.Scene, append(f.files, l.document.Files...)
		for _, warning := range l.document.Warnings {
			f.warnings = append(f.warnings, warning.String())
		}
	}
	stale := !f.report(l.failure)
	for i := range f.sides {
		f.sides[i].stale = stale
		f.report(l.problems[i])
	}
	return l.images
}

func (l *library) read(key libraryKey) {
	if key.source != l.key.source {
		l.document = nil
	}
	l.key, l.reading.Course = key, key.course
	document, err := key.source.Load(l.reading)
	if l.failure = err; err == nil {
		l.document = document
	}
	for i, path := range key.images {
		if l.images[i], l.problems[i] = nil, nil; path != "" {
			l.images[i], l.problems[i] = imagefile.Load(path)
		}
	}
}
