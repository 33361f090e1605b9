package drawlist

import (
	"fmt"
	"image"
	"slices"
	"testing"

	"glview/internal/crew"
	"glview/internal/testenv/scenetest"
	"glview/scene"
)

func withCrew(size int) *Builder {
	b := &Builder{Crew: new(crew.Crew)}
	b.Crew.Resize(size)
	return b
}

func TestPartsJoinToTheListOfOneWalk(t *testing.T) {
	var all []scene.Node
	for _, s := range scenetest.Examples(t) {
		all = append(all, &scene.Group{Children: s.Children, Transform: scene.Scale(100/s.Width, 100/s.Width)})
	}
	tooLarge := &scene.Group{Children: slices.Repeat([]scene.Node{square(1, 2)}, mostVisits+1)}
	shared := withCrew(3)
	for name, s := range map[string]*scene.Scene{
		"examples":          sceneOf(all...),
		"examples as parts": sceneOf(slices.Concat(all, all, all)...),
		"in a layer":        sceneOf(&scene.Group{Children: slices.Concat(all, all), Transparency: 0.5, Mask: all[0]}),
		"a part gives up":   sceneOf(slices.Concat(all, []scene.Node{tooLarge}, all)...),
	} {
		want, err := new(Builder).Build(s, image.Pt(90, 90), scene.Options{})
		if err != nil {
			t.Fatal(err)
		}
		got, err := shared.Build(s, image.Pt(90, 90), scene.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(got.Ops, want.Ops) || !slices.Equal(got.Edges, want.Edges) || !slices.Equal(got.Triangles, want.Triangles) ||
			!slices.Equal(got.Perspectives, want.Perspectives) || !slices.Equal(got.Gradients, want.Gradients) ||
			!slices.Equal(got.Stops, want.Stops) || !slices.Equal(got.Textures, want.Textures) {
			t.Errorf("%s: the lists differ", name)
		}
	}
	if len(shared.parts.builders) == 0 {
		t.Error("nothing was traced in parts")
	}
}

func TestAFlawInAPartIsToldAsInOneWalk(t *testing.T) {
	nodes := slices.Repeat([]scene.Node{&scene.Group{Children: []scene.Node{square(1, 2)}}}, 100)
	nodes[70], nodes[90] = &scene.Group{Children: []scene.Node{nil}}, nil
	_, want := new(Builder).Build(sceneOf(nodes...), image.Pt(9, 9), scene.Options{})
	_, got := withCrew(2).Build(sceneOf(nodes...), image.Pt(9, 9), scene.Options{})
	if want == nil || fmt.Sprint(got) != want.Error() {
		t.Errorf("got %v, want %v", got, want)
	}
}
