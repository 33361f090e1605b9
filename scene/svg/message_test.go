package svg_test

import (
	"fmt"
	"strings"
	"testing"

	"glview/scene/svg"
)

func TestErrors(t *testing.T) {
	photo := redAndBlue(t)
	texture := func(file []byte) string { return `<texture texid="a" filename="` + dataURL(file) + `"/>` }
	for _, c := range []struct{ text, want string }{
		{" \n", "1: the file is empty"},
		{"hello", "1: not an SVG file: it does not start with an XML tag"},
		{"\n<html/>", "2:6: not an SVG file: it starts with <html>"},
		{"<svg>\n<g>", "2:4: the file is cut short: <g> of line 2 is not closed"},
		{"<svg>\n<g id='a>\n", `2:8: the file is cut short: what starts here has no closing '`},
		{"<svg><g>\n</svg>", "2:7: </svg> does not close <g> of line 1"},
		{"<svg x=1/>", `1:8: expected a value in quotes, found "1"`},
		{"<svg>&nothing;</svg>", "1:7: unknown entity &nothing;"},
		{"<svg>a & b</svg>", "1:9: a lone & must be written &amp;"},
		{"<!DOCTYPE svg [<!ENTITY a '<g>'>]><svg>&a;</g></svg>", "1:43: the tags in an entity do not pair up"},
		{"<?xml version='1.0' encoding='runic'?><svg id='\xe9'/>", `1: unknown encoding "runic"`},
		{string(gzipped(t, strip(""))[:30]), "1: the file is cut short"},
		{strip("\n<colortri points='0 0 1 1' colors=''/>"), `2: <colortri> needs 6 numbers in points, and has "0 0 1 1"`},
		{strip("<colortri points='0 0 1 1 2 2' colors='1 1 1'/>"), "1: <colortri> needs 12 numbers in colors"},
		{strip("<textri texid='b' points='0 0 1 1 2 2' uvs='0 0 0 0 0 0'/>"), `1: no <texture> has the texid "b"`},
		{strip(texture(photo) + "<textri texid='a' points='0 0 1 1 2 2' uvs='0 0 0 -2049 0 0'/>"), "1: the uv (0, -2049) is over the limit of ±2048"},
		{strip("\n<colortri points='0 0 1 1 2 2' ws='1 2'/>"), `2: <colortri> needs 3 numbers in ws, and has "1 2"`},
		{strip("<colortri points='0 0 1 1 2 2' ws='1 -2 3'/>"), "1: <colortri> has a w of -2 in ws: each must be above 0"},
		{strip("<colortri points='0 0 1 1 2 2' ws='0 0 0'/>"), "1: <colortri> has a w of 0 in ws"},
		{strip(strings.Replace(texture(photo), "texid", "wrap='tile' texid", 1)), `1: <texture> has the wrap "tile": want clamp, repeat or mirror`},
		{strip("\n\n<texture texid='a' filename='absent.png'/>"), `3: the texture "absent.png": `},
		{strip(texture([]byte("words"))), "1: the embedded texture: not a PNG, JPEG, GIF or WebP image"},
		{strip(texture(photo[:50])), "1: the embedded texture: corrupt png image"},
	} {
		_, err := svg.Read(strings.NewReader(c.text), "test.svg", svg.Options{})
		if err == nil || !strings.HasPrefix(err.Error(), "test.svg:"+c.want) {
			t.Errorf("%q: got %v, want test.svg:%s", c.text, err, c.want)
		}
	}
}

func TestWarnings(t *testing.T) {
	const square = `<rect width="1" height="1" `
	for body, want := range map[string]string{
		square + `filter="glow(1)"/>`:                                `invalid filter "glow(1)" is ignored`,
		`<text><textPath>a</textPath></text>`:                        "a <textPath> has no path or shape to follow",
		`<g><animate/></g>`:                                          "animation is not played",
		`<script>alert(1)</script>`:                                  "scripts are not run",
		`<foreignObject width="1" height="1"><svg/></foreignObject>`: "in an HTML label, <svg> is not drawn",
		`<blink/>`:                                               "the unknown element <blink> is not drawn",
		square + `fill="reddish"/>`:                              `invalid fill "reddish" is ignored`,
		square + `mask="url(#absent)"/>`:                         `no element has the id "absent"`,
		`<path d="M0 0L1"/>`:                                     "a path is drawn only up to an error in its data",
		`<image href="http://example.invalid/a.png"/>`:           `the image "http://example.invalid/a.png" is not drawn: only local files are read`,
		`<image href="` + dataURL(redAndBlue(t)[:50]) + `"/>`:    "the embedded image is not drawn: corrupt png image",
		`<image href="data:,%3Csvg%3E%3Cscript/%3E%3C/svg%3E"/>`: "in the SVG image: scripts are not run",
	} {
		text, want := strip("\n"+body+"\n"+body), "test.svg:2: "+want
		if got := read(t, text, svg.Options{}).Warnings; len(got) != 1 || !strings.HasPrefix(got[0].String(), want) {
			t.Errorf("%s: got %v, want %s", body, got, want)
		}
		if _, err := svg.Read(strings.NewReader(text), "test.svg", svg.Options{Strict: true}); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("%s, strictly: got %v, want %s", body, err, want)
		}
	}
}

func TestMetadataGivesNoWarning(t *testing.T) {
	read(t, `<svg xmlns="http://www.w3.org/2000/svg" xmlns:i="urn:editor" i:version="1" enable-background="new">
		<title>a</title><metadata><anything/></metadata><i:view><rect fill="?"/></i:view><defs><filter/></defs>
		<switch><foreignObject requiredExtensions="urn:editor"/>
		<g i:fill="?" style="-inkscape-stroke:none;solid-color:#000;marker:none;writing-mode:lr-tb;filter:none"/></switch>
	</svg>`, svg.Options{Strict: true})
}
