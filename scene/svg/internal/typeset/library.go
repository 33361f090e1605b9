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
	"github.com/go-text/typesetting/fontscan"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/gobolditalic"
	"golang.org/x/image/font/gofont/goitalic"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/goregular"

	"glview/internal/limit"
)

// A library holds the fonts there are: the user's, the system's and the built-in ones.
type library struct {
	installed *fontscan.FontMap
	hasSystem bool
	parsed    map[*byte]*font.Face // the built-in fonts, by their data
}

func (l *library) open(dirs []string) error {
	l.installed, l.parsed = fontscan.NewFontMap(log.New(io.Discard, "", 0)), map[*byte]*font.Face{}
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
		_ = l.installed.AddFont(bytes.NewReader(data), path, "") // One damaged font should not hide the others.
	}
	return err
}

// addSystem reads an index of the system's fonts, which is slow to build and so is kept in the user's cache.
// Where the system has no fonts, the built-in ones serve.
func (l *library) addSystem() {
	l.hasSystem = true
	dir, err := cacheFolder()
	if err != nil {
		if dir, err = os.MkdirTemp("", "glview"); err != nil {
			return
		}
		defer func() { _ = os.RemoveAll(dir) }()
	}
	_ = l.installed.UseSystemFonts(dir)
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

// search returns the installed face that suits c best for r. It may lack r, or be nil.
func (c *choice) search(r rune) *font.Face {
	c.Searches++
	if c.Searches > limit.FontSearches {
		return nil
	}
	if !c.hasSystem {
		c.addSystem()
	}
	c.installed.SetQuery(c.query)
	c.installed.SetScript(c.script)
	return c.installed.ResolveFace(r)
}

func isBuiltIn(family string) bool { return family == "go" || family == "go mono" }

// builtIn returns the Go font that comes closest to a query.
func (l *library) builtIn(q fontscan.Query) *font.Face {
	isMono := func(family string) bool {
		return strings.Contains(family, "mono") || strings.Contains(family, "courier")
	}
	data, bold, italic := goregular.TTF, q.Aspect.Weight > font.WeightMedium, q.Aspect.Style == font.StyleItalic
	switch {
	case slices.ContainsFunc(q.Families, isMono):
		data = gomono.TTF
	case bold && italic:
		data = gobolditalic.TTF
	case bold:
		data = gobold.TTF
	case italic:
		data = goitalic.TTF
	}
	if l.parsed[&data[0]] == nil {
		l.parsed[&data[0]], _ = font.ParseTTF(bytes.NewReader(data)) // The tests parse each of them.
	}
	return l.parsed[&data[0]]
}
