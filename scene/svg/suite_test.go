package svg_test

import (
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"glview/internal/testenv"
	"glview/scene/svg"
)

// knownFailures gives the reason for each case whose expected image we do not match.
func knownFailures() map[string]string {
	const (
		lacking = "the expected image is of a renderer that lacks this part of the standard"
		tiles   = "the expected image has tiles rounded to whole pixels and resampled; ours are geometry"
		bicubic = "the expected image is enlarged with a bicubic filter; ours is bilinear"
	)
	return map[string]string{
		"masking/clipPath/circle-shorthand":                     lacking,
		"painting/fill/rgba-0-127-0-50percent":                  lacking,
		"painting/fill/valid-FuncIRI-with-a-fallback-ICC-color": lacking,
		"shapes/rect/ch-values":                                 lacking,
		"shapes/rect/ic-values":                                 lacking,
		"shapes/rect/q-values":                                  lacking,
		"shapes/rect/rlh-values":                                lacking,
		"shapes/rect/vi-and-vb-values":                          lacking,
		"shapes/rect/vmin-and-vmax-values":                      lacking,
		"shapes/rect/vw-and-vh-values":                          lacking,

		"paint-servers/pattern/invalid-patternUnits-and-patternContentUnits": tiles,
		"paint-servers/pattern/out-of-order-referencing":                     tiles,
		"paint-servers/pattern/patternUnits=userSpaceOnUse-with-percent":     tiles,
		"paint-servers/pattern/recursive-on-child":                           tiles,
		"paint-servers/pattern/self-recursive":                               tiles,
		"paint-servers/pattern/self-recursive-on-child":                      tiles,
		"painting/context/with-pattern-and-transform-in-use":                 tiles,
		"painting/context/with-pattern-objectBoundingBox-in-use":             tiles,

		"structure/image/preserveAspectRatio=xMaxYMax-meet":  bicubic,
		"structure/image/preserveAspectRatio=xMaxYMax-slice": bicubic,
		"structure/image/preserveAspectRatio=xMidYMid-meet":  bicubic,
		"structure/image/preserveAspectRatio=xMidYMid-slice": bicubic,
		"structure/image/preserveAspectRatio=xMinYMin-meet":  bicubic,

		"masking/mask/recursive-on-self":                   "a cycle of two masks is cut at the other link",
		"paint-servers/radialGradient/spreadMethod=repeat": "the gradient's hard edge is antialiased here, and not in the expected image",
		"painting/mix-blend-mode/color":                    "the expected image does not keep the backdrop's luminosity where the colour is clipped",
	}
}

func TestSuite(t *testing.T) {
	runSuite(t, filepath.Join(testenv.Data(t, "svg-suite"), "tests"), "*", svg.Options{}, knownFailures())
}

// runEffects runs the cases of one area of the folder that has filters and text, with its fonts.
func runEffects(t *testing.T, area string, known map[string]string) {
	folder := testenv.Data(t, "svg-effects")
	runSuite(t, filepath.Join(folder, "tests"), area, svg.Options{FontDirs: []string{filepath.Join(folder, "fonts")}}, known)
}

// runSuite checks that exactly the known cases fail.
func runSuite(t *testing.T, root, area string, o svg.Options, known map[string]string) {
	cases, err := filepath.Glob(filepath.Join(root, area, "*", "*.svg"))
	if err != nil || len(cases) == 0 {
		t.Fatalf("no cases in %s: %v", root, err)
	}
	var passed atomic.Int32
	t.Cleanup(func() {
		t.Logf("%d of %d cases pass: %.1f%%", passed.Load(), len(cases), 100*float64(passed.Load())/float64(len(cases)))
	})
	for _, path := range cases {
		stem := strings.TrimSuffix(path, ".svg")
		name := filepath.ToSlash(stem[len(root)+1:])
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			doc, err := svg.Load(path, o)
			if err != nil {
				t.Fatal(err)
			}
			want := testenv.PNG(t, stem+".png")
			passes := testenv.SuitePasses(render(t, doc.Scene, want.Rect.Size()), want)
			if passes {
				passed.Add(1)
			}
			switch reason, listed := known[name]; {
			case passes && listed:
				t.Errorf("it passes, but is listed as failing: %s", reason)
			case !passes && !listed:
				t.Error("it fails")
			}
		})
	}
}

func BenchmarkLoadTiger(b *testing.B) {
	path := testenv.Data(b, "art/tiger.svg")
	for b.Loop() {
		if _, err := svg.Load(path, svg.Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
