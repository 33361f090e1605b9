//go:build cgo

package gpu

import (
	"io/fs"
	"maps"
	"slices"
	"testing"

	"glview/internal/drawlist"
	"glview/scene"
	"glview/shaders"
)

// A variant is one program that the host may compile.
type variant struct{ stage, define string }

// listTraits are the things in a draw list that its features depend on.
func listTraits() []func(*drawlist.List) {
	holding := func(ops ...drawlist.Op) func(*drawlist.List) {
		return func(l *drawlist.List) { l.Ops = append(l.Ops, ops...) }
	}
	painted := func(paint drawlist.Paint) func(*drawlist.List) {
		return holding(drawlist.Op{Kind: drawlist.FillBox, Paint: paint})
	}
	return []func(*drawlist.List){
		holding(drawlist.Op{Kind: drawlist.FillPath}),
		holding(drawlist.Op{Kind: drawlist.FillTriangle}),
		holding(drawlist.Op{Kind: drawlist.Hairline}),
		holding(drawlist.Op{Kind: drawlist.PushLayer}),
		holding(drawlist.Op{Kind: drawlist.PushLayer}, drawlist.Op{Kind: drawlist.PopLayer, Blend: scene.BlendMultiply}),
		painted(drawlist.PaintColors),
		painted(drawlist.PaintTexture), // A filter's result needs the same.
		painted(drawlist.PaintGradient),
		painted(drawlist.PaintPerspectiveColors),
		painted(drawlist.PaintPerspectiveTexture),
		func(l *drawlist.List) { l.Perspectives = []drawlist.Perspective{{Anisotropy: 2}} },
		func(l *drawlist.List) { l.ShowLevel = true },
		func(l *drawlist.List) { l.PerPixel = true },
	}
}

// neededFeatureSets returns the features of lists with each choice of traits, in each pattern.
func neededFeatureSets() []features {
	traits, sets := listTraits(), map[features]bool{}
	for chosen := range 1 << len(traits) {
		var list drawlist.List
		for i, give := range traits {
			if chosen>>i&1 == 1 {
				give(&list)
			}
		}
		for _, sampling := range []struct {
			standard bool
			n        int32
		}{{false, 1}, {false, 4}, {true, 2}, {true, 4}, {true, 8}} {
			list.Standard, list.N = sampling.standard, sampling.n
			sets[featuresOf(&list)] = true
			sets[featuresOf(&list)&^hasTranslucency] = true // The traits' ops have no opacity.
		}
	}
	return slices.Sorted(maps.Keys(sets))
}

// allVariants returns every program that the host may compile.
func allVariants() []variant {
	sets := map[features]bool{}
	for _, f := range neededFeatureSets() {
		sets[f.served()], sets[f.served().generalised()] = true, true
	}
	return variantsFor(stageNames(), inEveryRun(slices.Sorted(maps.Keys(sets))...))
}

// inEveryRun adds the features that depend on how a list is run.
func inEveryRun(sets ...features) (all []features) {
	for _, f := range sets {
		all = append(all, f, f|staged, f|traced, f|staged|traced)
	}
	return all
}

// variantsFor returns the distinct programs that the sets call for.
func variantsFor(stages []string, sets []features) (all []variant) {
	seen := map[variant]bool{}
	for _, stage := range stages {
		for _, f := range sets {
			if v := (variant{stage, f.defineFor(stage)}); !seen[v] {
				seen[v] = true
				all = append(all, v)
			}
		}
	}
	return all
}

func stageNames() []string {
	names, _ := fs.Glob(shaders.BuiltIn(), "*.comp") // The pattern is well formed.
	return names
}

func TestTheListTraitsReachEveryFeature(t *testing.T) {
	var reached features
	for _, f := range inEveryRun(neededFeatureSets()...) {
		reached |= f
	}
	if missed := (patternUnit - 1) &^ reached; missed != 0 {
		t.Errorf("no list has the features %#b, so `make drivers` does not compile them: add to listTraits", missed)
	}
}

func TestTheMenuServesEveryList(t *testing.T) {
	ordered := map[features]bool{}
	for _, f := range neededFeatureSets() {
		if lacking := f &^ f.served(); lacking != 0 || f.served()&pattern != f&pattern {
			t.Fatalf("%#b is served with %#b", f, f.served())
		}
		ordered[f.served()&^modes] = true
	}
	if len(ordered) != len(menu) {
		t.Errorf("only %d of the menu's %d entries are ever chosen", len(ordered), len(menu))
	}
}
