package css

import (
	"slices"
	"strings"
	"testing"

	"glview/scene"
	"glview/scene/svg/internal/xmltree"
)

func family(t testing.TB) *xmltree.Element {
	t.Helper()
	tree, err := new(xmltree.Reader).Read(strings.NewReader(`<svg id="root" xml:lang="en-GB">
		<g id="g" class="one two"><rect id="a" data-x="left-top"/><line id="b" class="1:2"/><rect id="c" class="two"/></g>
		<a id="link" href=""><rect id="d" style="fill: attribute /* ; */; stroke: attribute"/></a>
	</svg>`))
	if err != nil {
		t.Fatal(err)
	}
	return tree.Root
}

// sheetOf returns a sheet, and what it asked its host to import or skip.
func sheetOf(text string) (sheet *Sheet, asked []string) {
	sheet = &Sheet{Budget: &Budget{}, Viewport: scene.Point{X: 400, Y: 300}}
	note := func(what string) { asked = append(asked, what) }
	sheet.Add(text, Host{
		Import: note, Skip: note, FontFace: func(d []Declaration) { note(d[0].Value) },
		Supports: func(d Declaration) bool { return d.Value == "yes" },
	})
	return sheet, asked
}

func TestSelectors(t *testing.T) {
	root := family(t)
	for selector, want := range map[string]string{
		"rect": "a c d", "*|line, #d": "b d", ".one.two": "g", `.\31\:2`: "b",
		"svg rect": "a c d", "svg > rect": "", "g>*": "a b c", "#a + *": "b", "#a ~ *": "b c",
		"[data-x]": "a", "[class~=two]": "g c", `[data-x|="left"]`: "a", "[id^=l]": "link", "[id$='t']": "root", "[id*=IN i]": "link",
		"g > :first-child": "a", "rect:last-child": "c d", "rect:only-child": "d", "g :nth-child(odd)": "a c",
		"g :nth-last-child(-n + 2)": "b c", "rect:nth-of-type(2)": "c", "rect:not(.two, #d)": "a", ":is(g, a) > line": "b",
		":root": "root", "a :empty": "d", ":link": "link", "line:lang(en)": "b", "rect:hover, line::before, g": "g",
		":has(line)": "root g", ":has(> line, > #d)": "g link", "rect:has(+ line)": "a", ":has(~ a rect)": "g", "g:not(:has(a))": "g",
		"g:dir(ltr), a:dir(rtl)": "g",
	} {
		sheet, skipped := sheetOf(selector + "{found: yes}")
		var got []string
		for el := range root.All() {
			if slices.Contains(sheet.AppendCascade(nil, el), Declaration{Name: "found", Value: "yes"}) {
				got = append(got, el.Attr("id"))
			}
		}
		if strings.Join(got, " ") != want || skipped != nil {
			t.Errorf("%s matches %v and skips %v; want %s", selector, got, skipped, want)
		}
	}
}

func TestCascadeOrder(t *testing.T) {
	sheet, _ := sheetOf(`<!-- rect { FILL: important ! important } #d { fill: id } a rect { fill: names }
		@media print { rect { fill: print } } @media screen, print { rect { fill: later } } :where(#d) { fill: where } -->`)
	var got []string
	for _, d := range sheet.AppendCascade(nil, family(t).Children[1].Children[0]) {
		if d.Name == "fill" {
			got = append(got, d.Value)
		}
	}
	if want := []string{"where", "later", "names", "id", "attribute", "important"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestHostIsAsked(t *testing.T) {
	_, got := sheetOf(`@charset "x"; @import "a;b.css"; @import url(c.css) print; @import url('d.css');
		@font-face { src: url(data:x;y) } a >> b { x: y }`)
	if want := []string{"a;b.css", "d.css", "url(data:x;y)", "a >> b"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSubstitute(t *testing.T) {
	outer := (*Scope)(nil).Extend(appendDeclarations(nil, "--a: 1; --B: var(--a) 2; --loop: var(--loop)"))
	inner := outer.Extend(appendDeclarations(nil, "--a: 3"))
	for text, want := range map[string]string{
		"var(--a)": "3", "f(var( --B ), var(--a))": "f(1 2, 3)", "var(--b, var(--c, 4, 5))": "4, 5", "var(--b)": "", "var(--loop)": "",
	} {
		if got, ok := new(Budget).Substitute(text, inner); got != want || ok != (want != "") {
			t.Errorf("Substitute(%q) = %q, %v; want %q", text, got, ok, want)
		}
	}
}

func FuzzSheet(f *testing.F) {
	f.Add(`@import url(a); @media screen { g > .two:not(#a, [id^="b" i]) ~ *:nth-child(2n+1) { --a: var(--b, 1); x: var(--a) !important } }`)
	f.Add(`@layer a.b, c; @supports (not (a: b)) or selector(a) { g:has(> a) { a: b; & > a { @media (1px < width) { c: d } } e: f } }`)
	f.Add(`.\31 /* */ { a: "\`)
	root := family(f)
	f.Fuzz(func(t *testing.T, text string) {
		sheet, _ := sheetOf(text)
		for el := range root.All() {
			list := sheet.AppendCascade(nil, el)
			for i, d := range list {
				if i > 0 && list[i-1].Important && !d.Important {
					t.Fatalf("%v outranks an important declaration", d)
				}
				sheet.Substitute(d.Value, (*Scope)(nil).Extend(list))
			}
		}
	})
}

func TestAnAnchorThatLeadsNowhereIsNoLink(t *testing.T) {
	tree, err := new(xmltree.Reader).Read(strings.NewReader(`<svg><a/></svg>`))
	if err != nil {
		t.Fatal(err)
	}
	sheet, _ := sheetOf(":link {found: yes}")
	if got := sheet.AppendCascade(nil, tree.Root.Children[0]); len(got) > 0 {
		t.Errorf("got %v", got)
	}
}
