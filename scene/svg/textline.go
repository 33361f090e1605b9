package svg

import "glview/scene"

// A textLine is styled text on one horizontal baseline, for callers that break and place lines themselves.
// Add its runs, shape it, and then measure and draw it. Anchors, baselines and writing modes do not apply.
type textLine struct {
	width float64

	chars    []character
	clusters []cluster
}

// add appends text in a style, with its decorations and those of its parents. Spaces collapse unless the style keeps them.
func (line *textLine) add(st *styler, el *element, s *style, text string) {
	sp := newSpan(el, s)
	sp.style.writing = horizontal
	line.chars = st.appendCharacters(line.chars, sp, text)
}

// shape sets the line's width. The direction of the line is that of its first run.
func (line *textLine) shape(st *styler) {
	*line = textLine{chars: line.chars}
	if len(line.chars) == 0 || !st.withinLimits(st.line(line.chars[0].span.el)) {
		return
	}
	layout := textLayout{styler: st}
	line.clusters = layout.appendClusters(nil, line.chars, 0, len(line.chars))
	for i := range line.clusters {
		c := &line.clusters[i]
		c.origin.X = line.width
		line.width += c.advance
	}
}

// draw pushes the line's nodes, in each style's fill and stroke, with the left end of its baseline at origin.
func (line *textLine) draw(d *document, origin scene.Point, at place) extent {
	for i := range line.clusters {
		line.clusters[i].frame = translation(origin)
	}
	return paintClusters(d, line.clusters, at)
}
