package svg_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"glview/internal/geom"
	"glview/internal/limit"
	"glview/scene"
	"glview/scene/svg"
)

const (
	xhtml         = ` xmlns="http://www.w3.org/1999/xhtml"`
	extensibility = ` requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"`
)

// page sets Go Mono at the size at which a letter is 10 wide, and reaches 16 up and 4 down.
func page(body string) string {
	return `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="200" font-family="Go Mono" font-size="16.664">` + body + "</svg>"
}

// labelled puts HTML into a div, in a label that is 100 wide and high.
func labelled(style, html string) string {
	return `<foreignObject width="100" height="100" overflow="visible"><div` + xhtml + ` style="` + style + `">` + html + "</div></foreignObject>"
}

// layoutOf spells each run of text as "left-right@baseline", to the nearest 5 across, and each rectangle as "[x y x y]".
// The text must be of letters that stand on the baseline and fill their cells, as H does.
func layoutOf(s *scene.Scene) string {
	var all []string
	for _, node := range leaves(s.Children) {
		points := node.(*scene.Shape).Path.Points
		ink := geom.BoxAround(points...)
		if len(points) == 4 {
			all = append(all, fmt.Sprint([]float64{ink.Min.X, ink.Min.Y, ink.Max.X, ink.Max.Y}))
		} else {
			all = append(all, fmt.Sprintf("%d-%d@%g", 5*int(math.Round(ink.Min.X/5)), 5*int(math.Round(ink.Max.X/5)), math.Round(ink.Max.Y)))
		}
	}
	return strings.Join(all, " ")
}

func TestLabelLayout(t *testing.T) {
	const (
		red     = "background:red;"
		drawIO  = "display:flex;align-items:unsafe center;justify-content:unsafe center;height:0;padding-top:50px;"
		mermaid = "line-height:30px;text-align:center;max-width:60px;"
	)
	nested := func(style, text string) string {
		return `<div style="font-size:0;text-align:center;` + style + `"><div style="display:inline-block;font-size:16.664px">` + text + "</div></div>"
	}
	for _, c := range []struct{ name, style, html, want string }{
		{"collapsed spaces", "", "\n H  <span> H</span> ", "0-10@16 20-30@16"},
		{"a line that just fits", "", "HHHH HHHHH H", "0-100@16 0-10@36"},
		{"no-break space", "", "HHHH HHH&#160;HH", "0-40@16 0-60@36"},
		{"hyphen", "", "HHHHH-HHHHH", "0-60@16 0-50@36"},
		{"before digits", "", "HHHHHH-1HHHH", "0-70@16 0-50@36"},
		{"not after a slash", "", "HHHHHH/HHHHH", "0-120@18"}, // which dips below the baseline
		{"a word across elements", "", "HHHH HHH<span>HHH</span>", "0-40@16 0-30@36 30-60@36"},
		{"line breaks", "", "H <br/> <br/>HH<br/>", "0-10@16 0-20@56"},
		{"centred without the last space", "text-align:center", "HHHHHH HHHH", "20-80@16 30-70@36"},
		{"centred with it", "text-align:center;white-space:break-spaces", "HHHHHH HHHH", "15-75@16 30-70@36"},
		{"right", "text-align:right", "HH", "80-100@16"},
		{"right to left", "direction:rtl", "HH", "80-100@16"},
		{"overflow goes right", "text-align:center;white-space:nowrap", "HHHHHH HHHHH", "0-120@16"},
		{"pre", "white-space:pre", " H\nH  H", "10-20@16 0-40@36"},
		{"pre-line", "white-space:pre-line", " H\n H  H", "0-10@16 0-30@36"},
		{"long word", "word-wrap:break-word", "H HHHHHHHHHHHH", "0-10@16 0-100@36 0-20@56"},
		{"break-all", "word-break:break-all", "H HHHHHHHHHHHH", "0-100@16 0-40@36"},
		{"line height", "line-height:30px", "H<br/>H", "0-10@21 0-10@51"},
		{"line height in font", "font:16.664px/40px Go Mono", "H", "0-10@26"},
		{"a larger font", "", `H<span style="font-size:2em">H</span>`, "0-10@31 10-30@31"},
		{"raised", "", `H<span style="vertical-align:7px">H</span>`, "0-10@23 10-20@16"},
		{"box model", red + "margin:1px 2px 3px 10px;padding:5px 10px;width:50%", "H", "[10 1 80 31] 20-30@22"},
		{"border box", red + "box-sizing:border-box;padding:10px;width:60px;height:50px;margin:auto", "", "[20 0 80 50]"},
		{"margins collapse", "margin-top:5px", `<p style="margin:10px 0">H</p><p style="margin:15px 0"/><p style="margin:8px 0">H</p>`, "0-10@26 0-10@61"},
		{"padding parts margins", "margin-top:5px;padding-top:1px", `<p style="margin:10px 0">H</p>`, "0-10@32"},
		{"blocks among text", "", "H<div>HH</div>HHH", "0-10@16 0-20@36 0-30@56"},
		{"inline background", "", `HHHHH <span style="` + red + `padding:0 10px">HH HH</span>`, "[60 0 90 20] 0-50@16 70-90@16 [0 20 30 40] 0-20@36"},
		{"shrink to fit", red + "display:inline-block", "HH<br/>HHH", "[0 0 30 40] 0-20@16 0-30@36"},
		{"list", "", `<ol start="9" style="margin:0"><li>H</li><li>H</li></ol>`, "40-50@16 10-25@16 40-50@36 0-25@36"},
		{"empty item", "", `<ul style="margin:0"><li/><li style="list-style:none">H</li></ul>`, "15-20@12 40-50@36"},
		{"center", "", `<center><div style="` + red + `width:20px;height:5px"/></center>`, "[40 0 60 5]"},
		{"hidden", "", `<b hidden="">H</b><span style="visibility:hidden">H</span>H`, "10-20@16"},
		{"Mermaid's cell", red + mermaid + "display:table-cell;white-space:nowrap", `<span><p style="margin:0">H H</p></span>`, "[0 0 30 30] 0-30@21"},
		{"Mermaid's table", mermaid + "display:table;width:60px", "HHHHHHHH HH", "0-80@21 30-50@51"},
		{"a cell's middle", "display:table;width:100%;height:100%", `<div style="display:table-cell;vertical-align:middle">H</div>`, "0-10@56"},
		{"draw.io's point", drawIO + "width:0;margin-left:50px", nested("white-space:nowrap", "HH H"), "30-70@56"},
		{"draw.io's box", drawIO + "width:60px;margin-left:20px", nested("", "HHHH HH"), "30-70@46 40-60@66"},
		{"draw.io's clipped box", drawIO + "width:60px", nested("max-height:20px;overflow:hidden", "HHHH HH"), "10-50@56 20-40@76"},
		{"flex end", "display:flex;height:100%;align-items:flex-end;justify-content:flex-end", "H", "90-100@96"},
		{"flex column", "display:flex;flex-direction:column;height:100%;justify-content:center", "H", "0-10@56"},
	} {
		doc := read(t, page(labelled(c.style, c.html)), svg.Options{Strict: true})
		if got := layoutOf(doc.Scene); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

// Each label must give the outlines and paints of its SVG text.
func TestLabelStyles(t *testing.T) {
	const sheet = `<style>g.node{text-align:right;color:blue;fill:red;stroke:red;--gap:10px} .node p{margin:0 var(--gap)} rect, text{opacity:1}</style>`
	for html, text := range map[string]string{
		labelled("", "<b>H</b>"):                                       `font-weight="bold">H`,
		labelled("", "<em>H</em>"):                                     `font-style="italic">H`,
		labelled("", "<u><span>H</span></u>"):                          `text-decoration="underline">H`,
		labelled("", `<u><font color="red">H</font></u>`):              `text-decoration="underline"><tspan fill="red">H</tspan>`,
		labelled("", `<font color="00ff00">H</font>`):                  `fill="lime">H`,
		labelled("text-transform:uppercase;opacity:.5", "h"):           `opacity=".5">H`,
		labelled("color-scheme:dark;color:light-dark(red,blue)", "H"):  `fill="blue">H`,
		labelled("", `<style>i{font-style:normal}</style><i>H</i>`):    `>H`,
		sheet + `<g class="node">` + labelled("", "<p>H</p>") + "</g>": `fill="blue" dx="80">H`,
	} {
		got, want := read(t, page(html), svg.Options{Strict: true}), read(t, page(`<text y="16" `+text+"</text>"), svg.Options{})
		size := want.Scene.Size()
		if off, at := worstSquare(onWhite(render(t, got.Scene, size)), onWhite(render(t, want.Scene, size))); off > 0 {
			t.Errorf("%s: off by %d at %v", html, off, at)
		}
	}
}

func TestLabelEffects(t *testing.T) {
	block := func(attributes, style string) string {
		return `<foreignObject width="2" height="1" ` + attributes + `><div` + xhtml + ` style="height:1px;width:3px;background:red;` + style + `"/></foreignObject>`
	}
	for body, want := range map[string]string{
		block(``, ""):                                             "RR..",
		block(`x="1" overflow="visible"`, ""):                     ".RRR",
		block(`transform="translate(2)" opacity=".5"`, ""):        "..rr",
		block(`clip-path="inset(0 50% 0 0)"`, ""):                 "R...",
		block(`style="padding-left:1px;background:blue"`, ""):     "BR..",
		block(`filter="brightness(0)"`, ""):                       "KK..",
		block(`overflow="visible"`, "border-left:1px solid blue"): "BRRR",
		block(`mask="url(#m)"`, "") + `<mask id="m"><rect x="1" width="3" height="1" fill="#fff"/></mask>`:   ".R..",
		`<defs>` + block(`id="a"`, "background:currentColor") + `</defs><use href="#a" x="2" color="blue"/>`: "..BB",
	} {
		if got := pixels(t, read(t, strip(body), svg.Options{Strict: true}).Scene); got != want {
			t.Errorf("%s: got %s, want %s", body, got, want)
		}
	}
}

func TestLabelWarnings(t *testing.T) {
	for html, want := range map[string]string{
		`<img src="a.png"/>`:                                          "<img> is not drawn",
		`<table><tr><td>H</td></tr></table>`:                          "a table is drawn as rows of text",
		`<math xmlns="http://www.w3.org/1998/Math/MathML"/>`:          "MathML",
		`<p xmlns="http://www.w3.org/2000/svg"/>`:                     "not in XHTML's namespace",
		`<marquee>H</marquee>`:                                        "<marquee> is drawn as plain text",
		`<p style="float:left"/>`:                                     `float "left" is not supported`,
		`<p style="position:absolute"/>`:                              `position "absolute"`,
		`<p style="text-shadow:1px 1px red"/>`:                        "text-shadow",
		`<p style="display:grid"/>`:                                   `display "grid"`,
		`<p style="background:url(a.png) red"/>`:                      "background",
		`<p style="background:red;border-radius:2px"/>`:               "border-radius",
		`<p style="border:dashed"/>`:                                  "drawn as a solid line",
		`<style>b,i::before{content:"x"}</style><i/>`:                 `content "\"x\"" is not supported`,
		`<style>i:after{content:""}b:before{content:"x"}</style><i/>`: "",
		`<p style="display:flex"><b/><b/></p>`:                        "several flex items",

		`<p style="float:left;float:none;border-radius:2px;fill:red;orphans:2;text-indent:0px;-webkit-text-stroke-width:0px"/>`: "",
		`<img style="display:none;float:left"/>`: "",
	} {
		got := read(t, page(labelled("", html)), svg.Options{}).Warnings
		if want == "" && len(got) > 0 || want != "" && (len(got) != 1 || !strings.Contains(got[0].String(), want)) {
			t.Errorf("%s: got %v, want %q", html, got, want)
		}
	}
}

func TestAnXHTMLStyleSheetAppliesOutsideALabel(t *testing.T) {
	const sheet = `<style xmlns="http://www.w3.org/1999/xhtml">rect{fill:red}</style>`
	if got := pixels(t, read(t, strip(sheet+`<rect width="1" height="1"/>`), svg.Options{Strict: true}).Scene); got != "R..." {
		t.Errorf("got %s, want R...", got)
	}
}

func TestAPatternedBorderOnTheForeignObjectWarns(t *testing.T) {
	got := read(t, strip(`<foreignObject width="4" height="1" style="border:dashed"/>`), svg.Options{}).Warnings
	if len(got) != 1 || !strings.Contains(got[0].Message, "drawn as a solid line") {
		t.Errorf("got %v", got)
	}
}

func TestLabelOrFallback(t *testing.T) {
	const text, table = `<text y="90">HHH</text>`, `<table><tr><td style="padding:0">H</td></tr></table>`
	notice := `<switch><g` + extensibility + `/><text y="190">HHHH</text></switch>`
	image := `<image width="2" height="1" href="data:,%3Csvg width='2' height='1'%3E%3Crect width='2' height='1'/%3E%3C/svg%3E"/>`
	for _, c := range []struct {
		html, fallback, want string
		warnings             int
	}{
		{"H", text, "0-10@16", 0},
		{"H", image, "0-10@16", 0},
		{table, text, "0-10@16", 1},
		{table, image, "[0 0 2 1]", 1},
		{"<img/>", text, "0-30@90", 1},
	} {
		label := strings.Replace(labelled("", c.html), ">", extensibility+">", 1)
		doc := read(t, page("<switch>"+label+c.fallback+"</switch>"+notice), svg.Options{})
		if got := layoutOf(doc.Scene); got != c.want || len(doc.Warnings) != c.warnings {
			t.Errorf("%s or %s: got %s and %v, want %s", c.html, c.fallback, got, doc.Warnings, c.want)
		}
	}
	if got := layoutOf(read(t, page(notice), svg.Options{}).Scene); got != "0-40@190" {
		t.Errorf("with no foreignObject: got %s, want the notice", got)
	}
}

func TestLabelLimits(t *testing.T) {
	nest := func(tag string, depth int, inside string) string {
		return strings.Repeat("<"+tag+">", depth) + inside + strings.Repeat("</span>", depth)
	}
	// Shrinking to fit would take exponential time if each level measured those below it anew.
	deep := read(t, page(labelled("", nest(`span style="display:inline-block"`, 900, "H"))), svg.Options{Strict: true})
	if got := layoutOf(deep.Scene); got != "0-10@16" {
		t.Errorf("deep within inline blocks: got %s", got)
	}
	huge := read(t, page(labelled("", nest(`span style="display:block;width:1e30%;text-align:center"`, 50, "H"))), svg.Options{})
	render(t, huge.Scene, huge.Scene.Size())

	for name, html := range map[string]string{
		"characters": strings.Repeat("H", limit.Characters+1),
		"frames":     nest(`span style="background:red"`, 500, strings.Repeat("<br/>", 500)),
	} {
		_, err := svg.Read(strings.NewReader(page(labelled("", html))), "test.svg", svg.Options{})
		if !strings.Contains(fmt.Sprint(err), "characters of text") {
			t.Errorf("%s: got %v, want a refusal", name, err)
		}
	}
}
