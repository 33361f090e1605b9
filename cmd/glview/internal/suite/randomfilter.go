package suite

import (
	"fmt"
	"strings"

	"glview/internal/svgwriter"
)

// filter defines a random one, and returns the attribute that applies it.
func (g generator) filter() string {
	if g.chance(4) {
		return `filter="` + g.filterFunction() + " " + g.filterFunction() + `"`
	}
	id := fmt.Sprint("filter", g.Uint32())
	g.doc.Add(`<filter id="`, id, `" `, g.oneOf("", `filterUnits="userSpaceOnUse"`, `filterUnits="userSpaceOnUse" color-interpolation-filters="sRGB"`), ">")
	for range 1 + g.IntN(4) {
		name, attributes, children := g.primitive()
		input := func() string { return g.oneOf("", "", "SourceGraphic", "SourceAlpha", "a", "b") }
		if g.chance(5) {
			attributes += ` x="` + g.near(1) + `" height="` + g.near(1) + `"`
		}
		g.doc.Add("<", name, ` in="`, input(), `" in2="`, input(), `" result="`, g.oneOf("a", "b"), `" `, attributes, ">", children, "</", name, ">")
	}
	g.doc.Add("</filter>")
	return `filter="url(#` + id + `)"`
}

// some returns numbers of about a size, of which a few are whole, 0 or huge.
func (g generator) some(count int, low, high float64) string {
	values := g.numbers(count, low, high)
	for i := range values {
		values[i] *= []float64{0, 10, 1e4, 1, 1, 1, 1, 1, 1, 1, 1, 1}[g.IntN(12)]
	}
	return svgwriter.Numbers(values...)
}

func (g generator) filterFunction() string {
	return g.oneOf(
		"blur("+g.some(1, 0, 9)+"px)", "drop-shadow("+g.some(2, -9, 9)+" "+g.some(1, 0, 5)+" "+g.color()+")",
		"hue-rotate("+g.some(1, 0, 360)+"deg)", g.oneOf("sepia", "invert", "contrast", "opacity")+"("+g.some(1, 0, 1.5)+")")
}

func (g generator) primitive() (name, attributes, children string) {
	pairs := func(namesAndValues ...string) string {
		var text strings.Builder
		for i := 0; i < len(namesAndValues); i += 2 {
			fmt.Fprintf(&text, ` %s="%s"`, namesAndValues[i], namesAndValues[i+1])
		}
		return text.String()
	}
	switch g.IntN(15) {
	case 0, 1:
		return "feGaussianBlur", pairs("stdDeviation", g.some(1+g.IntN(2), 0, 9)), ""
	case 2:
		return "feOffset", pairs("dx", g.some(1, -9, 9), "dy", g.some(1, -9, 9)), ""
	case 3:
		return "feColorMatrix", pairs("values", g.some(20, -0.5, 1)), ""
	case 4:
		return "feComponentTransfer", "", "<feFunc" + g.oneOf("R", "G", "B", "A") + pairs("type", "table", "tableValues", g.some(3, 0, 1)) + "/>"
	case 5:
		operator := g.oneOf("over", "in", "out", "atop", "xor", "lighter", "arithmetic", "arithmetic")
		return "feComposite", pairs("operator", operator, "k1", g.some(1, -2, 2), "k2", g.some(1, -1, 2), "k3", g.some(1, -1, 2), "k4", g.some(1, -1, 0.3)), ""
	case 6:
		return "feBlend", pairs("mode", g.oneOf(blendModeNames()...)), ""
	case 7:
		return "feMorphology", pairs("radius", g.some(2, 0, 6), "operator", g.oneOf("erode", "dilate")), ""
	case 8:
		columns, rows := 1+g.IntN(4), 1+g.IntN(4)
		return "feConvolveMatrix", pairs(
			"order", fmt.Sprint(columns, rows), "kernelMatrix", g.some(columns*rows, -1, 2), "targetX", fmt.Sprint(g.IntN(columns)),
			"edgeMode", g.oneOf("duplicate", "wrap", "none"), "preserveAlpha", g.oneOf("false", "true"), "bias", g.oneOf("0", g.some(1, -1, 1))), ""
	case 9:
		return "feDisplacementMap", pairs("scale", g.some(1, -30, 30), "xChannelSelector", g.oneOf("R", "A"), "yChannelSelector", g.oneOf("G", "B")), ""
	case 10:
		return "feTile", "", ""
	case 11:
		return "feTurbulence", pairs(
			"baseFrequency", g.some(2, 0, 0.4), "numOctaves", fmt.Sprint(g.IntN(5)), "seed", g.some(1, -9, 9),
			"type", g.oneOf("turbulence", "fractalNoise"), "stitchTiles", g.oneOf("stitch", "noStitch")), ""
	case 12:
		light := pairs(
			"azimuth", g.some(1, 0, 360), "elevation", g.some(1, -20, 90), "x", g.near(1), "y", g.some(1, 0, g.side), "z", g.some(1, -5, 40),
			"pointsAtX", g.near(1), "limitingConeAngle", g.some(1, 0, 90), "specularExponent", g.some(1, 1, 9))
		surface := pairs("surfaceScale", g.some(1, -9, 9), "diffuseConstant", g.some(1, 0, 2), "specularExponent", g.some(1, 1, 40), "lighting-color", g.opaque())
		return g.oneOf("feDiffuseLighting", "feSpecularLighting"), surface, "<" + g.oneOf("feDistantLight", "fePointLight", "feSpotLight") + light + "/>"
	case 13:
		return "feFlood", pairs("flood-color", g.color()), ""
	}
	return "feDropShadow", pairs("dx", g.some(1, -9, 9), "stdDeviation", g.some(1, 0, 5), "flood-color", g.color()), ""
}
