package svg

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"glview/internal/limit"
	"glview/scene/svg/internal/css"
)

func (st *styler) addStyleElement(el *element) {
	if kind := el.Attr("type"); kind != "" && !strings.EqualFold(kind, "text/css") {
		st.warnOfValue(el, "style type", kind)
	} else if st.sheet.MediaApplies(el.Attr("media")) {
		st.addSheet(el, el.TextBefore(0), st.folder(), nil)
	}
}

// addSheet reads a style sheet that lies in a folder, and was reached through a chain of imports.
func (st *styler) addSheet(el *element, text, folder string, chain []string) {
	st.sheet.Add(text, css.Host{
		Import:   func(reference string) { st.importSheet(el, reference, folder, chain) },
		FontFace: func(descriptors []css.Declaration) { st.declareFontFace(el, descriptors, folder) },
		Supports: st.supports,
		Skip: func(selectors string) {
			st.warn(el, "selector", "a style rule is ignored, since its selector %.40q is not supported", selectors)
		},
	})
	st.withinLimits(st.line(el))
}

func (st *styler) importSheet(el *element, reference, folder string, chain []string) {
	at, err := st.locate(reference, folder)
	if err == nil && (slices.Contains(chain, at.name) || len(chain) == limit.SyntaxNesting) {
		err = errors.New("it imports itself")
	}
	var text []byte
	if err == nil {
		text, err = st.fetch(el, at)
	}
	if err != nil {
		st.warn(el, "import", "the style sheet %.80q is not read: %v", reference, err)
		return
	}
	if !at.embedded {
		folder = filepath.Dir(at.name)
	}
	st.addSheet(el, string(text), folder, append(slices.Clip(chain), at.name))
}
