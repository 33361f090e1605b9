package svg

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"glview/internal/limit"
	"glview/scene/svg/internal/css"
)

func (d *document) addStyleElement(el *element) {
	if kind := el.Attr("type"); kind != "" && !strings.EqualFold(kind, "text/css") {
		d.warnOfValue(el, "style type", kind)
	} else if css.MediaApplies(el.Attr("media")) {
		d.addSheet(el, el.TextBefore(0), d.folder(), nil)
	}
}

// addSheet reads a style sheet that lies in a folder, and was reached through a chain of imports.
func (d *document) addSheet(el *element, text, folder string, chain []string) {
	d.sheet.Add(text, css.Host{
		Import: func(reference string) { d.importSheet(el, reference, folder, chain) },
		Skip: func(what string) {
			if what == "@keyframes" {
				d.warnOfAnimation(el)
			} else {
				d.warn(el, what, "a style rule is ignored, since %s is not supported", what)
			}
		},
	})
	d.withinLimits(d.line(el))
}

func (d *document) importSheet(el *element, reference, folder string, chain []string) {
	at, err := d.locate(reference, folder)
	if err == nil && (slices.Contains(chain, at.name) || len(chain) == limit.SyntaxNesting) {
		err = errors.New("it imports itself")
	}
	var text []byte
	if err == nil {
		text, err = d.fetch(el, at)
	}
	if err != nil {
		d.warn(el, "import", "the style sheet %.80q is not read: %v", reference, err)
		return
	}
	if !at.embedded {
		folder = filepath.Dir(at.name)
	}
	d.addSheet(el, string(text), folder, append(slices.Clip(chain), at.name))
}
