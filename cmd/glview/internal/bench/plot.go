package bench

import (
	"fmt"
	"html"
	"math"
	"slices"

	"glview/internal/svgwriter"
)

// Plot returns an SVG of time against samples, with both axes logarithmic and a line for each back end and mode.
func (r *Report) Plot() []byte {
	const height, left, right, top, bottom = 420, 70, 600, 50, 350
	lowest, highest, most := math.Inf(1), math.Inf(-1), 4
	var counts []int
	var labels []string
	width := 720
	for _, m := range r.Means {
		lowest, highest = min(lowest, math.Floor(math.Log10(m.MedianMS))), max(highest, math.Floor(math.Log10(m.MedianMS))+1)
		most, counts = max(most, m.Samples), append(counts, m.Samples)
		if label := m.withModes(m.label()); !slices.Contains(labels, label) {
			const letter = 7 // about its width, in the legend
			labels, width = append(labels, label), max(width, right+44+letter*len(label))
		}
	}
	x := func(samples int) float64 {
		return math.Round(left + 20 + (right-left-40)*math.Log(float64(samples))/math.Log(float64(most)))
	}
	y := func(ms float64) float64 {
		return math.Round(bottom - (bottom-top)*(math.Log10(ms)-lowest)/(highest-lowest))
	}
	doc := svgwriter.New(width, height)
	text := func(x, y float64, anchor, fill, words string) {
		doc.Add(fmt.Sprintf(`<text x="%g" y="%g" text-anchor=%q fill=%q>%s</text>`, x, y, anchor, fill, html.EscapeString(words)))
	}
	doc.Rect("#fff", 0, 0, float64(width), height)
	doc.Add(`<g font-family="sans-serif" font-size="13">`)
	text(left, 28, "start", "#000", "Frame time in ms (geometric mean over the scenes)")
	for decade := lowest; decade <= highest; decade++ {
		ms := math.Pow10(int(decade))
		doc.Line("#d5d8dc", left, y(ms)+0.5, right, y(ms)+0.5)
		text(left-8, y(ms)+5, "end", "#444", fmt.Sprintf("%g", ms))
	}
	slices.Sort(counts)
	for _, samples := range slices.Compact(counts) {
		text(x(samples), bottom+20, "middle", "#444", fmt.Sprint(samples))
	}
	text((left+right)/2, bottom+40, "middle", "#000", "samples per pixel")
	text(left, height-10, "start", "#777", r.Machine())

	inks := [...]string{"#1f6fd0", "#d9480f", "#2b8a3e", "#7048e8", "#777777", "#c2255c"}
	for i, label := range labels {
		ink := inks[i%len(inks)]
		means := slices.DeleteFunc(slices.Clone(r.Means), func(m Mean) bool { return m.withModes(m.label()) != label })
		slices.SortFunc(means, func(a, b Mean) int { return a.Samples - b.Samples })
		var line []float64
		for _, m := range means {
			line = append(line, x(m.Samples), y(m.MedianMS))
			doc.Add(fmt.Sprintf(`<circle cx="%g" cy="%g" r="3.5" fill=%q/>`, x(m.Samples), y(m.MedianMS), ink))
		}
		doc.Add(`<polyline fill="none" stroke-width="2" stroke="`, ink, `" points="`, svgwriter.Numbers(line...), `"/>`)
		doc.Rect(ink, right+16, float64(top+20*i+4), 14, 3)
		text(right+36, float64(top+20*i+10), "start", ink, label)
	}
	doc.Add("</g>")
	return doc.Finish()
}
