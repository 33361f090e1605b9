package label

import (
	"strconv"
	"strings"

	"glview/scene/svg/internal/css"
)

// defaultStyles is what a browser's own style sheet says of each element that is drawn.
var defaultStyles = parseDefaults(map[string]string{
	"span font a br wbr label abbr time data bdi":                                          "",
	"html div section article header footer main nav aside figcaption dt caption tr tbody": "display:block",
	"thead tfoot":       "display:block",
	"table":             "display:table",
	"td":                "display:inline-block; padding:2px",
	"th":                "display:inline-block; padding:2px; font-weight:bold",
	"body":              "display:block; margin:8px",
	"p dl":              "display:block; margin:1em 0",
	"dd":                "display:block; margin-left:40px",
	"blockquote figure": "display:block; margin:1em 40px",
	"center":            "display:block; text-align:-webkit-center",
	"pre":               "display:block; margin:1em 0; white-space:pre; font-family:monospace",
	"h1":                "display:block; font-weight:bold; font-size:2em; margin:.67em 0",
	"h2":                "display:block; font-weight:bold; font-size:1.5em; margin:.83em 0",
	"h3":                "display:block; font-weight:bold; font-size:1.17em; margin:1em 0",
	"h4":                "display:block; font-weight:bold; margin:1.33em 0",
	"h5":                "display:block; font-weight:bold; font-size:.83em; margin:1.67em 0",
	"h6":                "display:block; font-weight:bold; font-size:.67em; margin:2.33em 0",
	"ul":                "display:block; margin:1em 0; padding-left:40px; list-style-type:disc",
	"ol":                "display:block; margin:1em 0; padding-left:40px; list-style-type:decimal",
	"li":                "display:list-item",
	"hr":                "display:flow-root; margin:.5em auto; border:1px solid; border-color:#9a9a9a #eee #eee #9a9a9a",
	"b strong":          "font-weight:bolder",
	"i em cite var dfn": "font-style:italic",
	"u ins":             "text-decoration:underline",
	"s strike del":      "text-decoration:line-through",
	"code tt kbd samp":  "font-family:monospace",
	"small":             "font-size:smaller",
	"big":               "font-size:larger",
	"sub":               "font-size:smaller; vertical-align:sub",
	"sup":               "font-size:smaller; vertical-align:super",
	"mark":              "background-color:yellow; color:black",
	"nobr":              "white-space:nowrap",

	"head title meta link template colgroup col": "display:none",
})

// replaced names the elements that show something other than their children.
const replaced = "img picture video audio canvas iframe object embed input select textarea progress meter"

func parseDefaults(rules map[string]string) map[string][]css.Declaration {
	byName := map[string][]css.Declaration{}
	for names, rule := range rules {
		var declarations []css.Declaration
		for declaration := range strings.SplitSeq(rule, "; ") {
			if name, text, ok := strings.Cut(declaration, ":"); ok {
				declarations = append(declarations, css.Declaration{Name: name, Value: text})
			}
		}
		for name := range strings.FieldsSeq(names) {
			byName[name] = declarations
		}
	}
	return byName
}

// defaultsOf returns the declarations that style sheets override: the browser's, and those that attributes stand for.
func defaultsOf(el *element, listDepth int) []css.Declaration {
	name := el.LocalName()
	all := append([]css.Declaration(nil), defaultStyles[name]...)
	add := func(property, text string) {
		if text != "" {
			all = append(all, css.Declaration{Name: property, Value: text})
		}
	}
	add("lang", el.Attr("lang"))
	add("lang", el.Attr("xml:lang"))
	if align := strings.ToLower(el.Attr("align")); isOneOf(align, "center middle") {
		add("text-align", "-webkit-center")
	} else {
		add("text-align", align)
	}
	if direction := strings.ToLower(el.Attr("dir")); direction != "auto" {
		add("direction", direction)
	}
	if _, hidden := el.Lookup("hidden"); hidden {
		add("display", "none")
	}
	switch {
	case name == "font":
		add("color", legacyColor(el.Attr("color")))
		add("font-family", el.Attr("face"))
		add("font-size", legacyFontSize(el.Attr("size")))
	case name == "a" && el.Attr("href") != "":
		add("color", "light-dark(#00e, #9e9eff)")
		add("text-decoration", "underline")
	case name == "hr" && el.Attr("size") == "1":
		add("border-bottom-width", "0")
	case name == "ol" && listDepth > 0:
		add("margin", "0")
	case name == "ul" && listDepth > 0:
		add("margin", "0")
		add("list-style-type", [...]string{"circle", "square"}[min(listDepth-1, 1)])
	}
	if isList(el) {
		add("list-style-type", listTypes[el.Attr("type")])
	}
	return all
}

var listTypes = map[string]string{
	"1": "decimal", "a": "lower-alpha", "A": "upper-alpha", "i": "lower-roman", "I": "upper-roman",
	"disc": "disc", "circle": "circle", "square": "square",
}

func isList(el *element) bool { return isOneOf(el.LocalName(), "ul ol") }

// legacyColor supplies the # that HTML lets an attribute leave out.
func legacyColor(text string) string {
	if _, err := strconv.ParseUint(text, 16, 24); err == nil && len(text) == len("rrggbb") {
		return "#" + text
	}
	return text
}

// legacyFontSize reads a size from 1 to 7, or with a sign, a step from 3.
func legacyFontSize(text string) string {
	step, err := strconv.ParseInt(text, 10, 16)
	if err != nil {
		return ""
	}
	if text[0] == '+' || text[0] == '-' {
		step += 3
	}
	return [...]string{"x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"}[min(max(step, 1), 7)-1]
}
