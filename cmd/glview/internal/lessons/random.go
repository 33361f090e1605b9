package lessons

import (
	"fmt"
	"math"
	"math/rand/v2"

	"glview/internal/svgwriter"
	"glview/scene"
	"glview/texture"
)

// Random returns one of a seed's scenes, in one random mode. It holds only what the lessons that
// cannot be left out hold, and is written as plainly.
func Random(seed uint64, index int) Lesson {
	g := generator{Rand: rand.New(rand.NewPCG(seed, uint64(index)))}
	g.side = 24 + g.IntN(97)
	g.doc = svgwriter.New(g.side, g.side)
	g.doc.Add(`<texture texid="patches" filename="patches.png"/>`)
	g.doc.Add(`<texture texid="octaves" filename="octaves.png"/>`)
	g.elements(2+g.IntN(8), 0)
	n := 1 + g.IntN(4)
	mode := scene.Options{Samples: n * n, Filter: texture.Filter(1 + g.IntN(2)), Level: texture.LevelMode(1 + g.IntN(3))}
	if g.IntN(3) == 0 {
		mode.Pattern, mode.Samples = scene.PatternStandard, 2<<g.IntN(3)
	}
	if g.IntN(3) == 0 {
		mode.Shading = scene.ShadingPixel
	}
	if g.IntN(4) == 0 {
		mode.Anisotropy = 2 << g.IntN(4)
	}
	return Lesson{Name: fmt.Sprintf("random-%d-%d", seed, index), SVG: g.doc.Finish(), Modes: []scene.Options{mode}}
}

type generator struct {
	*rand.Rand
	doc  *svgwriter.Document
	side int
}

// between returns a number with two decimals.
func (g generator) between(low, high float64) float64 {
	first, last := int(math.Round(100*low)), int(math.Round(100*high))
	return float64(first+g.IntN(last-first+1)) / 100
}

func (g generator) points() (points [6]float64) {
	for i := range points {
		points[i] = g.between(-0.2*float64(g.side), 1.2*float64(g.side))
		if g.IntN(4) == 0 { // Pixel centres and borders make ties.
			points[i] = math.Round(2*points[i]) / 2
		}
	}
	if g.IntN(8) == 0 { // A sliver.
		points[4], points[5] = points[2]+g.between(0, 1.5), points[3]
	}
	return points
}

func (g generator) rgb() [3]float64 {
	return [3]float64{g.between(0, 1), g.between(0, 1), g.between(0, 1)}
}

func (g generator) elements(count, depth int) {
	for range count {
		switch kind := g.IntN(8); {
		case kind < 2:
			g.doc.Colortri(g.points(), g.rgb(), g.rgb(), g.rgb())
		case kind < 4:
			var uvs [6]float64
			for i := range uvs {
				uvs[i] = g.between(0.07, 0.93) // As in the lessons, bilinear filtering at level 0 stays within the texture.
			}
			g.doc.Textri([]string{"patches", "octaves"}[g.IntN(2)], g.points(), uvs)
		case kind == 4 && depth < 2:
			g.doc.Add(`<g transform="`, g.transform(), `">`)
			g.elements(1+g.IntN(3), depth+1)
			g.doc.Add("</g>")
		default:
			p := g.points()
			corner := func(i int) string { return svgwriter.Numbers(p[2*i]) + "," + svgwriter.Numbers(p[2*i+1]) }
			g.doc.Add(fmt.Sprintf(`<polygon fill="#%06x" points="%s %s %s"/>`, g.IntN(1<<24), corner(0), corner(1), corner(2)))
		}
	}
}

func (g generator) transform() string {
	switch g.IntN(3) {
	case 0:
		return "translate(" + svgwriter.Numbers(g.between(-20, 20), g.between(-20, 20)) + ")"
	case 1:
		return "scale(" + svgwriter.Numbers(g.between(0.4, 1.5), g.between(0.4, 1.5)) + ")"
	}
	return "rotate(" + svgwriter.Numbers(g.between(-40, 40)) + ")"
}
