package screen

import (
	"image"
	"path/filepath"

	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/ui"
)

// Sizes of a row, in points.
const rowHeight, nameWidth, keyWidth = 28, 72, 32

// panel draws the side panel, which scrolls if the window is too low for it.
func (v *composer) panel(c ui.Canvas) {
	if v.Panel.Empty() {
		return
	}
	s, inside, slack := v.State, surface(c, ui.CutRight), 0.0
	c.Place(ui.Hotspot{Area: inside, Scroll: func(notches float64) {
		s.PanelScroll = min(max(s.PanelScroll-notches*rowHeight, 0), slack)
	}})
	top := inside.Min.Y - c.Pt(s.PanelScroll)
	column := image.Rect(inside.Min.X+c.Pt(16), top, inside.Max.X-c.Pt(16), top+c.Pt(2000))
	v.scenes(c, &column)
	v.sides(c, &column)
	v.view(c, &column)

	height := column.Min.Y + c.Pt(8) - top
	slack = max(float64(height-inside.Dy())/c.Scale(), 0)
	s.PanelScroll = min(s.PanelScroll, slack)
	if slack > 0 {
		bar := ui.CutRight(&inside, c.Pt(8))
		ui.CutTop(&bar, c.Pt(s.PanelScroll)*inside.Dy()/height)
		c.Round(c.Pad(ui.CutTop(&bar, inside.Dy()*inside.Dy()/height), 2, 2), 2, ui.Hover)
	}
}

// heading starts a section, and returns the rest of its row.
func heading(c ui.Canvas, column *image.Rectangle, text string) image.Rectangle {
	ui.CutTop(column, c.Pt(8))
	return c.Text(ui.CutTop(column, c.Pt(rowHeight)), text, ui.Strong, ui.Ink)
}

// labelledRow draws a control's name and key, and returns the place between them.
func labelledRow(c ui.Canvas, column *image.Rectangle, name, key string) image.Rectangle {
	row := ui.CutTop(column, c.Pt(rowHeight))
	c.Text(ui.CutLeft(&row, c.Pt(nameWidth)), name, ui.Body, ui.Soft)
	c.Keys(ui.CutRight(&row, c.Pt(keyWidth)), key)
	return c.Pad(row, 0, 2)
}

// scenes draws a page of thumbnails.
func (v *composer) scenes(c ui.Canvas, column *image.Rectangle) {
	const perRow = 5
	s, perPage := v.State, 3*perRow
	if len(s.Items) < 2 {
		return
	}
	pages := (len(s.Items) + perPage - 1) / perPage
	page := ((s.Current/perPage+s.ScenePage)%pages + pages) % pages
	row := c.Keys(heading(c, column, "Scenes"), "← →")
	if pages > 1 {
		ui.CutRight(&row, c.Pt(8))
		buttonRight(c, &row, ui.Button{Name: "More scenes", Icon: ui.IconNext, Flat: true, Click: func() { s.ScenePage++ }})
		row = c.TextRight(row, grouped(page+1)+" of "+grouped(pages), ui.Small, ui.Faint)
		buttonRight(c, &row, ui.Button{Name: "Earlier scenes", Icon: ui.IconPrevious, Flat: true, Click: func() { s.ScenePage-- }})
	}
	gap := c.Pt(6)
	side := (column.Dx()+gap)/perRow - gap
	for first := 0; first < min(perPage, len(s.Items)); first += perRow {
		ui.CutTop(column, gap/2)
		for i, place := range ui.Columns(ui.CutTop(column, side), perRow, gap) {
			if index := page*perPage + first + i; index < len(s.Items) {
				v.thumbnail(c, place, index)
			}
		}
		ui.CutTop(column, gap-gap/2)
	}
}

func (v *composer) thumbnail(c ui.Canvas, place image.Rectangle, index int) {
	item := v.State.Items[index]
	spot := ui.Hotspot{Area: place, Name: filepath.Base(itemName(item)), Tip: true, Click: func() { v.State.Select(index) }}
	if index < 9 {
		spot.Key = grouped(index + 1)
	}
	switch hovered := c.Place(spot); {
	case index == v.State.Current:
		c.Round(place.Inset(-c.Pt(3)), 4, ui.Accent)
		c.Fill(place.Inset(-c.Pt(1)), ui.Panel)
	case hovered:
		c.Round(place.Inset(-c.Pt(2)), 3, ui.Soft)
	}
	c.Fill(place, ui.Raised)
	if picture := v.Thumbnail(item, place.Dx()); picture != nil {
		blit(c.Image, picture, translation(place.Min), place)
	}
}

func (v *composer) view(c ui.Canvas, column *image.Rectangle) {
	s := v.State
	heading(c, column, "View")
	layouts := [...]ui.Button{
		state.ThreePanes:      {Name: "Both sides and their difference", Key: "D", Icon: ui.IconThreePanes},
		state.SideBySide:      {Name: "Side by side", Key: "D", Icon: ui.IconTwoPanes},
		state.OnePane:         {Name: "One side; again for the other", Key: "F", Icon: ui.IconOnePane},
		state.Wipe:            {Name: "A wipe to drag", Icon: ui.IconWipe},
		state.DifferenceAlone: {Name: "The difference alone", Icon: ui.IconDifference},
	}
	for i, place := range ui.Columns(labelledRow(c, column, "Layout", "Tab"), len(layouts), c.Pt(2)) {
		b, layout := layouts[i], state.Layout(i)
		b.On, b.Click = s.Layout == layout, func() { s.Layout = layout }
		if b.On && layout == state.OnePane {
			b.Click = s.Flip
		}
		c.Button(place, b)
	}
	v.toggle(c, column, "Inspect the rules", "Z", s.Inspecting)
	if v.Document.Scene != nil && !s.HoldsImage() {
		v.toggle(c, column, "Drag corners", "T", s.Corners)
	}
	if v.Edited {
		undo := v.key("Put the corners back", "U", "")
		undo.Text, undo.Flat = undo.Name, false
		c.Button(c.Pad(ui.CutTop(column, c.Pt(rowHeight+4)), 0, 2), undo)
	}
	if s.Item().Source != nil {
		v.toggle(c, column, "Read as the course does", "C", s.Course)
	}
}

func (v *composer) toggle(c ui.Canvas, column *image.Rectangle, name, key string, on bool) {
	row, ink := ui.CutTop(column, c.Pt(rowHeight)), ui.Soft
	if c.Place(ui.Hotspot{Area: row, Name: name, Key: key, Click: func() { v.Press(key) }}) {
		c.Round(c.Pad(row, -6, 0), 6, ui.Raised)
		ink = ui.Ink
	}
	c.Switch(ui.CutLeft(&row, c.Pt(38)), on)
	c.Text(c.Keys(row, key), name, ui.Body, ink)
}
