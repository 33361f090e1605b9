package svg

import (
	"cmp"
	"unicode"

	"glview/scene"
)

// A textLayout places the characters of one text.
type textLayout struct {
	*styler
	viewport scene.Point
	writing  writingMode
}

// layOut places the characters in chunks. Each absolute position starts one, as do a path and its end.
// A chunk is shaped and anchored on its own.
func (l *textLayout) layOut(chars []character, spans []*span) []cluster {
	l.turnIntoLine(chars)
	clusters := make([]cluster, 0, len(chars))
	for start, end := 0, 0; start < len(chars) && l.withinLimits(l.line(chars[start].span.el)); start = end {
		for end++; end < len(chars) && !startsChunk(&chars[end-1], &chars[end]); {
			end++
		}
		clusters = l.appendClusters(clusters, chars, start, end)
	}
	l.fitLengths(clusters, spans)

	var pen scene.Point
	var path *textPath
	shown := clusters[:0]
	for len(clusters) > 0 {
		count := 1
		for count < len(clusters) && clusters[count].chunk == clusters[0].chunk {
			count++
		}
		chunk, first := clusters[:count], &chars[clusters[0].chunk]
		clusters = clusters[count:]
		if first.span.path != path {
			pen = scene.Point{}
			if first.span.path == nil {
				pen = l.writing.toLine(path.end())
			}
			path = first.span.path
		}
		pen = placeChunk(chunk, first, pen)
		if path != nil {
			chunk = path.carry(chunk, first.span.anchor())
		} else if l.writing != horizontal {
			for i := range chunk {
				chunk[i].frame = scene.Rotate(l.writing.turn())
			}
		}
		shown = append(shown, chunk...)
	}
	return shown
}

func startsChunk(previous, c *character) bool {
	staysWithItsLetter := unicode.IsMark(c.rune) && c.span == previous.span
	return c.span.path != previous.span.path || (c.hasX || c.hasY) && !staysWithItsLetter
}

// turnIntoLine restates the characters' positions along their line and across it.
func (l *textLayout) turnIntoLine(chars []character) {
	for i := range chars {
		c := &chars[i]
		if l.writing != horizontal {
			c.at, c.nudge, c.hasX, c.hasY = l.writing.toLine(c.at), l.writing.toLine(c.nudge), c.hasY, c.hasX
		}
		c.hasY = c.hasY && c.span.path == nil // A path gives the position across.
	}
}

// turn returns the direction of a line, in degrees.
func (w writingMode) turn() float64 {
	return [...]float64{horizontal: 0, vertical: 90, sidewaysDown: 90, sidewaysUp: -90}[w]
}

func (w writingMode) toLine(p scene.Point) scene.Point { return scene.Rotate(-w.turn()).Apply(p) }

// anchor returns which part of a chunk stands at its position, counted from the left.
func (sp *span) anchor() textAnchor {
	if sp.leader.style.rightToLeft {
		return anchorEnd - sp.style.anchor
	}
	return sp.style.anchor
}

// placeChunk sets the clusters' origins, and returns where the pen ends.
func placeChunk(chunk []cluster, first *character, pen scene.Point) scene.Point {
	if first.hasX {
		pen.X = first.at.X
	}
	if first.hasY {
		pen.Y = first.at.Y
	}
	// The first character's dx moves the anchor, and the others' count towards the width.
	pen = pen.Add(first.nudge)
	start := pen.X
	for i := range chunk {
		c := &chunk[i]
		if c.character != first {
			pen = pen.Add(c.nudge)
		}
		c.origin = point(pen.X, pen.Y+c.span.drop())
		pen.X += c.advance
	}
	back := float64((pen.X - start) * float64(first.span.anchor()) / 2)
	for i := range chunk {
		chunk[i].origin.X -= back
	}
	spacing := chunk[len(chunk)-1].letterSpacing() // for a next chunk that goes on from here
	if first.span.leader.style.rightToLeft {
		pen.X, spacing = start, -spacing
	}
	return point(pen.X+spacing-back, pen.Y)
}

// drop returns how far below the pen a span's glyphs stand.
func (sp *span) drop() float64 {
	m, usual := sp.metrics, alphabetic
	if sp.style.writing == vertical {
		usual = centralBaseline
	}
	heights := [...]float64{
		middleBaseline:       float64(m.XHeight / 2),
		centralBaseline:      float64((m.Ascent + m.Descent) / 2),
		hangingBaseline:      float64(m.Ascent * 0.8),
		mathematicalBaseline: float64(m.Ascent / 2),
		topEdge:              m.Ascent,
		bottomEdge:           m.Descent,
	}
	return heights[cmp.Or(sp.style.alignment, sp.style.baseline, usual)] - sp.shift
}
