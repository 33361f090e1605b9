package shaderfolder

import (
	"embed"
	"io/fs"
	"path"
	"slices"
	"strings"

	"glview/shaders"
)

// released has a folder NUMBER-COMMIT for each release, as that release's `glview shaders` wrote it.
//
//go:embed released
var released embed.FS

// A version is the shaders of one release, or today's.
type version struct {
	name  string
	files fs.FS
}

// A history is the versions from which a file may come, oldest first. The last is today's.
type history []version

func builtInHistory() history {
	var h history
	folders, _ := released.ReadDir("released") // Embedded files cannot fail.
	for _, folder := range folders {
		_, commit, _ := strings.Cut(folder.Name(), "-")
		files, _ := fs.Sub(released, path.Join("released", folder.Name()))
		h = append(h, version{"release " + commit, files})
	}
	return append(h, version{"this glview", shaders.BuiltIn()})
}

func (h history) today() version { return h[len(h)-1] }

// lines returns a shader of this version, or nil if it has none of that name.
func (v version) lines(name string) []string {
	content, err := fs.ReadFile(v.files, name)
	if err != nil {
		return nil
	}
	return parse(content).lines
}

func (v version) names(pattern string) []string {
	names, _ := fs.Glob(v.files, pattern) // The patterns are our own.
	return names
}

// A base is the shader from which a user's file was edited.
type base struct {
	version string
	lines   []string
}

// bases returns each version of a shader, oldest first.
func (h history) bases(name string) []base {
	var bases []base
	for _, v := range h {
		if lines := v.lines(name); lines != nil {
			bases = append(bases, base{v.name, lines})
		}
	}
	return bases
}

// markedBase returns the base that a file's mark names.
func markedBase(name string, file text, bases []base) (found base, ok bool) {
	// A file that still fits its own mark is unchanged, even if a build that was never released wrote it.
	itself := base{"another build of glview", file.lines}
	for _, b := range append(slices.Clone(bases), itself) {
		if fingerprint(name, b.lines) == file.mark {
			return b, true
		}
	}
	return base{}, false
}

// likeliestBase returns the base of a file with no mark. Only the first release wrote such files, but one may
// also be copied from the source. So it takes a later version only if the file has lines that came with that,
// and is nearer to it on the whole.
func likeliestBase(file text, bases []base) base {
	likeliest := bases[0]
	for _, b := range bases {
		if slices.Equal(b.lines, file.lines) {
			return b
		}
		shared, lacking := overlap(file.lines, b.lines)
		sharedSoFar, lackingSoFar := overlap(file.lines, likeliest.lines)
		if shared > sharedSoFar && shared-lacking > sharedSoFar-lackingSoFar {
			likeliest = b
		}
	}
	return likeliest
}

// overlap counts the lines of original that file has, and those that it lacks. Blank lines and braces tell nothing.
func overlap(file, original []string) (shared, lacking int) {
	for _, line := range original {
		switch {
		case strings.Trim(line, " \t{};") == "":
		case slices.Contains(file, line):
			shared++
		default:
			lacking++
		}
	}
	return shared, lacking
}
