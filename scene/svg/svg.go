// Package svg reads SVG files, and the elements that the CS184 rasterizer adds to them, into scenes.
//
// Styles, units, references and text are all resolved here. What cannot be drawn gets a warning.
// Reading never uses the network, and is safe to do from several goroutines.
package svg

import (
	"fmt"
	"io"
	"os"
	"slices"

	"glview/scene"
)

// Options say how a file is read.
type Options struct {
	Course   bool     // read as the course's program does
	NoFiles  bool     // read no other file (textures, images, style sheets); data: URLs still work
	Strict   bool     // the first warning is an error
	FontDirs []string // folders with fonts, besides the system's
}

// A Document is the result of reading a file.
type Document struct {
	Scene    *scene.Scene
	Warnings []Warning // one per kind, with the line of the first
	Files    []string  // the other files it read or tried to read
}

// A Warning tells of something that was not drawn as the file asks.
type Warning struct {
	File    string
	Line    int
	Message string
}

// String returns "file:line: message".
func (w Warning) String() string { return fmt.Sprintf("%s:%d: %s", w.File, w.Line, w.Message) }

// Load reads the file at path, which may be a pipe.
func Load(path string, o Options) (*Document, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, withoutPath(err))
	}
	defer func() { _ = file.Close() }()
	return Read(file, path, o)
}

// Read reads SVG text, compressed or not. The name stands in messages and in Scene.Name,
// and relative references resolve against its folder. An error is one line: "name:line: cause".
func Read(r io.Reader, name string, o Options) (*Document, error) {
	job := newReading(name, o)
	tree, err := job.xml.Read(r)
	if err != nil {
		return nil, fmt.Errorf("%s:%w", name, err)
	}
	s := job.convert(tree, nil)
	job.decodeBitmaps()
	if job.err != nil {
		return nil, job.err
	}
	s.Name = name
	slices.SortStableFunc(job.warnings, func(a, b Warning) int { return a.Line - b.Line })
	return &Document{Scene: s, Warnings: job.warnings, Files: job.files}, nil
}
