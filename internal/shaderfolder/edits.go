package shaderfolder

import (
	"slices"
	"strings"

	"glview/internal/opengl"
)

// Edited returns the files in use whose code is not that of today's shaders. Comments and spacing do not count.
func (f *Folder) Edited() []string {
	code := func(lines []string) []string {
		return strings.Fields(opengl.WithoutComments(strings.Join(lines, "\n")))
	}
	return namesOf(f.where(func(own *file) bool { return f.isUsed(own) && !slices.Equal(code(own.mergedLines()), code(own.today)) }))
}

// EditedIn returns those of Edited that a stage is made of.
func (f *Folder) EditedIn(stage string) []string {
	source, _ := opengl.Expand(f, stage) // What is missing is not part of it.
	return slices.DeleteFunc(f.Edited(), func(name string) bool { return !source.Holds(f.files[name].path) })
}

// Without returns the files of a folder that has all the edits but those to one file.
// It returns nil if that file is the user's own, for which nothing can stand in.
func (f *Folder) Without(name string) []Shader {
	fresh := f.history.fresh()
	i := slices.IndexFunc(fresh, func(s Shader) bool { return s.Name == name })
	if i < 0 {
		return nil
	}
	shaders := []Shader{fresh[i]}
	for _, own := range f.where(func(own *file) bool { return f.isUsed(own) && own.name != name }) {
		shaders = append(shaders, Shader{own.name, own.content})
	}
	return shaders
}
