package xmltree

// The cases follow XML 1.0 and Namespaces in XML 1.0.

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
)

func parse(t *testing.T, file string) *Tree {
	t.Helper()
	tree, err := new(Reader).Read(strings.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

// spell writes an element as name[attribute=value](content). One outside SVG's namespace has no name.
func spell(e *Element) string {
	spelt := e.Name
	for _, attr := range e.Attrs {
		spelt += fmt.Sprintf("[%s=%s]", attr.Name, attr.Value)
	}
	spelt += "("
	for i, child := range e.Children {
		spelt += e.TextBefore(i) + spell(child)
	}
	return spelt + e.TextBefore(len(e.Children)) + ")"
}

type treeCases map[string]struct{ file, want string }

func (cases treeCases) run(t *testing.T) {
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			tree := parse(t, c.file)
			if got := spell(tree.Root); got != c.want || tree.Warnings != nil {
				t.Errorf("got %q, want %q; warnings: %v", got, c.want, tree.Warnings)
			}
		})
	}
}

func TestMarkup(t *testing.T) {
	treeCases{
		"both forms of an empty element": {`<svg><g/><g></g></svg>`, "svg(g()g())"},
		"both kinds of quote":            {`<svg a="'" b='"'/>`, `svg[a='][b="]()`},
		"space within tags":              {"<svg\ta\n=\n'1' ></svg\n>", "svg[a=1]()"},
		"> in a value":                   {`<svg a="/>"/>`, "svg[a=/>]()"},
		"names":                          {`<svg _a-1.é="" A=""/>`, "svg[_a-1.é=][A=]()"},
		"text around children":           {`<svg><text>1 <a>2</a> 3</text></svg>`, "svg(text(1 a(2) 3))"},
		"a comment":                      {`<svg><text>1<!-- <g> & -->2</text></svg>`, "svg(text(12))"},
		"an instruction":                 {`<svg><text>1<?app <g> ?>2</text></svg>`, "svg(text(12))"},
		"CDATA":                          {`<svg><style><![CDATA[<g>&amp;]]]></style></svg>`, "svg(style(<g>&amp;]))"},
		"line ends":                      {"<svg><text>1\r\n2\r3\n4</text></svg>", "svg(text(1\n2\n3\n4))"},
		"prolog and epilogue":            {`<?xml version="1.0"?> <!-- a --> <!DOCTYPE svg PUBLIC "a" "b>"> <svg/> <!-- b --> <?c?>`, "svg()"},
	}.run(t)
}

func TestReferences(t *testing.T) {
	treeCases{
		"the five predefined":    {`<svg a="&lt;&gt;&amp;&apos;&quot;"/>`, `svg[a=<>&'"]()`},
		"characters":             {`<svg><text>&#65;&#x42;&#x1F600;&#59;</text></svg>`, "svg(text(AB\U0001F600;))"},
		"expanded only once":     {`<svg a="&amp;lt;"><text>&amp;lt;&#60;g/></text></svg>`, "svg[a=&lt;](text(&lt;<g/>))"},
		"an entity in an entity": {`<!DOCTYPE svg [<!ENTITY a "1&b;"><!ENTITY b "2">]><svg c="&a;3"/>`, "svg[c=123]()"},
		"an entity with markup":  {`<!DOCTYPE svg [<!ENTITY a "<g b='1'/>">]><svg>&a;&a;</svg>`, "svg(g[b=1]()g[b=1]())"},
		"a quote from an entity": {`<!DOCTYPE svg [<!ENTITY a '"'>]><svg b="&a;"/>`, `svg[b="]()`},
		"the first one binds":    {`<!DOCTYPE svg [<!ENTITY a "1"><!ENTITY a "2">]><svg b="&a;"/>`, "svg[b=1]()"},
		"one in a comment":       {`<!DOCTYPE svg [<!-- <!ENTITY a "1"> --><!ENTITY a "2">]><svg b="&a;"/>`, "svg[b=2]()"},
	}.run(t)
}

func TestCharacterReferences(t *testing.T) {
	treeCases{
		"code points, not HTML's table": {`<svg a="&#128;&#x85;"/>`, "svg[a=\u0080\u0085]()"},
		"markup in an entity":           {`<!DOCTYPE svg [<!ENTITY a "&#60;g b=&#34;1&#34;/&#62;">]><svg>&a;</svg>`, "svg(g[b=1]())"},
		"escaped twice":                 {`<!DOCTYPE svg [<!ENTITY a "&#38;#60;&#38;amp;">]><svg><text>&a;</text></svg>`, "svg(text(<&))"},
		"escaped once, as text":         {`<!DOCTYPE svg [<!ENTITY a "A&#38;B &#60; C">]><svg><text>&a;</text></svg>`, "svg(text(A&B < C))"},
	}.run(t)
}

func TestWhiteSpaceInValues(t *testing.T) {
	treeCases{
		"written":        {"<svg a='1\t2\r\n3'/>", "svg[a=1 2 3]()"},
		"as a reference": {"<svg a='1&#10;2\n3'/>", "svg[a=1\n2 3]()"},
		"from an entity": {`<!DOCTYPE svg [<!ENTITY a "1&#10;2">]><svg b="&a;"/>`, "svg[b=1 2]()"},
	}.run(t)
}

func TestDefaultAttributes(t *testing.T) {
	with := func(list, root string) string { return "<!DOCTYPE svg [<!ATTLIST " + list + ">]>" + root }
	treeCases{
		"where left out":  {with(`g a CDATA "1"`, `<svg><g/><g a="2"/><a/></svg>`), "svg(g[a=1]()g[a=2]()a())"},
		"of every form":   {with(`svg a ID #IMPLIED b (x|y) 'y' c CDATA #REQUIRED e CDATA #FIXED "&lt;>"`, `<svg/>`), "svg[b=y][e=<>]()"},
		"the first binds": {with(`svg a CDATA "1" a CDATA "2"`, `<svg/>`), "svg[a=1]()"},
		"a namespace":     {with(`svg xmlns:l CDATA "http://www.w3.org/1999/xlink"`, `<svg l:href="a"/>`), "svg[xlink:href=a]()"},
		"malformed":       {with(`svg a %b; ?`, `<svg/>`), "svg()"},
	}.run(t)
}

func TestARepeatedAttributeGetsAWarning(t *testing.T) {
	many := ""
	for i := range 30 {
		many += fmt.Sprintf(" b%d=''", i)
	}
	for _, others := range []string{"", many} {
		tree := parse(t, "<svg>\n<g a='1'"+others+" a='2'/><g c='' c=''/></svg>")
		if want := []Note{{2, "<g> has the attribute a twice: only one counts"}}; !slices.Equal(tree.Warnings, want) {
			t.Errorf("got %v, want %v", tree.Warnings, want)
		}
	}
}

func TestNamespaces(t *testing.T) {
	const svg, xlink = `"http://www.w3.org/2000/svg"`, `"http://www.w3.org/1999/xlink"`
	treeCases{
		"any prefix for SVG":       {`<s:svg xmlns:s=` + svg + `><s:g/></s:svg>`, "svg(g())"},
		"any prefix for XLink":     {`<svg xmlns:l=` + xlink + ` l:href="a"/>`, "svg[xlink:href=a]()"},
		"xml needs no declaration": {`<svg xml:space="preserve"/>`, "svg[xml:space=preserve]()"},
		"a foreign element":        {`<svg xmlns:o="urn:o"><o:g/></svg>`, "svg(())"},
		"a foreign attribute":      {`<svg xmlns:o="urn:o" xmlns:xlink="urn:o" o:a="1" xlink:href="2"/>`, "svg()"},
		"a binding has a scope":    {`<svg xmlns=` + svg + `><g xmlns="urn:o"><g/></g><g/></svg>`, "svg((())g())"},
	}.run(t)
}

func TestEncodings(t *testing.T) {
	declaring := func(name string) string { return `<?xml version="1.0" encoding="` + name + `"?>` }
	treeCases{
		"UTF-8 by default":      {"<svg a='\xc3\xa9'/>", "svg[a=é]()"},
		"UTF-8 with a mark":     {"\xef\xbb\xbf<svg a='\xc3\xa9'/>", "svg[a=é]()"},
		"UTF-16, little-endian": {"\xff\xfe<\x00s\x00v\x00g\x00 \x00a\x00=\x00'\x00\xac\x20'\x00/\x00>\x00", "svg[a=€]()"},
		"UTF-16, big-endian":    {"\xfe\xff\x00<\x00s\x00v\x00g\x00 \x00a\x00=\x00'\x20\xac\x00'\x00/\x00>", "svg[a=€]()"},
		"ISO-8859-1":            {declaring("ISO-8859-1") + "<svg a='\xe9'/>", "svg[a=é]()"},
		"Shift_JIS":             {declaring("Shift_JIS") + "<svg a='\x82\xa0'/>", "svg[a=あ]()"},
	}.run(t)
}

func TestMalformedFilesAreRefusedAtTheirLine(t *testing.T) {
	for file, want := range map[string]Error{
		"":                        {Line: 1, Cause: "empty"},
		"<svg>\n<g>\n</a></svg>":  {Line: 3, Cause: "</a> does not close <g> of line 2"},
		"<svg><g></G></svg>":      {Line: 1, Cause: "does not close"},
		"<svg>\r<g>\r\n":          {Line: 3, Cause: "<g> of line 2 is not closed"},
		"<svg\na=1/>":             {Line: 2, Cause: "in quotes"},
		"<svg a/>":                {Line: 1, Cause: "expected ="},
		"<svg>\n<!-- a\n</svg>":   {Line: 2, Cause: "no closing -->"},
		"<svg>a & b</svg>":        {Line: 1, Cause: "lone &"},
		"<svg>&undeclared;</svg>": {Line: 1, Cause: "unknown entity"},

		"<!DOCTYPE svg [<!ENTITY a '<g>'>]>\n<svg>&a;</g></svg>": {Line: 2, Cause: "do not pair up"},
		"<!DOCTYPE svg [<!ENTITY a '&a;'>]>\n<svg>&a;</svg>":     {Line: 2, Cause: "nested entities"},
	} {
		_, err := new(Reader).Read(strings.NewReader(file))
		if got, ok := errors.AsType[*Error](err); !ok || got.Line != want.Line || !strings.Contains(got.Cause, want.Cause) {
			t.Errorf("%q: got %v, want %v", file, err, &want)
		}
	}
}

func TestAnExternalEntityIsLeftOutWithAWarning(t *testing.T) {
	tree := parse(t, "<!DOCTYPE svg [<!ENTITY a SYSTEM 'xmltree_test.go'>]>\n<svg><text>1&a;2</text></svg>")
	if got := spell(tree.Root); got != "svg(text(12))" || len(tree.Warnings) != 1 || tree.Warnings[0].Line != 2 {
		t.Errorf("got %.40q, with %v", got, tree.Warnings)
	}
}

func TestOnlyCSSStyleSheetsAreListed(t *testing.T) {
	tree := parse(t, "<?xml-stylesheet type='text/xsl' href='a'?>\n<?xml-stylesheet type='text/css' href='b'?><svg/>")
	if want := []Note{{2, "b"}}; !slices.Equal(tree.StyleSheets, want) {
		t.Errorf("got %v, want %v", tree.StyleSheets, want)
	}
}

func TestElementsKnowTheirPlace(t *testing.T) {
	all := slices.Collect(parse(t, "<svg>\n<g>\n<a/></g>\n\n<use/></svg>").Root.All())
	root, g, a, use := all[0], all[1], all[2], all[3]
	if a.Parent != g || a.Line != 3 || use.Parent != root || use.Index != 1 || use.Line != 5 {
		t.Errorf("a is %+v, and use is %+v", a, use)
	}
	if !g.Contains(g) || !g.Contains(a) || g.Contains(use) || g.Contains(root) {
		t.Error("g should contain itself and a, and no other")
	}
}
