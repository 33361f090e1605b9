package verify

import (
	_ "embed"
	"html/template"
	"io"

	"glview/internal/svgwriter"
)

//go:embed report.html
var page string

// WriteHTML writes the report as one page that needs no other file. The Verifier must have kept Pictures.
func (r *Report) WriteHTML(w io.Writer) error {
	t, err := template.New("report").Funcs(template.FuncMap{
		// The template would refuse a data: URL. This one is only base64 of our own making.
		"picture": func(f *Failure, index int) template.URL {
			return template.URL(svgwriter.DataURL("image/png", f.pictures[index]))
		},
	}).Parse(page)
	if err != nil {
		return err
	}
	return t.Execute(w, r)
}
