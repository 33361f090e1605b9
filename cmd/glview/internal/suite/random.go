package suite

import (
	"fmt"
	"image/color"
	"math"
	"strings"

	"glview/internal/limit"
	"glview/internal/svgwriter"
	"glview/scene"
	"glview/texture"
)

// MostRandom bounds the random scenes of one run, which are all made first, at a few kilobytes each.
const MostRandom = 100_000

// Random returns one of a seed's scenes, with an odd size and one random mode.
func Random(seed uint64, index int) Case { return random(seed, index, index%4 == 3) }

// RandomWithFilters is Random with filters in every scene that can have them.
func RandomWithFilters(seed uint64, index int) Case { return random(seed, index, true) }

func random(seed uint64, index int, filters bool) Case {
	d := newDice(seed, uint64(index))
	width, height := 1+d.IntN(97), 1+d.IntN(97)
	g := generator{dice: d, doc: svgwriter.New(width, height), side: float64(max(width, height)), n: 1 + d.IntN(4), course: d.chance(5)}
	if d.chance(5) {
		g.n = 5 + d.IntN(4)
	}
	standard := d.chance(4)
	if standard {
		g.n = StandardSamples()[d.IntN(3)]
	}
	g.definitions()
	g.filters = filters && !g.course
	g.elements(3+d.IntN(16), 0)
	mode := scene.Options{
		Samples: g.n * g.n, Filter: texture.Filter(1 + d.IntN(2)), Level: texture.LevelMode(1 + d.IntN(3)), Grid: texture.Grid(1 + d.IntN(2)),
	}
	if standard {
		mode.Samples, mode.Pattern = g.n, scene.PatternStandard
	}
	if d.chance(3) {
		mode.Shading = scene.ShadingPixel
	}
	if d.chance(3) {
		mode.Anisotropy = 2 + d.IntN(15)
	}
	mode.Affine = d.chance(12)
	if d.chance(3) {
		mode.LODBias = float64(d.IntN(17)-4) / 4
	}
	if d.chance(3) {
		mode.Background = color.NRGBA{uint8(d.Uint32()), 200, 90, uint8(d.Uint32())}
	}
	if d.chance(6) {
		mode.Zoom = []float64{0.4, 7, 300, 1e5}[d.IntN(4)]
	}
	c := newCase(fmt.Sprintf("random-%d-%d", seed, index), g.doc.Finish(), width, height, []scene.Options{mode})
	c.Source.Course = g.course
	return c
}

type generator struct {
	dice
	doc             *svgwriter.Document
	side            float64
	n               int
	course, filters bool
}

// coordinate favours the awkward: sample centres, pixel borders and the far distance.
func (g generator) coordinate() float64 {
	value := g.between(-0.2*g.side, 1.2*g.side)
	switch g.IntN(12) {
	case 0, 1, 2:
		return (math.Floor(value*float64(g.n)) + 0.5) / float64(g.n)
	case 3:
		return math.Round(value)
	case 4:
		return g.between(-1e6, 1e6)
	}
	return value
}

func (g generator) points(count int) []float64 {
	points := make([]float64, 2*count)
	for i := range points {
		points[i] = g.coordinate()
	}
	switch last := points[len(points)-4:]; g.IntN(8) {
	case 0: // A sliver.
		last[2], last[3] = last[0]+g.between(0, 0.3), last[1]
	case 1: // No area, if it is a triangle.
		last[2], last[3] = last[0], last[1]
	}
	return points
}

// uvs are mostly around the texture, and now and then as far off as they may be.
func (g generator) uvs() [6]float64 {
	reach := []float64{1, 1, 1, 1, 8, 70, limit.UV - 1}[g.IntN(7)]
	return [6]float64(g.numbers(6, -reach, 1+reach))
}

// near returns numbers within the canvas, for what grows costly with distance: dashes and patterns.
func (g generator) near(count int) string { return svgwriter.Numbers(g.numbers(count, 0, g.side)...) }

func (g generator) definitions() {
	g.doc.WrappedTexture("t", g.noise(1+g.IntN(40), 1+g.IntN(40), g.chance(2)), g.oneOf("clamp", "clamp", "repeat", "mirror"))
	if g.course {
		return
	}
	fraction := func() string { return svgwriter.Numbers(g.between(-0.1, 1.1)) }
	for _, kind := range [][]string{{"linearGradient", "x1", "y1", "x2", "y2"}, {"radialGradient", "cx", "cy", "fx", "fy"}} {
		parts := []string{"<", kind[0], ` id="`, kind[0], `" fr="`, g.oneOf("0", "0", ".1", ".7"), `" spreadMethod="`, g.oneOf("pad", "reflect", "repeat"), `"`}
		for _, name := range kind[1:] {
			parts = append(parts, " ", name, `="`, fraction(), `"`)
		}
		g.doc.Add(append(parts, ">")...)
		for range 2 + g.IntN(4) {
			g.doc.Add(`<stop offset="`, fraction(), `" stop-color="`, g.color(), `"/>`)
		}
		g.doc.Add("</", kind[0], ">")
	}
	g.doc.Add(`<pattern id="pattern" width=".3" height=".4" patternTransform="rotate(`, g.oneOf("0", "25"), `)">`,
		`<polygon fill="`, g.color(), `" points="`, g.near(6), `"/></pattern>`)
	g.doc.Add(`<clipPath id="clip"><polygon points="`, svgwriter.Numbers(g.points(5)...), `"/></clipPath>`)
	g.doc.Add(`<clipPath id="box"><rect x="3.3" y="2.5" width="`, g.near(1), `" height="`, g.near(1), `"/></clipPath>`)
	g.doc.Add(`<mask id="mask"><polygon fill="`, g.oneOf(g.color(), "url(#radialGradient)"), `" points="`, g.near(10), `"/></mask>`)
}

func (g generator) color() string { return g.oneOf(g.opaque(), g.translucent(), g.translucent()) }

func (g generator) paint() string {
	if g.course {
		return g.color()
	}
	return g.oneOf(g.color(), g.color(), g.color(), "url(#linearGradient)", "url(#radialGradient)")
}

func (g generator) elements(count, depth int) {
	for range count {
		switch kind := g.IntN(12); {
		case g.filters && depth < 2 && g.chance(4):
			g.doc.Add("<g ", g.filter(), " ", g.oneOf("", g.groupEffect()), ">")
			g.elements(1+g.IntN(3), depth+1)
			g.doc.Add("</g>")
		case kind < 3:
			g.doc.Polygon(g.paint(), g.points(3)...)
		case kind == 3:
			g.doc.Add(`<polygon fill-rule="`, g.oneOf("nonzero", "evenodd"), `" fill="`, g.paint(), `" points="`, svgwriter.Numbers(g.points(4+g.IntN(8))...), `"/>`)
		case kind == 4 && g.chance(2):
			g.doc.ColortriInDepth([6]float64(g.points(3)), g.rgb(), g.rgb(), g.rgb(), g.ws())
		case kind == 4:
			g.doc.Colortri([6]float64(g.points(3)), g.rgb(), g.rgb(), g.rgb())
		case kind == 5 && g.chance(2):
			g.doc.TextriInDepth("t", [6]float64(g.points(3)), g.uvs(), g.ws())
		case kind == 5:
			g.doc.Textri("t", [6]float64(g.points(3)), g.uvs())
		case kind == 6:
			p := g.points(2)
			g.doc.Line(g.color(), p[0], p[1], p[2], p[3])
		case kind == 7:
			size := float64(g.IntN(2)) * g.side
			g.doc.Rect(g.paint(), g.coordinate(), g.coordinate(), g.between(0, size), g.between(0, size))
		case kind < 10 && !g.course:
			g.curve()
		case depth < 3:
			g.doc.Add("<g ", g.groupEffect(), ">")
			g.elements(1+g.IntN(4), depth+1)
			g.doc.Add("</g>")
		}
	}
}

func (g generator) curve() {
	g.doc.Add(`<path d="M`, g.near(2), "C", g.near(6), "Q", g.near(4), g.oneOf("", "Z"), `" fill="`, g.oneOf("none", g.paint(), "url(#pattern)"),
		`" stroke="`, g.paint(), `" stroke-width="`, svgwriter.Numbers(g.between(0, 9)), `" stroke-linejoin="`, g.oneOf("miter", "round", "bevel"),
		`" stroke-linecap="`, g.oneOf("butt", "round", "square"), `" stroke-dasharray="`, g.oneOf("none", "9 4", "0 7"),
		`" shape-rendering="`, g.oneOf("auto", "auto", "crispEdges"), `"/>`)
}

func (g generator) groupEffect() string {
	effects := []string{`transform="rotate(` + g.near(3) + `) skewX(` + svgwriter.Numbers(g.between(-30, 30)) + `)"`}
	if !g.course {
		effects = append(effects, `opacity="`+svgwriter.Numbers(g.Float64())+`"`, `mask="url(#mask)"`,
			`clip-path="url(#`+g.oneOf("clip", "box")+`)"`, `style="mix-blend-mode:`+g.oneOf(blendModeNames()...)+`"`)
	}
	g.Shuffle(len(effects), func(i, j int) { effects[i], effects[j] = effects[j], effects[i] })
	return strings.Join(effects[:min(1+g.IntN(2), len(effects))], " ")
}
