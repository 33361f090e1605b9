package drawlist_test

import (
	"image/color"
	"testing"

	"glview/scene"
)

func TestClipsAndMasksCutTheirGroup(t *testing.T) {
	black, white := scene.Color{A: 255}, scene.Color{R: 255, G: 255, B: 255, A: 255}
	everything := []scene.Node{filled(black, -99, -99, 99, 99)}
	wedge := &scene.Shape{Path: polyline(0, 0, 60, 0, 0, 30), Paint: black}
	inWedge := func(x, y float64) bool { return x+2*y < 60 }
	clippedToWedge := []scene.Node{&scene.Group{Children: everything, Clip: wedge}}
	clippedToBox := []scene.Node{&scene.Group{Children: everything, Clip: filled(black, 0, 0, 30, 30)}}
	twoShapes := &scene.Group{Children: []scene.Node{wedge, filled(black, 10, 10, 20, 50)}}
	for name, c := range map[string]struct {
		group scene.Group
		want  region
	}{
		"a rectangle":              {scene.Group{Children: everything, Clip: filled(black, 10, 20, 30, 50)}, box(10, 20, 30, 50)},
		"any shape":                {scene.Group{Children: everything, Clip: wedge}, inWedge},
		"two shapes unite":         {scene.Group{Children: everything, Clip: twoShapes}, union(inWedge, box(10, 10, 20, 50))},
		"no shape hides all":       {scene.Group{Children: everything, Clip: &scene.Group{}}, union()},
		"nested shapes intersect":  {scene.Group{Children: clippedToWedge, Clip: filled(black, 10, 10, 64, 64)}, intersection(inWedge, box(10, 10, 64, 64))},
		"nested boxes intersect":   {scene.Group{Children: clippedToBox, Clip: filled(black, 10, 10, 64, 64)}, box(10, 10, 30, 30)},
		"the transform applies":    {scene.Group{Children: everything, Clip: filled(black, 5, 5, 10, 10), Transform: scene.Scale(2, 3)}, box(10, 15, 20, 30)},
		"a clip ends with its own": {scene.Group{Children: append(clippedToBox, filled(black, 40, 40, 50, 50))}, union(box(0, 0, 30, 30), box(40, 40, 50, 50))},
		"a white mask shows":       {scene.Group{Children: everything, Mask: filled(white, 10, 20, 30, 50)}, box(10, 20, 30, 50)},
		"a black mask hides":       {scene.Group{Children: everything, Mask: wedge}, union()},
		"a clip and a mask":        {scene.Group{Children: everything, Clip: wedge, Mask: filled(white, 10, 10, 64, 64)}, intersection(inWedge, box(10, 10, 64, 64))},
	} {
		t.Run(name, func(t *testing.T) { expectRegion(t, &c.group, c.want) })
	}
}

func TestGroupsAreCompositedAsOne(t *testing.T) {
	red, green := filled(scene.Color{R: 255, A: 255}, 0, 0, 9, 9), filled(scene.Color{G: 255, A: 255}, 0, 0, 9, 9)
	screened := &scene.Group{Blend: scene.BlendScreen, Children: []scene.Node{green}}
	for name, c := range map[string]struct {
		group scene.Group
		want  color.RGBA
	}{
		"opacity of one child":               {scene.Group{Transparency: 0.6, Children: []scene.Node{green}}, color.RGBA{0, 102, 153, 255}},
		"a child hides the one before":       {scene.Group{Transparency: 0.6, Children: []scene.Node{red, green}}, color.RGBA{0, 102, 153, 255}},
		"a plain group lets a blend through": {scene.Group{Children: []scene.Node{screened}}, color.RGBA{0, 255, 255, 255}},
		"an isolated one does not":           {scene.Group{Isolate: true, Children: []scene.Node{screened}}, color.RGBA{0, 255, 0, 255}},
	} {
		t.Run(name, func(t *testing.T) {
			if got := pictureOf(t, filled(scene.Color{B: 255, A: 255}, 0, 0, 9, 9), &c.group).RGBAAt(4, 4); got != c.want {
				t.Errorf("on blue it gives %v, want %v", got, c.want)
			}
		})
	}
}
