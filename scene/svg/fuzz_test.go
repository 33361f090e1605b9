package svg_test

import (
	"math"
	"regexp"
	"strings"
	"testing"

	"glview/scene"
	"glview/scene/svg"
)

func FuzzRead(f *testing.F) {
	for _, c := range drawings(f) {
		f.Add(strip(c.body), false)
	}
	f.Add(strip(`<polygon points="0 0 1 1 1 0" stroke="f00"/><rect width="0" height="0"/><line x2="1" stroke="red"/>`), true)
	f.Add(`<?xml version="1.0" encoding="latin1"?><!DOCTYPE svg [<!ENTITY a "<g/>">]><s:svg xmlns:s="x" viewBox="0 0 1 1">&a;<![CDATA[]]></s:svg>`, false)
	f.Add(strip(`<text x="1 2" rotate="5" textLength="9" style="font:bold 1em/2 Go;fill:oklch(.5 .1 9)">a (<tspan dy="1" text-decoration="underline">ב</tspan></text>`), false)
	f.Add(strip("<g clip='rect(\n)' fill='\n?\n?'/>"), false) // values with line breaks, in warnings
	located := regexp.MustCompile(`^test\.svg:\d+(:\d+)?: .+$`)
	f.Fuzz(func(t *testing.T, text string, course bool) {
		doc, err := svg.Read(strings.NewReader(text), "test.svg", svg.Options{Course: course, NoFiles: true})
		if err != nil {
			if !located.MatchString(err.Error()) {
				t.Fatalf("the error %q is not one line with a place", err)
			}
			return
		}
		for _, w := range doc.Warnings {
			if !located.MatchString(w.String()) {
				t.Fatalf("the warning %q is not one line with a place", w)
			}
		}
		if s := doc.Scene; !(s.Width > 0 && s.Height > 0) || math.IsInf(s.Width+s.Height, 0) {
			t.Fatalf("the canvas is %g×%g", s.Width, s.Height)
		}
		checkNodes(t, doc.Scene.Children, map[scene.Node]bool{})
	})
}

// checkNodes fails unless every node is complete and says where it came from.
func checkNodes(t *testing.T, nodes []scene.Node, seen map[scene.Node]bool) {
	t.Helper()
	for _, node := range nodes {
		if node == nil || seen[node] {
			continue
		}
		seen[node] = true
		var source scene.Source
		var complete bool
		switch n := node.(type) {
		case *scene.Group:
			source, complete = n.Source, len(n.Children) > 0
			checkNodes(t, append([]scene.Node{n.Clip, n.Mask}, n.Children...), seen)
		case *scene.Shape:
			source, complete = n.Source, n.Paint != nil && n.Path.Verbs[0] == scene.MoveTo
		case *scene.Image:
			source, complete = n.Source, n.Texture != nil
		case *scene.Triangle:
			source, complete = n.Source, (n.Texture != nil) == (n.Element == "textri")
		case *scene.Hairline:
			source, complete = n.Source, len(n.Points) > 1
		case *scene.Dot:
			source, complete = n.Source, n.Color.A > 0
		}
		if !complete || source.Element == "" || source.Line < 1 {
			t.Fatalf("incomplete node %+v", node)
		}
	}
}
