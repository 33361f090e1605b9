package typeset

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/language"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/gobolditalic"
	"golang.org/x/image/font/gofont/goitalic"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/gomonobold"
	"golang.org/x/image/font/gofont/goregular"

	"glview/internal/limit"
	"glview/scene/svg/internal/fontfile"
)

// A library holds the fonts there are: the user's, the system's and the built-in ones.
type library struct {
	installed   *fontscan.FontMap
	inFolders   *fontscan.FontMap // the user's alone, once they are needed so
	userFonts   []userFont
	hasSystem   bool
	familyNames map[string]string    // of the installed fonts, by their squashed forms
	files       map[*font.Font]*file // the installed fonts that have been found
	builtIns    map[*byte]*file      // by their data

	searches, steps int
}

func (l *library) open(dirs []string) error {
	l.installed = fontscan.NewFontMap(log.New(io.Discard, "", 0))
	l.familyNames, l.files, l.builtIns = map[string]string{}, map[*font.Font]*file{}, map[*byte]*file{}
	var first error
	for _, dir := range dirs {
		// The separator makes the walk follow a folder that is a symbolic link.
		if err := filepath.WalkDir(dir+string(filepath.Separator), l.addFile); first == nil {
			first = err
		}
	}
	return first
}

func (l *library) addFile(path string, _ fs.DirEntry, err error) error {
	if err != nil || !slices.Contains([]string{".ttf", ".otf", ".ttc", ".otc", ".woff"}, strings.ToLower(filepath.Ext(path))) {
		return err
	}
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return err
	}
	data, err := os.ReadFile(path)
	if err == nil {
		_ = l.addFonts(data, path) // One damaged font should not hide the others.
	}
	return err
}

func (l *library) addFonts(data []byte, path string) (err error) {
	defer survive(&err)
	if err := l.installed.AddFont(bytes.NewReader(data), path, ""); err != nil {
		return err
	}
	l.userFonts = append(l.userFonts, userFont{path, data})
	loaders, err := opentype.NewLoaders(bytes.NewReader(data))
	for _, loader := range loaders {
		description, _ := font.Describe(loader, nil)
		l.familyNames[squash(description.Family)] = font.NormalizeFamily(description.Family)
	}
	return err
}

type userFont struct {
	path string
	data []byte
}

// folders returns the user's fonts without the system's.
func (l *library) folders() *fontscan.FontMap {
	if l.inFolders == nil {
		l.inFolders = fontscan.NewFontMap(log.New(io.Discard, "", 0))
		for _, f := range l.userFonts {
			_ = l.inFolders.AddFont(bytes.NewReader(f.data), f.path, "") // It has been added once before.
		}
	}
	return l.inFolders
}

// addSystem reads an index of the system's fonts, which is slow to build and so is kept in the user's cache.
// Where the system has no fonts, the built-in ones serve.
func (l *library) addSystem() {
	if l.hasSystem {
		return
	}
	l.hasSystem = true
	dir, err := cacheFolder()
	if err != nil {
		if dir, err = os.MkdirTemp("", "glview"); err != nil {
			return
		}
		defer func() { _ = os.RemoveAll(dir) }()
	}
	if l.installed.UseSystemFonts(dir) != nil {
		return
	}
	all, _ := fontscan.SystemFonts(log.New(io.Discard, "", 0), dir) // The index is in memory by now.
	for i := range all {
		l.familyNames[squash(all[i].Family)] = all[i].Family
	}
}

// cacheFolder returns a folder that can be written to.
func cacheFolder() (string, error) {
	dir, err := os.UserCacheDir()
	if err != nil {
		return "", err
	}
	dir = filepath.Join(dir, "glview")
	if err := os.MkdirAll(dir, 0o750); err != nil {
		return "", err
	}
	probe, err := os.CreateTemp(dir, "")
	if err != nil {
		return "", err
	}
	return dir, errors.Join(probe.Close(), os.Remove(probe.Name()))
}

// Searches says how often the installed fonts were searched, which is slow. Going through declared ones counts too.
func (l *library) Searches() int {
	const stepsPerSearch = 500_000
	return l.searches + l.steps/stepsPerSearch
}

func (l *library) exhausted() bool { return l.Searches() > limit.FontSearches }

// search returns the installed font that suits a query best for r. It may lack r, or be nil.
func (l *library) search(q fontscan.Query, script language.Script, r rune) *file {
	l.addSystem()
	return l.searchIn(l.installed, q, script, r)
}

func (l *library) searchIn(fonts *fontscan.FontMap, q fontscan.Query, script language.Script, r rune) *file {
	l.searches++
	if l.exhausted() {
		return nil
	}
	fonts.SetQuery(q)
	fonts.SetScript(script)
	found := fonts.ResolveFace(r)
	if found == nil {
		return nil
	}
	if l.files[found.Font] == nil {
		l.files[found.Font] = installedFile(found.Font, fonts.FontLocation(found.Font))
	}
	return l.files[found.Font]
}

// installedFamily returns the name under which a search finds a family, or "".
func (l *library) installedFamily(name string) string {
	l.addSystem()
	return l.familyNames[squash(name)]
}

// isInstalled reports whether a search finds a family by this very name, or a stand-in for it.
func (l *library) isInstalled(name string) bool {
	return slices.ContainsFunc(append(standIns(name), name), func(name string) bool {
		return l.installedFamily(name) == font.NormalizeFamily(name)
	})
}

// builtIn returns the Go font that comes closest to a query.
func (l *library) builtIn(q fontscan.Query) *file {
	isMono := func(family string) bool {
		return strings.Contains(family, "mono") || strings.Contains(family, "courier")
	}
	data, bold, italic := goregular.TTF, q.Aspect.Weight > font.WeightMedium, q.Aspect.Style == font.StyleItalic
	switch mono := slices.ContainsFunc(q.Families, isMono); {
	case mono && bold:
		data = gomonobold.TTF
	case mono:
		data = gomono.TTF
	case bold && italic:
		data = gobolditalic.TTF
	case bold:
		data = gobold.TTF
	case italic:
		data = goitalic.TTF
	}
	if l.builtIns[&data[0]] == nil {
		tables, _ := fontfile.Unpack(data) // The tests parse each of them.
		l.builtIns[&data[0]], _ = parseFile(tables)
	}
	return l.builtIns[&data[0]]
}
