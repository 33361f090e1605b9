package shaderfolder

import (
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
)

// backupFolder starts the name of each folder in which an upgrade keeps the old files.
const backupFolder = "before-upgrade"

// A Shader is a file to write.
type Shader struct {
	Name    string
	Content []byte
}

// Fresh returns today's shaders, each with its mark.
func Fresh() []Shader { return builtInHistory().fresh() }

func (h history) fresh() []Shader {
	var shaders []Shader
	for _, name := range h.today().names("*.*") {
		lines := h.today().lines(name)
		shaders = append(shaders, Shader{name, text{lines: lines, mark: fingerprint(name, lines)}.bytes()})
	}
	return shaders
}

// Has reports whether the user has a file of this name.
func (f *Folder) Has(name string) bool { return f.files[name] != nil }

// Changed returns the names of today's shaders that the user has edited.
func (f *Folder) Changed() []string {
	return namesOf(f.where(func(own *file) bool { return own.today != nil && own.edited() && own.atTop() }))
}

// Outdated returns the names of the files, edited or not, that an upgrade would merge or remove.
func (f *Folder) Outdated() []string {
	return namesOf(f.where(func(own *file) bool { return own.outdated() && (own.today != nil && own.atTop() || f.isLeftOver(own)) }))
}

// atTop tells the compute rasterizer's files from the other built-in shaders, which a folder cannot replace.
func (f *file) atTop() bool { return !strings.Contains(f.name, "/") }

// isLeftOver reports whether a file is an unchanged shader that today's have dropped, and that nothing includes.
func (f *Folder) isLeftOver(own *file) bool {
	return own.outdated() && own.today == nil && !own.edited() && !f.isUsed(own)
}

// An Upgrade is what brings a folder up to date on disk.
type Upgrade struct {
	Backup string   // a name for a new folder within it
	Keep   []Shader // to copy there first: all the shaders as they are, so that the older glview can still use them
	Write  []Shader // the merges; a conflict is written with both versions, between markers
	Remove []string
}

// Upgrade plans an upgrade. A folder that is up to date has nothing to write or remove.
func (f *Folder) Upgrade() Upgrade {
	u := Upgrade{Backup: f.freeBackupName(), Remove: namesOf(f.where(f.isLeftOver))}
	for _, own := range f.where(func(*file) bool { return true }) {
		u.Keep = append(u.Keep, Shader{own.name, own.content})
		if own.today == nil || own.lost || !own.atTop() || f.isNamesake(own) {
			continue
		}
		merged := own.text
		merged.lines, merged.mark = own.mergedLines(), fingerprint(own.name, own.today)
		if merged.mark != own.text.mark {
			u.Write = append(u.Write, Shader{own.name, merged.bytes()})
		}
	}
	return u
}

func (f *Folder) freeBackupName() string {
	entries, _ := os.ReadDir(f.dir) // If this fails, so will making the backup.
	name := backupFolder
	for number := 2; slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() == name }); number++ {
		name = fmt.Sprintf("%s-%d", backupFolder, number)
	}
	return name
}
