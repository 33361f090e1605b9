package svg

import (
	"strings"

	"glview/internal/geom"
	"glview/scene"
	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/label"
	"glview/scene/svg/internal/value"
)

// A foreignObject is one whose HTML is being drawn. It is its label.Host.
type foreignObject struct {
	*document
	at    place
	texts []styledElement // by the ID of their label.Text
	inked extent          // of what the innermost group has drawn
}

type styledElement struct {
	el         *element
	style      *style
	decorators [3]*span // of the elements that ask for its lines, and lend them their colours
}

func drawForeignObject(d *document, el *element, s *style, at place) extent {
	area := d.attributes(el, s, at.viewport).rect()
	var clip *scene.Rect
	if s.clipsOverflow {
		clip = &area
	}
	if s.writing != horizontal {
		d.warn(el, "label writing-mode", "in an HTML label, vertical text is drawn horizontally")
	}
	if d.labels != nil && (hasArea(area) || clip == nil) {
		f := &foreignObject{document: d, at: at}
		f.Group(el, 1, clip, func() { d.labels.Draw(f, el, f.textOf(el, new(*s), [3]*span{}), area) })
	}
	return extentOf(geom.Box(area), 0)
}

// textOf keeps a style for the text of an element, which HTML paints in its colour alone.
func (f *foreignObject) textOf(el *element, s *style, decorators [3]*span) label.Text {
	s.fill, s.fillOpacity, s.stroke, s.keepsSpace = paint{kind: plainPaint, color: s.color}, 1, paint{}, true
	f.chargeText(el)
	for kind, asked := range s.decoration {
		if asked {
			decorators[kind] = newSpan(el, s)
		}
	}
	f.texts = append(f.texts, styledElement{el, s, decorators})
	return label.Text{
		ID: len(f.texts) - 1, Units: f.units(s), Metrics: f.typesetter(el).Metrics(s.font), Color: s.color, Opacity: s.opacity,
		Dark: s.dark, Hidden: s.hidden, RightToLeft: s.rightToLeft,
	}
}

// chargeText counts an element's text if it is read because of a reference. Its spaces may count for nothing else.
func (r *references) chargeText(el *element) bool {
	if r.repeating > 0 {
		r.repeat(el.TextLength())
	}
	return r.withinLimits(r.line(el))
}

func (f *foreignObject) Enter(el *element) bool { return f.enter(el) }

func (f *foreignObject) Leave() { f.leave() }

func (f *foreignObject) Spend(el *element, characters int) bool {
	f.spent.characters += characters
	return f.withinLimits(f.line(el))
}

func (f *foreignObject) Warn(el *element, kind, message string) { f.warn(el, kind, "%s", message) }

func (f *foreignObject) Cascade(el *element, parentText label.Text, defaults []css.Declaration) (label.Text, []css.Declaration) {
	parent := f.texts[parentText.ID].style
	s := &style{parent.inherited, initialOwn()}
	all := f.sheet.AppendCascade(defaults, el)
	const declarationsPerCharacter = 8 // They take about as long.
	f.spent.characters += len(all) / declarationsPerCharacter
	s.variables = s.variables.Extend(all)

	for _, early := range [2]bool{true, false} {
		for _, d := range all {
			if label.ConcernsType(d.Name) && comesFirst(d.Name) == early {
				f.declare(el, s, parent, d)
			}
		}
	}
	f.completeText(s, parent)
	return f.textOf(el, s, f.texts[parentText.ID].decorators), f.forLayout(all, s)
}

func (f *foreignObject) Surrounding(el *element) (value.Units, []css.Declaration) {
	f.Spend(el, 1) // Its style is kept.
	s := f.styleOf(el)
	return f.units(s), f.forLayout(f.sheet.AppendCascade(nil, el), s)
}

// forLayout picks the declarations that package label applies, and replaces their variables.
func (f *foreignObject) forLayout(all []css.Declaration, s *style) []css.Declaration {
	picked := all[:0]
	for _, d := range all {
		if d.Value == "" || strings.HasPrefix(d.Name, "--") || label.ConcernsType(d.Name) && d.Name != "font" { // font has a line height.
			continue
		}
		d.Value = f.withVariables(d.Value, s)
		picked = append(picked, d)
	}
	return picked
}

func (f *foreignObject) Shape(runs []label.Run) label.Shaped {
	// The label's characters were counted as they were gathered. They are shaped as words, and again as lines.
	counted := f.spent.characters
	f.spent.characters = 0
	var line textLine
	for _, run := range runs {
		text, start := f.texts[run.ID], len(line.chars)
		if text.style.font.Size > 0 {
			line.add(&f.styler, text.el, text.style, run.Characters)
		}
		if len(line.chars) > start {
			line.chars[start].span.decorators = text.decorators
		}
	}
	line.shape(&f.styler)
	f.spent.characters = counted
	return label.Shaped{Width: line.width, Draw: func(origin scene.Point) {
		f.inked = f.inked.union(line.draw(f.document, origin, f.at))
	}}
}

func (f *foreignObject) Fill(el *element, color scene.Color, corners []scene.Point) {
	if color.A == 0 {
		return
	}
	f.pen.Polygon(corners)
	f.add(&scene.Shape{Source: f.source(el), Path: f.pen.Finish().Path, Paint: color})
	f.inked = f.inked.union(extentOf(geom.BoxAround(corners...), 0))
}

func (f *foreignObject) Group(el *element, opacity float64, clip *scene.Rect, draw func()) {
	mark, before := len(f.drawn), f.inked
	f.inked = extent{}
	draw()
	// Most labels fit their box, and are spared the layer that a clip takes.
	if clip != nil && !hasArea(*clip) {
		f.drawn = f.drawn[:mark]
	} else if clip != nil && geom.BoxAround(clip.Min, clip.Max, f.inked.fill.Min, f.inked.fill.Max) != geom.Box(*clip) {
		f.clipTo(el, mark, *clip)
	}
	if opacity < 1 && !f.fadeLoneNode(mark, opacity) {
		f.group(el, mark, scene.Group{Transparency: 1 - opacity})
	}
	f.inked = f.inked.union(before)
}
