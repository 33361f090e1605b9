package ui

import (
	"image"
	"math"
	"strings"
)

// Width returns the pixels that a line of text takes.
func (k *Kit) Width(text string, f Font) int {
	face, width := k.face(f), 0.0
	for _, letter := range text {
		width += face.glyph(letter).advance
	}
	return int(math.Ceil(width))
}

// LineHeight returns the distance from one line of a paragraph to the next.
func (k *Kit) LineHeight(f Font) int { return k.Pt(f.Size * 1.38) }

// Text writes a line at the left of an area, and returns the rest of that. What does not fit ends in "…".
func (c Canvas) Text(area image.Rectangle, text string, f Font, ink Color) (rest image.Rectangle) {
	const capHeight = 0.72 // of the em. Capitals are centred from top to bottom.
	if c.Width(text, f) > area.Dx() {
		text = text[:c.fitting(text, f, area.Dx()-c.Width("…", f))]
		if text != "" {
			text = strings.TrimRight(text, " ,·") + "…"
		}
	}
	face, x := c.face(f), float64(area.Min.X)
	baseline := int(math.Round(Middle(area).Y + face.size*capHeight/2))
	for _, letter := range text {
		g := face.glyph(letter)
		if len(g.path.Points) > 0 {
			whole := math.Floor(x)
			c.stamp(c.glyphMask(g, int((x-whole)*phases)), image.Pt(int(whole), baseline), ink)
		}
		x += g.advance
	}
	CutLeft(&area, c.Width(text, f))
	return area
}

// TextRight is Text at the right of an area.
func (c Canvas) TextRight(area image.Rectangle, text string, f Font, ink Color) (rest image.Rectangle) {
	c.Text(CutRight(&area, c.Width(text, f)), text, f, ink)
	return area
}

// TextCentered is Text in the middle of an area.
func (c Canvas) TextCentered(area image.Rectangle, text string, f Font, ink Color) {
	c.Text(Centered(area, min(c.Width(text, f), area.Dx()), area.Dy()), text, f, ink)
}

// Lines writes lines from the top of an area, as many as fit, and returns the rest of it.
func (c Canvas) Lines(area image.Rectangle, lines []string, f Font, ink Color) (rest image.Rectangle) {
	height := c.LineHeight(f)
	for i, line := range lines {
		if area.Dy() < height {
			break
		}
		if isLast := area.Dy() < 2*height; isLast {
			line = strings.Join(lines[i:], " ")
		}
		c.Text(CutTop(&area, height), line, f, ink)
	}
	return area
}

// Wrap breaks a text into lines of at most a width, at spaces where it can.
func (k *Kit) Wrap(text string, f Font, width int) (lines []string) {
	for line := range strings.Lines(text) {
		for line = strings.TrimSpace(line); line != ""; {
			end := k.fitting(line, f, width)
			if space := strings.LastIndexByte(line[:min(end+1, len(line))], ' '); end < len(line) && space > 0 {
				end = space
			}
			if end == 0 {
				return lines
			}
			lines, line = append(lines, line[:end]), strings.TrimSpace(line[end:])
		}
	}
	return lines
}

// fitting returns how many bytes of a text fit in a width.
func (k *Kit) fitting(text string, f Font, width int) int {
	face, room := k.face(f), float64(width)
	for i, letter := range text {
		room -= face.glyph(letter).advance
		if room < 0 {
			return i
		}
	}
	return len(text)
}
