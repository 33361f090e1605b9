package screen

import (
	"image"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/ui"
)

// A menu sets one thing for each side.
type menu struct {
	name, key string
	labels    []string
	values    [2]string // a label, or what else the side has
	locked    [2]bool
	choose    func(which state.Content, index int)
	anchor    image.Rectangle
}

// sides has a row for each mode that the scene uses. It is one control while the sides agree, and two, in colour, once they differ.
func (v *composer) sides(c ui.Canvas, column *image.Rectangle) {
	s := v.State
	if s.Item().Source == nil {
		return
	}
	row := heading(c, column, "Sides")
	c.Keys(ui.CutRight(&row, c.Pt(keyWidth)), "E")
	row = c.Pad(ui.CutRight(&row, column.Dx()-c.Pt(nameWidth+keyWidth)), 0, 2)
	for i, place := range ui.Columns(row, 3, c.Pt(2)) {
		which, text := [...]state.Content{state.Left, state.Both, state.Right}[i], [...]string{"Left", "Both", "Right"}[i]
		c.Button(place, ui.Button{Name: "Change " + text, Text: text, Flat: true, On: s.Editing == which, Click: func() { s.Editing = which }})
	}
	v.menuRow(c, column, v.backendMenu(), true)
	for _, mode := range state.Modes {
		if mode.MattersTo(v.Document.Uses) {
			v.menuRow(c, column, v.modeMenu(mode), s.Editing != state.Both)
		}
	}
}

func (v *composer) backendMenu() menu {
	m := menu{name: "Back end", key: "B", choose: func(which state.Content, index int) { v.State.SetBackend(which, backend.Names()[index]) }}
	for _, name := range backend.Names() {
		m.labels = append(m.labels, state.Side{Backend: name}.Name())
	}
	for _, which := range state.BothSides {
		m.values[which] = v.State.Side(which).Name()
	}
	return m
}

func (v *composer) modeMenu(mode state.Mode) menu {
	m := menu{name: mode.Name, key: mode.Key, choose: func(which state.Content, index int) {
		mode.Choices[index].Apply(&v.State.Sides[which].Options)
	}}
	for _, choice := range mode.Choices {
		m.labels = append(m.labels, choice.Label)
	}
	for _, which := range state.BothSides {
		side := v.State.Side(which)
		m.values[which], m.locked[which] = mode.Value(side.Options.WithDefaults(v.Document.Defaults())), side.Image != ""
	}
	return m
}

func (v *composer) menuRow(c ui.Canvas, column *image.Rectangle, m menu, split bool) {
	m.anchor = labelledRow(c, column, m.name, m.key)
	differ := m.values[state.Left] != m.values[state.Right]
	switch {
	case m.locked[state.Left]:
		v.menuButton(c, m.anchor, &m, state.Right, false)
	case m.locked[state.Right]:
		v.menuButton(c, m.anchor, &m, state.Left, false)
	case split || differ:
		for i, place := range ui.Columns(m.anchor, 2, c.Pt(4)) {
			v.menuButton(c, place, &m, state.Content(i), differ && m.key != "B")
		}
	default:
		v.menuButton(c, m.anchor, &m, state.Both, false)
	}
	if v.State.Menu.Name == m.name {
		v.menu = &m
	}
}

func (v *composer) menuButton(c ui.Canvas, place image.Rectangle, m *menu, which state.Content, stressed bool) {
	opened, surface, ink := state.Menu{Name: m.name, For: which}, ui.Raised, ui.Ink
	if stressed {
		surface, ink = ui.Selected, ui.Accent
	}
	name := [...]string{state.Left: "Left ", state.Right: "Right ", state.Both: ""}[which] + m.name
	if c.Place(ui.Hotspot{Area: place, Name: name, Click: func() { v.State.Menu = opened }}) || v.State.Menu == opened {
		surface = ui.Hover
	}
	c.Round(place, 5, surface)
	value, font := m.values[which%2], ui.Body
	switch spare := place.Dx() - c.Width(value, font); {
	case spare >= c.Pt(26):
		c.Icon(ui.CutRight(&place, c.Pt(18)), ui.IconDown, ui.Faint)
		ui.CutLeft(&place, c.Pt(8))
		c.Text(place, value, font, ink)
	case spare >= c.Pt(8):
		c.TextCentered(place, value, font, ink)
	default:
		c.TextCentered(c.Pad(place, 2, 0), value, ui.Body.Sized(11), ink)
	}
}

// openMenu lists the choices. A click on one sets the side that the menu was opened for; its two marks set one side each.
func (v *composer) openMenu(c ui.Canvas) {
	s, m := v.State, v.menu
	if m == nil {
		s.Menu = state.Menu{}
		return
	}
	c.Place(ui.Hotspot{Area: v.Window, Click: func() { s.Menu = state.Menu{} }, Scroll: func(float64) {}})
	rows := len(m.labels) + 1
	height := min(c.Pt(26), (v.Window.Dy()-c.Pt(16))/rows)
	card := image.Rect(0, 0, c.Pt(208), rows*height+c.Pt(8)).Add(image.Pt(m.anchor.Min.X-c.Pt(4), m.anchor.Max.Y+c.Pt(4)))
	card = card.Sub(image.Pt(0, max(card.Max.Y+c.Pt(4)-v.Window.Max.Y, 0)))
	c.Round(card.Inset(-c.Pt(3)).Add(image.Pt(0, c.Pt(2))), 11, ui.Fade(ui.Black, 0.35))
	c.Card(card, ui.Hover)
	c.Place(ui.Hotspot{Area: card})
	card = c.Pad(card, 4, 4)

	head := ui.CutTop(&card, height)
	c.TextCentered(ui.CutRight(&head, c.Pt(40)), "Right", ui.Label, ui.Faint)
	c.TextCentered(ui.CutRight(&head, c.Pt(40)), "Left", ui.Label, ui.Faint)
	c.Text(c.Pad(head, 8, 0), m.name, ui.Label, ui.Faint)
	for index := range m.labels {
		v.menuChoice(c, ui.CutTop(&card, height), m, index)
	}
}

func (v *composer) menuChoice(c ui.Canvas, row image.Rectangle, m *menu, index int) {
	s, label := v.State, m.labels[index]
	choice := func(area image.Rectangle, name string, target state.Content) {
		click := func() {
			for _, which := range state.BothSides {
				if (target == which || target == state.Both) && !m.locked[which] {
					m.choose(which, index)
				}
			}
			s.Menu = state.Menu{}
		}
		if c.Place(ui.Hotspot{Area: area, Name: name, Click: click}) {
			c.Round(area, 5, ui.Hover)
		}
	}
	ink := ui.Soft
	for _, which := range []state.Content{state.Right, state.Left} {
		mark := ui.CutRight(&row, c.Pt(40))
		if m.locked[which] {
			continue
		}
		choice(mark, label+[...]string{" on the left", " on the right"}[which], which)
		if m.values[which] == label {
			c.Disc(ui.Middle(mark), c.Pt(12), ui.Accent)
			ink = ui.Ink
		} else {
			c.Dot(ui.Middle(mark), c.Pt(10), ui.Panel, ui.Faint)
		}
	}
	choice(row, label, s.Menu.For)
	c.Text(c.Pad(row, 8, 0), label, ui.Body, ink)
}
