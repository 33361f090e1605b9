package svg

import (
	"slices"
	"sort"
)

// fitLengths applies each textLength, the inner ones first. What one has fitted moves as a whole in the next.
func (l *textLayout) fitLengths(clusters []cluster, spans []*span) {
	if !slices.ContainsFunc(spans, func(sp *span) bool { return sp.fitted }) {
		return
	}
	inWriting := make([]int, len(clusters)) // the clusters in the order of their characters
	for i := range inWriting {
		inWriting[i] = i
	}
	slices.SortStableFunc(inWriting, func(a, b int) int { return clusters[a].index - clusters[b].index })
	from := func(char int) int {
		return sort.Search(len(inWriting), func(i int) bool { return clusters[inWriting[i]].index >= char })
	}
	fittedBy := make([]*span, len(clusters))
	for _, sp := range slices.Backward(spans) {
		length, ok := l.attributes(sp.el, &sp.style, l.viewport).size("textLength")
		if !ok || sp.start >= sp.end || !l.withinLimits(l.line(sp.el)) {
			continue
		}
		own := slices.Sorted(slices.Values(inWriting[from(sp.start):from(sp.end)]))
		l.spent.visits += len(own)
		switch {
		case !slices.ContainsFunc(own, func(i int) bool { return fittedBy[i] == nil && clusters[i].rune != ' ' }):
		case clusters[own[0]].chunk != clusters[own[len(own)-1]].chunk:
			l.warn(sp.el, "textLength", "a textLength over several positions or paths is ignored")
		default:
			fitLength(clusters, own, fittedBy, length, sp.el.Attr("lengthAdjust") == "spacingAndGlyphs")
			for _, i := range own {
				fittedBy[i] = sp
			}
		}
	}
}

// fitLength spaces or stretches the clusters with the indices in own, until they have a length together.
func fitLength(clusters []cluster, own []int, fittedBy []*span, length float64, stretches bool) {
	var gaps []int // the clusters that may be followed by more space
	natural, rigid := 0.0, 0.0
	for n, i := range own {
		if fittedBy[i] == nil {
			natural += clusters[i].advance
		} else {
			rigid += clusters[i].advance
		}
		if n+1 < len(own) && (fittedBy[i] == nil || fittedBy[i] != fittedBy[own[n+1]]) {
			gaps = append(gaps, i)
		}
	}
	length -= rigid
	if !stretches || natural <= 0 || length < 0 {
		for _, i := range gaps {
			clusters[i].advance += (length - natural) / float64(len(gaps))
		}
		// As in browsers, text that goes on after the span keeps the same distance from it.
		last := own[len(own)-1]
		if gaps != nil && last+1 < len(clusters) && clusters[last+1].chunk == clusters[last].chunk {
			clusters[last].advance += (length - natural) / float64(len(gaps))
		}
		return
	}
	for _, i := range own {
		if c := &clusters[i]; fittedBy[i] == nil {
			c.stretch, c.width, c.advance = length/natural, c.width*length/natural, c.advance*length/natural
		}
	}
}
