package opengl

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
)

// A Source is a shader with its includes in place.
type Source struct {
	Text    string
	origins []origin // for each line of Text
}

type origin struct {
	file string
	line int
}

// A Locator is a file system whose files were put together from others. Messages name those instead.
type Locator interface {
	// Locate returns where a line came from. Line 0 stands for the whole file.
	Locate(name string, line int) (file string, fileLine int)
}

func locate(files fs.FS, name string, line int) origin {
	if locator, ok := files.(Locator); ok {
		name, line = locator.Locate(name, line)
	}
	return origin{name, line}
}

// Holds reports whether a file gave any line to the source.
func (s Source) Holds(file string) bool {
	return slices.ContainsFunc(s.origins, func(o origin) bool { return o.file == file })
}

// Origin returns the file and line from which a line of Text came. Lines count from 1.
func (s Source) Origin(line int) (file string, fileLine int) {
	if len(s.origins) == 0 {
		return "", 0
	}
	o := s.origins[min(max(line, 1), len(s.origins))-1]
	return o.file, o.line
}

// Expand reads a shader and the files it includes, each only once.
// Each of the defines, such as "N 4", becomes a #define after the #version line.
func Expand(files fs.FS, name string, defines ...string) (Source, error) {
	e := expander{files: files, defines: defines, seen: map[string]bool{}}
	err := e.include(name, origin{})
	return Source{Text: e.text.String(), origins: e.origins}, err
}

var includeLine = regexp.MustCompile(`^\s*#\s*include\s*"([^"]+)"`)

// Included returns the file that a line of the named file includes, if it is an #include.
func Included(name, line string) (included string, ok bool) {
	match := includeLine.FindStringSubmatch(line)
	if match == nil {
		return "", false
	}
	return path.Join(path.Dir(name), match[1]), true
}

type expander struct {
	files   fs.FS
	defines []string
	seen    map[string]bool
	text    strings.Builder
	origins []origin
}

func (e *expander) include(name string, from origin) error {
	if e.seen[name] {
		return nil
	}
	e.seen[name] = true
	content, err := fs.ReadFile(e.files, name)
	if pathError := new(fs.PathError); errors.As(err, &pathError) {
		err = pathError.Err
	}
	if err != nil && from.file != "" {
		return fmt.Errorf("%s:%d: cannot include %q: %w", from.file, from.line, name, err)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	for i, line := range strings.Split(strings.TrimPrefix(string(content), "\uFEFF"), "\n") {
		here := locate(e.files, name, i+1)
		if included, ok := Included(name, line); ok {
			if err := e.include(included, here); err != nil {
				return err
			}
			continue
		}
		e.write(line, here)
		if strings.HasPrefix(strings.TrimSpace(line), "#version") {
			for _, define := range e.defines {
				e.write("#define "+define, here)
			}
		}
	}
	return nil
}

// write keeps only ASCII: some drivers refuse anything else, even in a comment.
func (e *expander) write(line string, from origin) {
	ascii := func(r rune) rune { return min(r, '~') }
	e.text.WriteString(strings.Map(ascii, strings.TrimSuffix(line, "\r")) + "\n")
	e.origins = append(e.origins, from)
}
