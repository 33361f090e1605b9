package planner_test

import (
	"bytes"
	"fmt"
	"image"
	"strings"
	"testing"

	"glview/cpu"
	"glview/internal/drawlist"
	"glview/internal/testenv/scenetest"
	"glview/scene"
)

const shapes = `<circle cx="30" cy="28" r="17" fill="#f608"/><path d="M20 25H55V50z" fill="#06c"/>`

func through(t *testing.T, primitives, attributes string) *scene.Scene {
	return scenetest.Read(t, 64, 64, `<filter id="f" x="-30%" y="-30%" width="150%" height="160%">`+primitives+`</filter>`+
		`<g filter="url(#f)" `+attributes+`>`+shapes+`</g>`)
}

func farReaching() []string {
	return []string{
		`<feGaussianBlur stdDeviation="2 9"/>`,
		`<feGaussianBlur stdDeviation="55 1"/>`,
		`<feDropShadow dx="21" dy="-9" stdDeviation="1"/>`,
		`<feMorphology radius="7 2" operator="dilate"/><feMorphology radius="3 5"/>`,
		`<feConvolveMatrix order="5 1" kernelMatrix="1 0 0 0 2" edgeMode="wrap" x="22" width="30"/>`,
		`<feConvolveMatrix order="1 5" kernelMatrix="1 0 0 0 2" y="20" height="19"/>`,
		`<feTurbulence baseFrequency=".125"/><feDisplacementMap in="SourceGraphic" scale="23" xChannelSelector="R"/>`,
		`<feOffset x="14" y="12" width="23" height="11"/><feTile/>`,
		`<feDiffuseLighting surfaceScale="4"><fePointLight x="9" y="40" z="8"/></feDiffuseLighting>`,
	}
}

// A step is given only the pixels that it will read. With too few, the border of a view would show in it.
func TestAPartOfAViewIsAsItIsInTheWhole(t *testing.T) {
	for _, primitives := range farReaching() {
		for _, transform := range []string{"", `transform="rotate(90 32 32)"`} {
			s := through(t, primitives, transform)
			whole := scenetest.Draw(t, cpu.New(), s, scene.Options{})
			for i := range 64 {
				corner, part := image.Pt(i%8*8, i/8*8), image.NewRGBA(image.Rect(0, 0, 8, 8))
				view := scene.Options{Zoom: 8, Center: &scene.Point{X: float64(corner.X + 4), Y: float64(corner.Y + 4)}}
				if err := cpu.New().Render(part, s, view); err != nil {
					t.Fatal(err)
				}
				for y := range 8 {
					if !bytes.Equal(part.Pix[32*y:][:32], whole.Pix[whole.PixOffset(corner.X, corner.Y+y):][:32]) {
						t.Fatalf("%s %s: row %d of the part at %v differs", primitives, transform, y, corner)
					}
				}
			}
		}
	}
}

// pixelsPlanned counts those of all steps, for an image of 256×256.
func pixelsPlanned(t *testing.T, s *scene.Scene, o scene.Options) (pixels int) {
	list, err := new(drawlist.Builder).Build(s, image.Pt(256, 256), o)
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range list.Filters {
		for _, step := range f.Steps {
			pixels += step.Pixels()
		}
	}
	return pixels
}

func TestNoZoomMakesAFilterMuchLargerThanTheView(t *testing.T) {
	for _, primitives := range farReaching() {
		for _, zoom := range []float64{30, 1000, 1e6, 1e12} {
			view := scene.Options{Zoom: zoom, Center: &scene.Point{X: 30, Y: 30}}
			if pixels := pixelsPlanned(t, through(t, primitives, `transform="skewX(3)"`), view); pixels == 0 || pixels > 30<<20 {
				t.Errorf("%s at a zoom of %g: %d pixels", primitives, zoom, pixels)
			}
		}
	}
}

func TestAWiderBlurTakesNoMorePixels(t *testing.T) {
	planned := func(deviation float64) int {
		return pixelsPlanned(t, scenetest.Read(t, 256, 256, fmt.Sprintf(`<circle r="1e6" filter="blur(%gpx)"/>`, deviation)), scene.Options{})
	}
	for _, deviation := range []float64{10, 47, 49, 1000, 1e5} {
		if wide, narrow := planned(deviation), planned(5); wide > 2*narrow {
			t.Errorf("%d pixels at a deviation of %g, and %d at 5", wide, deviation, narrow)
		}
	}
}

func TestAShadowIsSmoothAndItsShapeSharpInADeepZoom(t *testing.T) {
	s := scenetest.Read(t, 64, 64, `<path d="M-900 -900H32V900H-900z" fill="#fff" filter="drop-shadow(0 0 9px #f00)"/>`)
	got := scenetest.Draw(t, cpu.New(), s, scene.Options{Zoom: 5000})
	if inside, outside := got.RGBAAt(31, 9), got.RGBAAt(32, 9); inside.G != 255 || outside.G != 0 || outside.R < 125 || outside.R > 130 {
		t.Errorf("at the edge: %v and %v, want white and half red", inside, outside)
	}
}

func TestAFilterTurnsWithItsElement(t *testing.T) {
	const shadow = `<feDropShadow dx="6" dy="1" stdDeviation="3 0"/>`
	upright := scenetest.Draw(t, cpu.New(), through(t, shadow, ""), scene.Options{})
	for transform, from := range map[string]func(x, y int) (int, int){
		"rotate(90 32 32)":          func(x, y int) (int, int) { return y, 63 - x },
		"translate(64) scale(-1 1)": func(x, y int) (int, int) { return 63 - x, y },
	} {
		turned := scenetest.Draw(t, cpu.New(), through(t, shadow, `transform="`+transform+`"`), scene.Options{})
		for i := range 64 * 64 {
			if got, want := turned.RGBAAt(i%64, i/64), upright.RGBAAt(from(i%64, i/64)); got != want {
				t.Fatalf("%s: pixel %d,%d is %v, want %v", transform, i%64, i/64, got, want)
			}
		}
	}
}

func TestThePatchesOfALargeImageMeetWithoutASeam(t *testing.T) {
	s := scenetest.Read(t, 2100, 12, `<rect x="-99" y="4" width="3000" height="4" filter="blur(7px) drop-shadow(9px 1px 1px red)"/>`)
	got := scenetest.Draw(t, cpu.New(), s, scene.Options{})
	for i := range 2100 * 12 {
		if x, y := i%2100, i/2100; got.RGBAAt(x, y) != got.RGBAAt(0, y) || got.RGBAAt(x, y).A == 0 {
			t.Fatalf("pixel %d,%d is %v, and the first of its row %v", x, y, got.RGBAAt(x, y), got.RGBAAt(0, y))
		}
	}
}

func TestLimitsOnFilters(t *testing.T) {
	const flood = `<filter id="f" filterUnits="userSpaceOnUse"><feFlood/></filter>`
	const twice = `<filter id="f" filterUnits="userSpaceOnUse" x="-1e9" y="-1e9" width="2e9" height="2e9">` +
		`<feOffset dx="1e5"/><feComposite in2="SourceGraphic"/></filter>`
	nested := func(depth int) string {
		return strings.Repeat(`<g filter="url(#f)">`, depth) + `<rect width="9" height="9"/>` + strings.Repeat("</g>", depth)
	}
	for want, elements := range map[string]string{
		"32 nested filters":                 flood + strings.ReplaceAll(nested(33), "url(#f)", "sepia()"),
		"pixels in the pictures of filters": flood + strings.Repeat(`<g filter="url(#f)"/>`, 300),
		"1000000 steps of filters":          twice + nested(30),
		"pixels along a side":               `<rect x="-1e6" width="2e6" height="1" filter="` + strings.Repeat("blur(40px)", 99) + `"/>`,
		"samples to paint": `<filter id="f"><feConvolveMatrix order="32" kernelMatrix="` + strings.Repeat("1 ", 1024) + `"/></filter>` +
			strings.Repeat(`<rect width="1024" height="1024" filter="url(#f)"/>`, 20),
	} {
		_, err := new(drawlist.Builder).Build(scenetest.Read(t, 1024, 1024, elements), image.Pt(1024, 1024), scene.Options{})
		if got := fmt.Sprint(err); !strings.HasPrefix(got, "test.svg:1: over the limit of ") || !strings.Contains(got, want) {
			t.Errorf("got %v, want a refusal over %s", err, want)
		}
	}
}
