package report

import (
	_ "embed"
	"fmt"
	"html/template"
	"image/color"
	"io"
	"strings"

	"glview/cmd/glview/internal/figure"
	"glview/internal/svgwriter"
)

//go:embed page.html
var pageTemplate string

// A Page shows the failures of a run in pictures, and lists all its scenes.
type Page struct {
	Title, Summary string
	Passed         bool
	Tested         string // who drew the second picture of each failure
	Listings       []Listing
	Failures       []Failure
	Rows           []Row
}

// A Listing is what a command printed, shown with its columns intact.
type Listing struct{ Title, Text string }

// A Failure is one section of a Page.
type Failure struct {
	Scene    string
	Lines    []string
	Pictures Pictures
	Legend   []Swatch // of the classes
}

// A Swatch says what a colour of a class means.
type Swatch struct {
	Color color.RGBA
	Text  string
}

// A Row is one scene in a Page's table.
type Row struct {
	Scene, Modes string
	Status       string // passed, failed, refused or error, which gives the row its colour
	Text         string
}

// Redact rewrites, in place, each text that may hold a path.
func (p *Page) Redact(replacer *strings.Replacer) {
	p.Summary = replacer.Replace(p.Summary)
	for i, listing := range p.Listings {
		p.Listings[i].Text = replacer.Replace(listing.Text)
	}
	for _, failure := range p.Failures {
		for i, line := range failure.Lines {
			failure.Lines[i] = replacer.Replace(line)
		}
	}
	for i, row := range p.Rows {
		p.Rows[i].Text = replacer.Replace(row.Text)
	}
}

// Write writes the page as HTML that needs no other file.
func (p Page) Write(w io.Writer) error {
	t, err := template.New("page").Funcs(template.FuncMap{
		// The template would refuse a data: URL. This one is only base64 of our own making.
		"url": func(png []byte) template.URL { return template.URL(svgwriter.DataURL("image/png", png)) },
		"hex": func(c color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) },
		"ramp": func() (colors [256][3]int) {
			for size := range colors {
				c := figure.ErrorColor(float64(size) / 255)
				colors[size] = [3]int{int(c.R), int(c.G), int(c.B)}
			}
			return colors
		},
	}).Parse(pageTemplate)
	if err != nil {
		return err
	}
	return t.Execute(w, p)
}
