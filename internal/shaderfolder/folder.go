// Package shaderfolder lays a user's folder of GLSL over the built-in shaders.
//
// The folder needs only the files that were changed. One that was edited from an older release is merged
// three ways with today's. docs/compatibility.md gives the rules.
package shaderfolder

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing/fstest"

	"glview/internal/opengl"
)

// A Folder is a user's shaders as they were at one moment. Variants of a shader are compiled as scenes
// need them, and must all come from the same text though someone is editing it.
type Folder struct {
	dir     string
	only    string // if not empty, the one file that stands in for a built-in one
	history history
	files   map[string]*file // the user's, by name
	used    fstest.MapFS     // what the stages include, merged, whether the user's or built in

	warnings []string
}

// Read reads a folder, and merges in memory. Err says whether the result is fit to compile.
// Given one edited file instead, it takes that, with any includes of the user's own, and passes over the rest of its folder.
func Read(dir string) (*Folder, error) { return read(dir, builtInHistory()) }

func read(dir string, h history) (*Folder, error) {
	f := &Folder{history: h, files: map[string]*file{}, used: fstest.MapFS{}}
	if err := f.find(dir); err != nil {
		return nil, err
	}
	for _, name := range f.shaderLikeNames() {
		// What cannot be read matters only if it is included, and then it is tried again.
		_ = f.load(name)
	}
	for _, stage := range f.Stages() {
		if err := f.use(stage); err != nil {
			return nil, err
		}
	}
	f.warnings = f.findWarnings()
	return f, nil
}

// find takes the path of a folder, or of one of its files.
func (f *Folder) find(place string) error {
	info, err := os.Stat(place)
	switch {
	case err != nil && path.Ext(place) == ".comp":
		return fmt.Errorf("%s: no such file; `glview new %s` writes a shader there", place, place)
	case err != nil && path.Ext(place) == ".glsl":
		return fmt.Errorf("%s: no such file", place)
	case err != nil:
		return fmt.Errorf("%s: no such folder; `glview shaders %s` writes the shaders there", place, place)
	case info.IsDir():
		f.dir = place
	case f.history.bases(filepath.Base(place)) == nil:
		return fmt.Errorf("%s: it is neither a file that `glview shaders` writes, nor a one-file shader, which has the line "+
			"#include \"glview.glsl\"; `glview new` writes one", place)
	default:
		f.dir, f.only = filepath.Dir(place), filepath.Base(place)
	}
	return nil
}

// Stages returns the names of the compute shaders.
func (f *Folder) Stages() []string { return f.history.today().names("*.comp") }

// shaderLikeNames returns the files that someone may have meant as shaders, here or one folder down.
func (f *Folder) shaderLikeNames() []string {
	if f.only != "" {
		return []string{f.only}
	}
	stem := func(name string) string {
		before, _, _ := strings.Cut(strings.ToLower(name), ".")
		return before
	}
	stems := map[string]bool{}
	for _, name := range f.history.today().names("*.*") {
		stems[stem(name)] = true
	}
	onDisk := version{files: os.DirFS(f.dir)}
	var names []string
	for _, name := range append(onDisk.names("[^.]*"), onDisk.names("[^.]*/[^.]*")...) {
		extension := strings.ToLower(path.Ext(name))
		isGLSL := slices.Contains([]string{".glsl", ".comp", ".vert", ".frag"}, extension)
		isMisnamed := stems[stem(name)] && !slices.Contains([]string{".svg", ".png", ".bak", ".orig"}, extension)
		isBackup := strings.HasPrefix(name, backupFolder) || strings.HasSuffix(name, "~")
		if (isGLSL || isMisnamed) && !isBackup {
			names = append(names, name)
		}
	}
	return names
}

func (f *Folder) load(name string) error {
	passedOver := f.only != "" && name != f.only && f.history.bases(name) != nil
	if f.files[name] != nil || passedOver {
		return nil
	}
	loaded, err := readFile(f.dir, name, f.history)
	if loaded != nil {
		f.files[name] = loaded
	}
	return err
}

// use adds a file to those used, and then the files that it includes.
func (f *Folder) use(name string) error {
	if f.used[name] != nil {
		return nil
	}
	if err := f.load(name); err != nil {
		return err
	}
	lines := f.history.today().lines(name)
	if own := f.files[name]; own != nil {
		lines = own.mergedLines()
	} else if lines == nil {
		return nil // Compiling reports it, with the line that asks for it.
	}
	f.used[name] = &fstest.MapFile{Data: []byte(strings.Join(lines, "\n"))}
	for _, line := range lines {
		if included, ok := opengl.Included(name, line); ok {
			if err := f.use(included); err != nil {
				return err
			}
		}
	}
	return nil
}

// Open makes a Folder the fs.FS of the shaders to compile.
func (f *Folder) Open(name string) (fs.File, error) { return f.used.Open(name) }

// Locate makes a Folder an opengl.Locator: it traces a merged line back to the user's file, or to the built-in one.
func (f *Folder) Locate(name string, number int) (string, int) {
	own := f.files[name]
	if own == nil {
		return "built-in " + name, number
	}
	if number < 1 || number > len(own.merged) {
		return own.path, number
	}
	l := own.merged[number-1]
	if l.builtIn {
		return "built-in " + name, l.number
	}
	return own.path, l.number
}

// where returns the user's files that meet a condition, by name.
func (f *Folder) where(condition func(*file) bool) []*file {
	var files []*file
	for _, name := range slices.Sorted(maps.Keys(f.files)) {
		if condition(f.files[name]) {
			files = append(files, f.files[name])
		}
	}
	return files
}

func (f *Folder) isUsed(own *file) bool { return f.used[own.name] != nil }

func namesOf(files []*file) []string {
	names := []string{}
	for _, f := range files {
		names = append(names, f.name)
	}
	return names
}
