// Package input turns the paths on a command line into scenes to read.
package input

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime/debug"
	"runtime/metrics"
	"slices"
	"strings"

	"glview/cmd/glview/internal/atomicfile"
	"glview/examples"
	"glview/internal/limit"
	"glview/scene/svg"
)

// ExamplePrefix names a built-in example wherever a path can stand, as in example:robot.
const ExamplePrefix = "example:"

// A Source is a scene that has not been read yet.
type Source struct {
	Name     string // for messages
	Path     string // empty unless it is a file
	Relative string // its path within the folder that was named, without the extension
	Content  []byte // if it is not a file
	Course   bool   // a built-in scene that is always read as a course file
}

// Load reads the scene.
func (s Source) Load(o svg.Options) (*svg.Document, error) {
	defer releaseGarbage()
	o.Course = o.Course || s.Course
	if s.Path != "" {
		return svg.Load(s.Path, o)
	}
	return svg.Read(bytes.NewReader(s.Content), s.Name, o)
}

// releaseGarbage frees what reading a very large file left behind, so that drawing does not add to it.
func releaseGarbage() {
	const large = 256 << 20
	heap := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(heap)
	if heap[0].Value.Uint64() > large {
		debug.FreeOSMemory()
	}
}

// Bytes returns the scene's file as it is.
func (s Source) Bytes() ([]byte, error) {
	if s.Path != "" {
		return os.ReadFile(s.Path)
	}
	return s.Content, nil
}

// Opener returns a function that reads a file by the reference to it in the scene.
// It reads only those that the reader itself opened for doc.
func (s Source) Opener(doc *svg.Document) func(reference string) ([]byte, error) {
	return func(reference string) ([]byte, error) {
		for _, path := range []string{filepath.Join(filepath.Dir(s.Path), reference), reference} {
			if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && slices.Contains(doc.Files, path) {
				return os.ReadFile(path)
			}
		}
		return nil, fs.ErrNotExist
	}
}

// Examples returns the built-in examples, in the order of the tour.
func Examples() []Source {
	files := examples.Files()
	names, _ := fs.Glob(files, "*.svg") // Neither the pattern nor an embedded file can fail.
	sources := make([]Source, len(names))
	for i, name := range names {
		_, short, _ := strings.Cut(Stem(name), "-")
		short, course := strings.CutSuffix(short, ".course")
		content, _ := fs.ReadFile(files, name)
		sources[i] = Source{Name: ExamplePrefix + short, Relative: short, Content: content, Course: course}
	}
	return sources
}

// Find returns the scenes that paths name: files, the SVG files anywhere below folders,
// examples, and "-" for standard input. A file that is missing fails when it is loaded.
func Find(paths []string, stdin io.Reader) ([]Source, error) {
	var sources []Source
	for _, path := range paths {
		found, err := find(path, stdin)
		if err != nil {
			return nil, err
		}
		sources = append(sources, found...)
	}
	return sources, nil
}

// FindPictures returns the files that paths name, and the pictures anywhere below the folders among them.
func FindPictures(paths []string, isPicture func(name string) bool) (files []string, err error) {
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			files = append(files, path)
			continue
		}
		found, err := walk(path, isPicture)
		if err != nil {
			return nil, err
		}
		if len(found) == 0 {
			return nil, fmt.Errorf("%s: the folder holds no picture", path)
		}
		for _, source := range found {
			files = append(files, source.Path)
		}
	}
	return files, nil
}

func find(path string, stdin io.Reader) ([]Source, error) {
	if path == "-" {
		// One byte past the limit is enough for the reader to refuse it.
		content, err := io.ReadAll(io.LimitReader(stdin, limit.FileBytes+1))
		return []Source{{Name: "standard input", Relative: "stdin", Content: content}}, atomicfile.Named("standard input", err)
	}
	info, err := os.Stat(path)
	switch {
	case err != nil && strings.HasPrefix(path, ExamplePrefix):
		return example(path)
	case err != nil || !info.IsDir():
		return []Source{{Name: path, Path: path, Relative: Stem(filepath.Base(path))}}, nil
	}
	files, err := walk(path, IsSceneName)
	if err == nil && len(files) == 0 {
		err = fmt.Errorf("%s: the folder holds no .svg or .svgz file", path)
	}
	return files, err
}

func example(name string) ([]Source, error) {
	var names []string
	for _, source := range Examples() {
		if source.Name == name {
			return []Source{source}, nil
		}
		names = append(names, source.Relative)
	}
	return nil, fmt.Errorf("%s: no such example; there are %s", name, strings.Join(names, ", "))
}

// walk returns the files below a folder whose names are wanted, with test2 before test10.
func walk(folder string, wanted func(name string) bool) ([]Source, error) {
	var files []Source
	err := fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		path := filepath.Join(folder, filepath.FromSlash(name))
		switch hidden := name != "." && strings.HasPrefix(filepath.Base(path), "."); {
		case err != nil:
			return atomicfile.Named(path, err)
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && wanted(name):
			// A pipe with such a name would block for ever. A broken link fails when it is loaded.
			if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() {
				files = append(files, Source{Name: path, Path: path, Relative: Stem(filepath.FromSlash(name))})
			}
		}
		return nil
	})
	slices.SortStableFunc(files, func(a, b Source) int { return cmp.Compare(padNumbers(a.Path), padNumbers(b.Path)) })
	return files, err
}

func padNumbers(name string) string {
	const width = 12
	var padded, digits strings.Builder
	for _, r := range name + " " {
		if '0' <= r && r <= '9' {
			digits.WriteRune(r)
			continue
		}
		if digits.Len() > 0 {
			padded.WriteString(strings.Repeat("0", max(width-digits.Len(), 0)) + digits.String())
			digits.Reset()
		}
		padded.WriteRune(r)
	}
	return padded.String()
}

// AnyExists returns an error if every source is a file that is not there, as after a mistyped command.
func AnyExists(sources []Source) error {
	var first error
	for _, source := range sources {
		_, err := os.Stat(source.Path)
		if err == nil || source.Path == "" {
			return nil
		}
		first = cmp.Or(first, atomicfile.Named(source.Path, err))
	}
	return first
}

// IsScene reports whether a path names a scene file or an example.
func IsScene(path string) bool { return IsSceneName(path) || strings.HasPrefix(path, ExamplePrefix) }

// IsSceneName reports whether a file's name marks it as a scene.
func IsSceneName(name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	return extension == ".svg" || extension == ".svgz"
}

// Stem drops a file name's extension.
func Stem(name string) string { return strings.TrimSuffix(name, filepath.Ext(name)) }
