package ui

import (
	"image"
	"slices"
	"strings"
)

// A Hotspot is a place that answers the mouse. One with neither function only keeps it from what lies below.
type Hotspot struct {
	Area   image.Rectangle
	Name   string // says what it does, in its tip
	Key    string // does the same
	Tip    bool   // its name or key is not written on it
	Click  func()
	Scroll func(notches float64)
}

// Place adds a hotspot over those before it, and reports whether the pointer is on it.
func (c Canvas) Place(h Hotspot) (hovered bool) {
	h.Area = h.Area.Intersect(c.Image.Rect)
	c.hotspots = append(c.hotspots, h)
	return c.pointer.In(h.Area)
}

// SetPointer moves the pointer for the rest of the frame, so that only what lies on top need light up under it.
func (k *Kit) SetPointer(at image.Point) { k.pointer = at }

// Hotspots returns those of the last frame, from the bottom up.
func (k *Kit) Hotspots() []Hotspot { return k.hotspots }

// Under returns the hotspots at a point, from the top down.
func (k *Kit) Under(at image.Point) (found []Hotspot) {
	for _, h := range slices.Backward(k.hotspots) {
		if at.In(h.Area) {
			found = append(found, h)
		}
	}
	return found
}

// A Button has an icon, a text, or both. With a text it shows its key too.
type Button struct {
	Name, Key string
	Click     func()
	Icon      Icon
	Text      string
	On        bool // it is chosen
	Flat      bool // it has no surface until the pointer is on it
}

// ButtonWidth returns the width that a button needs.
func (k *Kit) ButtonWidth(b Button) int {
	if b.Text == "" {
		return k.Pt(28)
	}
	width := k.Width(b.Text, Body) + k.Pt(20)
	if b.Icon != "" {
		width += k.Pt(20)
	}
	if b.Key != "" {
		width += k.KeysWidth(b.Key) + k.Pt(4)
	}
	return width
}

// Button draws a button over an area.
func (c Canvas) Button(area image.Rectangle, b Button) {
	hovered := c.Place(Hotspot{Area: area, Name: b.Name, Key: b.Key, Tip: b.Text == "", Click: b.Click})
	ink := Soft
	switch {
	case b.On:
		c.Round(area, 6, Selected)
		ink = Accent
	case hovered:
		c.Round(area, 6, Hover)
		ink = Ink
	case !b.Flat:
		c.Round(area, 6, Raised)
	}
	if b.Text == "" {
		c.Icon(area, b.Icon, ink)
		return
	}
	area = Centered(area, min(c.ButtonWidth(b)-c.Pt(20), area.Dx()), area.Dy())
	if b.Icon != "" {
		c.Icon(CutLeft(&area, c.Pt(16)).Sub(image.Pt(c.Pt(2), 0)), b.Icon, ink)
		CutLeft(&area, c.Pt(4))
	}
	c.Keys(c.Text(area, b.Text, Body, ink).Add(image.Pt(c.Pt(4), 0)), b.Key)
}

// Switch draws a toggle at the left of an area.
func (c Canvas) Switch(area image.Rectangle, on bool) {
	track := Centered(CutLeft(&area, c.Pt(28)), c.Pt(28), c.Pt(16))
	ends, surface, knob := track, Hover, Faint
	end := CutLeft(&ends, track.Dy())
	if on {
		end, surface, knob = CutRight(&ends, track.Dy()), Accent, Panel
	}
	c.Round(track, 8, surface)
	c.Disc(Middle(end), c.Pt(10), knob)
}

// KeysWidth returns the width of the caps for some keys, which spaces part.
func (k *Kit) KeysWidth(keys string) (width int) {
	for key := range strings.FieldsSeq(keys) {
		width += k.capWidth(key) + k.Pt(2)
	}
	return max(width-k.Pt(2), 0)
}

func (k *Kit) capWidth(key string) int { return max(k.Width(key, Label)+k.Pt(8), k.Pt(18)) }

// Keys draws key caps at the right of an area, and returns the rest of it.
func (c Canvas) Keys(area image.Rectangle, keys string) (rest image.Rectangle) {
	caps := CutRight(&area, c.KeysWidth(keys))
	for key := range strings.FieldsSeq(keys) {
		place := CutLeft(&caps, c.capWidth(key))
		c.Round(Centered(place, place.Dx(), c.Pt(18)), 4, Fade(White, 0.07))
		c.TextCentered(place, key, Label, Faint)
		CutLeft(&caps, c.Pt(2))
	}
	return area
}

// Tip names the hotspot under the pointer, if that does not name itself.
func (c Canvas) Tip() {
	under := c.Under(c.pointer)
	if len(under) == 0 || !under[0].Tip {
		return
	}
	h, frame := under[0], c.Pad(c.Image.Rect, 4, 4)
	width := c.Width(h.Name, Body) + c.Pt(20)
	if h.Key != "" {
		width += c.KeysWidth(h.Key) + c.Pt(8)
	}
	width = min(width, frame.Dx())
	left := max(min(int(Middle(h.Area).X)-width/2, frame.Max.X-width), frame.Min.X)
	tip := image.Rect(0, 0, width, c.Pt(28)).Add(image.Pt(left, h.Area.Max.Y+c.Pt(4)))
	if tip.Max.Y > frame.Max.Y {
		tip = tip.Sub(image.Pt(0, h.Area.Dy()+c.Pt(36)))
	}
	c.Round(tip, 6, Hover)
	c.Text(c.Keys(c.Pad(tip, 10, 0), h.Key), h.Name, Body, Ink)
}
