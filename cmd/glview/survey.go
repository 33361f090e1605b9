package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/report"
	"glview/cmd/glview/internal/suite"
)

// A survey is what `glview info --report` runs: info, verify and bench, onto one page.
type survey struct {
	path   string
	cases  []suite.Case
	scenes []string // for bench; with none, the examples
	timing benchFlags
}

func (a *app) infoOrSurvey(path string) error {
	if path == "" {
		return a.info()
	}
	return a.runSurvey(survey{path: path, cases: suite.BuiltIn(), timing: defaultBenchFlags()})
}

// runSurvey saves the page after each step: a bad path then shows at once, and a driver that crashes leaves what came before.
func (a *app) runSurvey(s survey) (err error) {
	if a.backends.Shaders != "" {
		// Messages will name it in full, so that savePage cannot take another word for it.
		if a.backends.Shaders, err = filepath.Abs(a.backends.Shaders); err != nil {
			return err
		}
	}
	b, err := backend.Open(backend.GPU, a.backends)
	if err != nil {
		return err
	}
	defer b.Close()

	driver := a.listing("glview info", (*app).info)
	page := report.Page{Summary: "verify did not finish", Listings: []report.Listing{driver}}
	if err := a.savePage(s.path, page); err != nil {
		return err
	}

	a.note("step 1 of 2: verifying " + report.Count(len(s.cases), "scene"))
	page = a.verifyOn(b, s.cases, batchFlags{html: s.path}).Page()
	page.Listings = []report.Listing{driver, {Title: "glview bench", Text: "It did not finish."}}
	if err := a.savePage(s.path, page); err != nil {
		return err
	}

	a.note("step 2 of 2: timing; leave the machine idle")
	page.Listings[1] = a.listing("glview bench", func(a *app) error { return a.bench(s.scenes, s.timing) })
	if err := a.savePage(s.path, page); err != nil {
		return err
	}
	a.say("wrote " + s.path)
	return nil
}

// listing runs a command, and keeps a copy of what it prints. Its trouble goes there too, and not into the exit status.
func (a *app) listing(title string, command func(*app) error) report.Listing {
	var results, notes strings.Builder
	copied := *a
	copied.stdout, copied.transcript = io.MultiWriter(a.stdout, &results), &notes
	if err := command(&copied); err != nil {
		copied.trouble(err)
	}
	return report.Listing{Title: title, Text: strings.TrimSpace(results.String() + "\n" + notes.String())}
}

// savePage leaves out the paths that could name the user. Nothing else about the user or the host is gathered.
func (a *app) savePage(path string, page report.Page) error {
	var replacements []string
	if a.backends.Shaders != "" {
		replacements = append(replacements, a.backends.Shaders, "SHADERS")
	}
	if home, err := os.UserHomeDir(); err == nil && home != filepath.Dir(home) { // A service's home may be the root.
		replacements = append(replacements, home, "~")
	}
	page.Title = "glview on this graphics card"
	page.Redact(strings.NewReplacer(replacements...))
	return atomicfile.Write(path, page.Write)
}
