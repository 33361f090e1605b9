package svg

import (
	"cmp"
	"strings"

	"glview/scene"
	"glview/scene/svg/internal/effects"
	"glview/scene/svg/internal/label"
	"glview/scene/svg/internal/support"
	"glview/scene/svg/internal/xmltree"
)

// A document draws one tree of elements as scene nodes. The parts that it embeds know nothing of drawing.
type document struct {
	*messenger
	styler
	nodeStack

	textures map[string]declaredTexture // by texid

	// What is kept of an element for the next reference to it.
	stops   map[*element][]scene.Stop
	figures map[*element]figure
	images  map[*element]*picture
	copies  map[*element]*sharedCopy

	profiled map[*bitmap]bool // those whose colour profile has been looked at

	filterTables effects.Tables
	labels       *label.Reader // nil if there is no foreignObject

	lastSolid  solidStroke
	lastStroke *scene.Stroke
}

func (r *reading) convert(tree *xmltree.Tree, host *scene.Source) *scene.Scene {
	m := &messenger{reading: r, host: host}
	d := &document{
		messenger: m, styler: newStyler(m, tree.Root), nodeStack: nodeStack{messenger: m},
		textures: map[string]declaredTexture{}, stops: map[*element][]scene.Stop{}, figures: map[*element]figure{},
		images: map[*element]*picture{}, copies: map[*element]*sharedCopy{}, profiled: map[*bitmap]bool{},
	}
	for _, note := range tree.Warnings {
		d.warn(&element{Line: int32(note.Line)}, note.Text, "%s", note.Text)
	}
	d.sheet.Viewport = d.mediaViewport()
	for _, link := range tree.StyleSheets {
		d.importSheet(&element{Line: int32(link.Line)}, link.Text, d.folder(), nil)
	}
	d.survey()
	return d.drawRoot()
}

// survey reads the elements that take effect wherever they stand.
func (d *document) survey() {
	for el := range d.root.All() {
		switch el.Name {
		case "style":
			d.addStyleElement(el)
		case "font-face":
			d.declareSVGFont(el)
		case "texture":
			d.declareTexture(el)
		case "foreignObject":
			d.labels = &label.Reader{}
		case "script":
			d.warnOfScript(el)
		case "": // HTML's link element is the way to a style sheet that SVG 2 recommends.
			if strings.EqualFold(el.Attr("rel"), "stylesheet") && d.sheet.MediaApplies(el.Attr("media")) {
				d.importSheet(el, href(el), d.folder(), nil)
			}
		default:
			if support.IsAnimation(el.Name) {
				d.noteAnimation(el)
			}
		}
		if d.err != nil {
			return
		}
	}
	if d.host == nil && !d.course {
		d.detectCourse()
	}
}

func href(el *element) string { return cmp.Or(el.Attr("href"), el.Attr("xlink:href")) }
