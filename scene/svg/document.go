package svg

import (
	"cmp"
	"slices"
	"strings"

	"glview/scene"
	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/xmltree"
)

// A document converts one tree of elements into scene nodes.
type document struct {
	*reading
	root   *element
	host   *scene.Source // the image element that shows this document; nil for the file being read
	course bool

	isVersion1 bool

	sheet    css.Sheet
	canvas   scene.Point
	rootFont float64
	textures map[string]declaredTexture // by texid

	references
	drawn        []scene.Node // a stack: each element pushes its nodes, and its parent may group them
	declarations []css.Declaration
	lastSolid    solidStroke
	lastStroke   *scene.Stroke
}

func (r *reading) convert(tree *xmltree.Tree, host *scene.Source) *scene.Scene {
	d := &document{
		reading: r, root: tree.Root, host: host, course: r.Course && host == nil,
		sheet: css.Sheet{Budget: &r.styling}, rootFont: mediumFont, textures: map[string]declaredTexture{},
		references: newReferences(), isVersion1: strings.HasPrefix(tree.Root.Attr("version"), "1."),
	}
	for _, note := range tree.Warnings {
		d.warn(&element{Line: int32(note.Line)}, note.Text, "%s", note.Text)
	}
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
		case "texture":
			d.declareTexture(el)
		case "script":
			d.warn(el, "script", "scripts are not run")
		case "animate", "animateColor", "animateMotion", "animateTransform", "set":
			d.warnOfAnimation(el)
		}
		if d.err != nil {
			return
		}
	}
	if d.host == nil && !d.course {
		d.detectCourse()
	}
}

func (d *document) warnOfAnimation(el *element) { d.warn(el, "animation", "animation is not played") }

// line returns a line of the file being read: within an SVG image, that of the image element.
func (d *document) line(el *element) int {
	if d.host != nil {
		return d.host.Line
	}
	return int(el.Line)
}

func (d *document) source(el *element) scene.Source {
	return scene.Source{Element: el.Name, ID: el.Attr("id"), Line: d.line(el)}
}

func (d *document) fail(el *element, format string, args ...any) {
	d.failAt(d.line(el), format, args...)
}

func (d *document) warn(el *element, kind, format string, args ...any) {
	if d.host != nil {
		format = "in the SVG image: " + format
	}
	d.warnAt(d.line(el), kind, format, args...)
}

func (d *document) warnOfValue(el *element, name, text string) {
	d.warn(el, "invalid "+name, "invalid %s %.40q is ignored", name, text)
}

func (d *document) add(node scene.Node) {
	if len(d.drawn) == cap(d.drawn) {
		d.drawn = slices.Grow(d.drawn, len(d.drawn)) // Doubling leaves less garbage than append's small steps.
	}
	d.drawn = append(d.drawn, node)
}

// take pops the nodes drawn since the stack had the given height.
func (d *document) take(mark int) []scene.Node {
	nodes := slices.Clone(d.drawn[mark:])
	d.drawn = d.drawn[:mark]
	return nodes
}

func href(el *element) string { return cmp.Or(el.Attr("href"), el.Attr("xlink:href")) }
