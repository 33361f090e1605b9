package svg_test

import (
	"encoding/binary"
	"math/rand/v2"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goitalic"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"

	"glview/scene"
	"glview/scene/svg"
	"glview/scene/svg/internal/fontfile"
)

func fontFaceRule(family, descriptors string) string {
	return "<style>@font-face{font-family:" + family + ";" + descriptors + "}</style>"
}

func TestFontFace(t *testing.T) {
	src := func(file []byte) string { return "src:url(" + dataURL(file) + ");" }
	family := fontFaceRule("A", src(goregular.TTF)) + fontFaceRule("A", src(gobold.TTF)+"font-weight:600 800") +
		fontFaceRule("'a'", src(goitalic.TTF)+"font-style:italic") + fontFaceRule("A", src(gomono.TTF)+"font-stretch:75%")
	in := func(family, attributes string) string {
		return `<text font-family="` + family + `" ` + attributes + `>ab</text>`
	}
	expectAlike(t, svg.Options{NoFiles: true}, map[string]string{
		family + in("A", ""):                         in("Go", ""),
		family + in("A", `font-weight="500"`):        in("Go", ""),
		family + in("A", `font-weight="900"`):        in("Go Bold", ""),
		family + in("A", `font-style="oblique"`):     in("Go Italic", ""),
		family + in("A", `font-stretch="condensed"`): in("Go Mono", ""),

		fontFaceRule("Go", src(gomono.TTF)) + in("Go", ""):                     in("Go Mono", ""),
		fontFaceRule("A", src(gomono.TTF)+"size-adjust:50%") + in("A", ""):     in("Go Mono", `font-size="1024"`),
		fontFaceRule("A", "src:url(https://example.invalid/a)") + in("Go", ""): in("Go", ""),

		fontFaceRule("A", "src:url(https://example.invalid/a),url(data:,x),local('Go Bold')") + in("A", ""): in("Go Bold", ""),
		fontFaceRule("A", "src:local(Go-BoldItalicMT)") + in("A", ""):                                       in("Go Bold Italic", ""),
		fontFaceRule("A", src(gobold.TTF)+"unicode-range:U+3?,u+62-63") + in("A, Go", ""):                   `<text font-family="Go">a<tspan font-weight="bold">b</tspan></text>`,
	})
}

func TestFontFaceFromAFile(t *testing.T) {
	folder := folderWith(t, map[string]string{
		"css/a.css": "@font-face{font-family:A;src:url(a.ttf)} @font-face{font-family:B;src:url(b.ttf)}", "css/a.ttf": string(gobold.TTF),
	})
	load := func(body string, o svg.Options) *svg.Document {
		doc, err := svg.Read(strings.NewReader(strip(body+`<text font-family="A, Go">a</text>`)), filepath.Join(folder, "a.svg"), o)
		if err != nil {
			t.Fatal(err)
		}
		return doc
	}
	doc := load(`<style>@import "css/a.css";</style>`, svg.Options{Strict: true})
	if want := []string{filepath.Join(folder, "css", "a.css"), filepath.Join(folder, "css", "a.ttf")}; !reflect.DeepEqual(doc.Files, want) {
		t.Errorf("read %v, want %v", doc.Files, want)
	}
	for src, want := range map[string]string{
		"url(css/a.ttf)":                          "reading other files is turned off",
		"url(https://example.invalid/a.woff2)":    "only local files are read",
		"url(" + dataURL(gobold.TTF[:9000]) + ")": "the font is damaged",
		"url(data:,words)":                        "not a TrueType",
		"url(a.eot) format('embedded-opentype')":  "no source in",
	} {
		doc := load(fontFaceRule("A", "src:"+src), svg.Options{NoFiles: true})
		if len(doc.Warnings) != 1 || !strings.Contains(doc.Warnings[0].Message, want) || doc.Files != nil || len(doc.Scene.Children) != 1 {
			t.Errorf("%.40s: got %v and the files %v, want %s", src, doc.Warnings, doc.Files, want)
		}
	}
}

func words(numbers ...int) []byte {
	var data []byte
	for _, n := range numbers {
		data = binary.BigEndian.AppendUint16(data, uint16(n))
	}
	return data
}

func tag(letters string) (high, low int) {
	return int(letters[0])<<8 | int(letters[1]), int(letters[2])<<8 | int(letters[3])
}

// monoWith declares the family A as Go Mono with more tables.
func monoWith(t *testing.T, more fontfile.Tables) string {
	t.Helper()
	tables, err := fontfile.Unpack(gomono.TTF)
	if err != nil {
		t.Fatal(err)
	}
	for name, table := range more {
		tables[name] = table
	}
	return fontFaceRule("A", "src:url("+dataURL(tables.Pack())+")")
}

func monoGlyph(t *testing.T, letter rune) int {
	t.Helper()
	f, err := sfnt.Parse(gomono.TTF)
	if err != nil {
		t.Fatal(err)
	}
	glyph, _ := f.GlyphIndex(nil, letter)
	return int(glyph)
}

func TestFontFeatures(t *testing.T) {
	// withFeature gives the font one feature, which turns a into b.
	withFeature := func(name string) string {
		scriptHigh, scriptLow := tag("DFLT")
		high, low := tag(name)
		return monoWith(t, fontfile.Tables{"GSUB": words(
			1, 0, 10, 30, 44, // the header
			1, scriptHigh, scriptLow, 8, 4, 0, 0, 0xffff, 1, 0, // the scripts
			1, high, low, 8, 0, 1, 0, // the features
			1, 4, 1, 0, 1, 8, 1, 6, 1, 1, 1, monoGlyph(t, 'a'), // the lookups
		)})
	}
	in := func(feature, style string) string {
		return withFeature(feature) + `<text font-family="A" style="` + style + `">a</text>`
	}
	const a, b = "<text>a</text>", "<text>b</text>"
	expectAlike(t, svg.Options{}, map[string]string{
		in("ss01", ""): a,
		in("ss01", "font-feature-settings:'kern' off, 'ss01'"):               b,
		in("smcp", "font-variant:small-caps"):                                b,
		in("smcp", "font-variant:small-caps;font-feature-settings:'smcp' 0"): a,
		in("onum", "font-variant-numeric:tabular-nums oldstyle-nums"):        b,
		in("onum", "font-variant-numeric:oldstyle-nums;font:2048px A"):       a,
		in("liga", ""): b,
		in("liga", "font-variant-ligatures:none"):                                  a,
		in("liga", "letter-spacing:1px"):                                           a,
		in("liga", "letter-spacing:1px;font-feature-settings:&quot;liga&quot; on"): b,
	})
}

func TestVariableFont(t *testing.T) {
	// withAxis gives the font one axis. From its default to its greatest value, every advance grows by 1000.
	withAxis := func(name string, least, usual, greatest int) string {
		high, low := tag(name)
		return monoWith(t, fontfile.Tables{
			"fvar": words(1, 0, 16, 2, 1, 20, 0, 8, high, low, least, 0, usual, 0, greatest, 0, 0, 256),
			"HVAR": words(
				1, 0, 0, 26, 0, 20, 0, 0, 0, 0, // the header
				0x0010, 1, 0, // every glyph takes the first delta
				1, 0, 12, 1, 0, 22, 1, 1, 0, 1<<14, 1<<14, 1, 1, 1, 0, 1000, // the deltas
			),
		})
	}
	weight, width, optical := withAxis("wght", 100, 400, 800), withAxis("wdth", 50, 100, 200), withAxis("opsz", 8, 1024, 3072)
	ink := measure(t, gomono.TTF, 'H').ink
	for _, c := range []struct {
		font, style string
		growth      float64
	}{
		{weight, "", 0},
		{weight, "font-weight:700", 750},
		{weight, "font-weight:700;font-variation-settings:'wght' 500", 250},
		{strings.Replace(weight, "src:", "font-weight:100 600;src:", 1), "font-weight:900", 500},
		{width, "font-stretch:expanded", 250},
		{optical, "", 500},
		{optical, "font-optical-sizing:none", 0},
		{withAxis("XTRA", 0, 0, 10), "font-variation-settings:'XTRA' 99", 1000},
	} {
		t.Run(c.style, func(t *testing.T) {
			expectLetters(t, c.font+`<text font-family="A" style="`+c.style+`">HH</text>`, ink, scene.Identity(), scene.Translate(advance+c.growth, 0))
		})
	}
}

func TestColorGlyphs(t *testing.T) {
	letter, block := monoGlyph(t, 'a'), monoGlyph(t, '█')
	redAndGreen := words(0, 2, 1, 2, 0, 14, 0, 0x0000, 0xffff, 0x00ff, 0x00ff)
	version1 := func(paint ...int) fontfile.Tables {
		header := words(1, 0, 0, 0, 0, 0, 0, 0, 34, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, letter, 0, 10)
		return fontfile.Tables{"CPAL": redAndGreen, "COLR": append(header, words(paint...)...)}
	}
	picture := `<svg><rect id="glyph0"/><rect id="glyph` + strconv.Itoa(letter) + `" y="-2048" width="999" height="2048" fill="lime"/></svg>`
	for name, c := range map[string]struct {
		tables fontfile.Tables
		want   string
	}{
		"layers":     {fontfile.Tables{"CPAL": redAndGreen, "COLR": words(0, 1, 0, 14, 0, 20, 2, letter, 0, 2, block, 1, block, 0)}, "R"},
		"foreground": {fontfile.Tables{"CPAL": redAndGreen, "COLR": words(0, 1, 0, 14, 0, 20, 1, letter, 0, 1, block, 0xffff)}, "B"},
		"paint":      {version1(10<<8, 6, block, 2<<8, 1<<8|0x20, 0), "g"},
		"moved away": {version1(14<<8, 8, 9000, 0, 10<<8, 6, block, 2<<8, 1<<8|0x40, 0), "."},
		"SVG":        {fontfile.Tables{"SVG ": append(words(0, 0, 10, 0, 0, 1, letter, letter, 0, 14, 0, len(picture)), picture...)}, "G"},
	} {
		doc := read(t, strip(monoWith(t, c.tables)+`<text x="-2" y="5" font-family="A" font-size="20" fill="blue">a</text>`), svg.Options{Strict: true})
		if got := pixels(t, doc.Scene); got != strings.Repeat(c.want, 4) {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
	cycle := monoWith(t, version1(11<<8|letter>>8, letter<<8))
	if got := read(t, strip(cycle+`<text font-family="A">a</text>`), svg.Options{}).Warnings; len(got) != 1 || !strings.Contains(got[0].Message, "limit") {
		t.Errorf("a glyph that is made of itself gives %v", got)
	}
}

func TestDamagedFontsDoNotPanic(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 60 {
		tables, _ := fontfile.Unpack(slices.Clone(gomono.TTF))
		for _, name := range []string{"cmap", "head", "hhea", "maxp", "loca", "glyf", "OS/2"} {
			if random.IntN(2) == 0 {
				tables[name][random.IntN(min(len(tables[name]), 400))] = byte(random.Uint32())
			}
		}
		rule := fontFaceRule("A", "src:url("+dataURL(tables.Pack())+")")
		read(t, strip(rule+`<text font-family="A, Go" font-weight="bold">!"# a</text>`), svg.Options{})
	}
}
