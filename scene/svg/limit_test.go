package svg_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"strings"
	"testing"

	"glview/internal/limit"
	"glview/scene"
	"glview/scene/svg"
)

// tower repeats a format for each of twelve levels, with ten copies of a reference to the level below.
func tower(level, reference string) string {
	var text strings.Builder
	for i := 1; i <= 12; i++ {
		fmt.Fprintf(&text, level, i, strings.Repeat(fmt.Sprintf(reference, i-1), 10))
	}
	return text.String()
}

// headerOnly returns a PNG file that claims a size, and has too few pixels for it.
func headerOnly(t *testing.T, width, height uint32) string {
	t.Helper()
	file := redAndBlue(t)
	binary.BigEndian.PutUint32(file[16:], width)
	binary.BigEndian.PutUint32(file[20:], height)
	binary.BigEndian.PutUint32(file[29:], crc32.ChecksumIEEE(file[12:29]))
	return `<texture texid="` + fmt.Sprint(height) + `" filename="` + dataURL(file) + `"/>`
}

func TestLimits(t *testing.T) {
	repeat, uses := strings.Repeat, tower(`<g id="a%d">%s</g>`, `<use href="#a%d"/>`)
	entities := func(declarations string) string { return "<!DOCTYPE svg [" + declarations + "]>" + strip("&a12;") }
	var fonts strings.Builder
	for i := range limit.FontSearches + 1 {
		fmt.Fprintf(&fonts, `<text font-family="f%d">x</text>`, i)
	}
	for _, c := range []struct{ name, text, want string }{
		{"gzip", string(gzipped(t, "<svg>")) + string(bytes.Repeat(gzipped(t, repeat(" ", 1<<20)), 200)), "160 MiB of SVG text"},
		{"nesting", strip(repeat("<g>", limit.ElementNesting)), "1000 nested elements"},
		{"elements", strip(repeat("<g/>", limit.Elements)), "1200000 elements"},
		{"attributes", strip("<g" + repeat(` a=""`, 1001) + "/>"), "1000 attributes on one element"},
		{"entities", entities(`<!ENTITY a0 "ha">` + tower(`<!ENTITY a%d "%s">`, "&a%d;")), "16 MiB of entity expansion"},
		{"entity in itself", entities(`<!ENTITY a12 "&a12;">`), "32 nested entities"},
		{"shared uses", strip(`<defs><g id="a0"/></defs>` + uses), "12000000 elements, with references expanded"},
		{"uses that cannot be shared", strip(`<defs><g id="a0" opacity="inherit" class="` + repeat("x", 9999) + `"/></defs>` + uses), "64 MiB of markup"},
		{"markers", strip(`<marker id="a0"/>` + tower(`<marker id="a%d">%s</marker>`, `<line marker-end="url(#a%d)"/>`) + `<line marker-end="url(#a12)"/>`), "references expanded"},
		{"inherited dashes", strip(`<g stroke="red" stroke-dasharray="` + repeat("0 ", 60000) + `">` + repeat("<line/>", 200) + "</g>"), "64 MiB of markup"},
		{"points", strip(`<path d="M0 0` + repeat("t1 1", limit.PathPoints/3+1) + `"/>`), "5000000 points"},
		{"selectors", strip("<style>x" + repeat(" g", 20) + "{a:b}</style>" + repeat("<g>", 60) + repeat("</g>", 60)), "steps in applying styles"},
		{"variables", strip(`<g style="--a0:x;` + tower("--a%d:%s;", "var(--a%d)") + `fill:var(--a12)"/>`), "steps in applying styles"},
		{"texels", strip(headerOnly(t, 8192, 8192) + headerOnly(t, 8192, 8191) + headerOnly(t, 8192, 2)), "pixels in all images and textures"},
		{"characters", strip("<text>" + repeat("x", limit.Characters+1) + "</text>"), "characters of text"},
		{"fonts", strip(fonts.String()), "searches for a font"},
	} {
		t.Run(c.name, func(t *testing.T) {
			_, err := svg.Read(strings.NewReader(c.text), "test.svg", svg.Options{})
			if got := fmt.Sprint(err); !strings.HasPrefix(got, "test.svg:1: over the limit of ") || !strings.Contains(got, c.want) {
				t.Errorf("got %v, want a refusal over %s", err, c.want)
			}
		})
	}
}

func TestLargeFilesLoad(t *testing.T) {
	const count = 200_000
	polygon := read(t, strip(`<polygon points="`+strings.Repeat("1,2 ", count)+`"/>`), svg.Options{}).Scene.Children[0]
	if got := len(polygon.(*scene.Shape).Path.Points); got != count {
		t.Errorf("the polygon has %d points, want %d", got, count)
	}
	deepest := strings.Repeat("<g>", limit.ElementNesting-2) + `<rect width="1" height="1"/>` + strings.Repeat("</g>", limit.ElementNesting-2)
	if got := pixels(t, read(t, strip(deepest), svg.Options{}).Scene); got != "K..." {
		t.Errorf("at the deepest nesting: got %s, want K...", got)
	}
}
