package shaderfolder

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"glview/internal/opengl"
)

// Err returns a line for each edit that cannot take effect as its author meant it.
func (f *Folder) Err() error {
	var problems []error
	for _, own := range f.where(f.isUsed) {
		for _, lines := range own.conflicts {
			problems = append(problems, fmt.Errorf("%s:%s: conflict: you changed this, and so has glview since %s; "+
				"`glview shaders %s --upgrade` writes both versions, to choose from", own.path, lines, own.base.version, f.dir))
		}
		for _, lines := range own.unsettled() {
			problems = append(problems, fmt.Errorf("%s:%s: conflict: keep what you want of these lines, and delete the markers", own.path, lines))
		}
		if own.lost && own.today != nil {
			problems = append(problems, fmt.Errorf("%s: it was edited from a shader that this glview does not know, so it cannot be merged; "+
				"to use it as it is, change its glview-base to %s", own.path, fingerprint(own.name, own.today)))
		}
	}
	for _, own := range f.where(f.isStranded) {
		problems = append(problems, fmt.Errorf("%s: you changed this file, but glview no longer uses it; "+
			"move your changes to the files that `glview shaders` writes now, and remove it", own.path))
	}
	if len(problems) > 0 || len(f.where(f.isUsed)) > 0 {
		return errors.Join(problems...)
	}
	// Drawing with the built-in shaders alone would let a wrong folder pass `verify`.
	if unused := f.unused(); len(unused) > 0 {
		return fmt.Errorf("%s: none of its files is used: no shader has the name of %s", f.dir, strings.Join(unused, " or "))
	}
	return fmt.Errorf("%s: it holds no shaders; `glview shaders %s` writes them there", f.dir, f.dir)
}

// isStranded reports whether a file holds edits to a released shader that today's stages have no use for.
func (f *Folder) isStranded(own *file) bool {
	wasOurs := own.base.lines != nil || own.lost
	if !wasOurs || !own.edited() || f.isUsed(own) || !own.atTop() {
		return false
	}
	// If the built-in stages do include it, then the user took it out, which is worth only a warning.
	return !slices.ContainsFunc(f.Stages(), func(stage string) bool {
		source, _ := opengl.Expand(f.history.today().files, stage) // The built-in shaders lack no file.
		return source.Holds(own.name)
	})
}

// unused returns the files with work in them that nothing includes.
func (f *Folder) unused() []string {
	return namesOf(f.where(func(own *file) bool { return own.edited() && !f.isUsed(own) && !f.isStranded(own) }))
}

// Warnings tells where the shaders that are compiled are not simply the folder's files.
func (f *Folder) Warnings() []string { return slices.Clone(f.warnings) }

func (f *Folder) findWarnings() []string {
	var warnings []string
	if unused := f.unused(); len(unused) > 0 {
		warnings = append(warnings, fmt.Sprintf("%s: not used, since no shader includes them by these names: %s", f.dir, strings.Join(unused, ", ")))
	}
	for _, own := range f.where(f.isNamesake) {
		warnings = append(warnings, own.path+": it replaces a built-in shader that it does not resemble; if it is an include of your own, rename it")
	}
	for _, own := range f.where(f.isMerged) {
		warnings = append(warnings, fmt.Sprintf("%s: your changes since %s are merged with today's shader", own.path, own.base.version))
	}
	if len(f.Outdated()) > 0 {
		warnings = append(warnings, fmt.Sprintf("%s: it has files from another version of glview, which are brought up to date in memory; "+
			"`glview shaders %s --upgrade` does so on disk", f.dir, f.dir))
	}
	return warnings
}

// isMerged reports whether what is compiled for a file has both the user's changes and today's.
func (f *Folder) isMerged(own *file) bool {
	return own.edited() && own.outdated() && own.today != nil && len(own.conflicts) == 0 && f.isUsed(own)
}

// isNamesake reports whether a file looks like the user's own, whose name a newer built-in shader has since taken.
func (f *Folder) isNamesake(own *file) bool {
	inFirstRelease := f.history[0].lines(own.name) != nil
	shared, lacking := overlap(own.text.lines, own.base.lines)
	return own.text.mark == "" && !inFirstRelease && f.isUsed(own) && shared < lacking
}
