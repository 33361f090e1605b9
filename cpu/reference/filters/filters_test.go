package filters_test

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"testing"

	"glview/cpu"
	"glview/internal/testenv/scenetest"
	"glview/scene"
)

const side = 48

// filtered draws shapes through primitives that work on sRGB values, over the whole canvas.
func filtered(t *testing.T, primitives, shapes string) *image.RGBA {
	t.Helper()
	const filter = `<filter id="f" filterUnits="userSpaceOnUse" x="0" y="0" width="48" height="48" color-interpolation-filters="sRGB">`
	s := scenetest.Read(t, side, side, filter+primitives+`</filter><g filter="url(#f)">`+shapes+`</g>`)
	return scenetest.Draw(t, cpu.Reference{}, s, scene.Options{})
}

// expect holds every pixel to a function in floats, whose channels run from 0 to 1 and are premultiplied.
func expect(t *testing.T, got *image.RGBA, within float64, want func(x, y int) [4]float64) {
	t.Helper()
	for i := range side * side {
		x, y := i%side, i/side
		for channel, value := range want(x, y) {
			if math.Abs(float64(got.Pix[4*i+channel])-255*min(max(value, 0), 1)) > within {
				t.Fatalf("pixel %d,%d is %v, want %.3f of 255", x, y, got.RGBAAt(x, y), want(x, y))
			}
		}
	}
}

func fractions(c color.RGBA) [4]float64 {
	return [4]float64{float64(c.R) / 255, float64(c.G) / 255, float64(c.B) / 255, float64(c.A) / 255}
}

// shapes has edges, a slope of alpha and a slope of colour.
const shapes = `<radialGradient id="g"><stop stop-color="#f84"/><stop offset="1" stop-color="#2cf" stop-opacity=".3"/></radialGradient>` +
	`<rect x="6" width="30" height="33" fill="url(#g)"/><path d="M48 20V48H14z" fill="#5a1"/>`

// source reads the shapes unfiltered, and is transparent past the canvas.
func source(t *testing.T) func(x, y int) [4]float64 {
	plain := filtered(t, "<feOffset/>", shapes)
	return func(x, y int) [4]float64 { return fractions(plain.RGBAAt(x, y)) }
}

func TestColoursAreTheStandards(t *testing.T) {
	// Before they are premultiplied, a is (.8, .4, .2) at .6, and b is (0, .6, 1) at .4.
	const floods = `<feFlood flood-color="#0099ff" flood-opacity=".4" result="b"/><feFlood flood-color="#cc6633" flood-opacity=".6"/>`
	for primitive, want := range map[string][4]float64{
		`<feComposite in2="b"/>`:                    {.48, .24 + .096, .12 + .16, .76},
		`<feComposite in2="b" operator="in"/>`:      {.192, .096, .048, .24},
		`<feComposite in2="b" operator="out"/>`:     {.288, .144, .072, .36},
		`<feComposite in2="b" operator="atop"/>`:    {.192, .096 + .096, .048 + .16, .4},
		`<feComposite in2="b" operator="xor"/>`:     {.288, .144 + .096, .072 + .16, .52},
		`<feComposite in2="b" operator="lighter"/>`: {.48, .48, .52, 1},
		`<feBlend in2="b" mode="multiply"/>`:        {.288, .24 + .0576, .232 + .048, .76},

		`<feComposite in2="b" operator="arithmetic" k1="1" k2="1" k3="-1" k4=".1"/>`:                                 {.54, .1576, 0, .54},
		`<feColorMatrix values="0 1 0 0 0  0 0 2 0 .1  -1 0 0 1 .5  0 0 0 .5 .2"/>`:                                  {.2, .25, .15, .5},
		`<feComponentTransfer><feFuncR type="table" tableValues="1 0 1"/></feComponentTransfer>`:                     {.36, .24, .12, .6},
		`<feComponentTransfer><feFuncG type="gamma" exponent="2" amplitude="3"/></feComponentTransfer>`:              {.48, .288, .12, .6},
		`<feComponentTransfer><feFuncA type="discrete" tableValues="0 .5 .9"/></feComponentTransfer>`:                {.4, .2, .1, .5},
		`<feColorMatrix values=".5 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1" color-interpolation-filters="linearRGB"/>`: {.586, 0, 0, 1},
	} {
		t.Run(primitive, func(t *testing.T) {
			expect(t, filtered(t, floods+primitive, ""), 1.6, func(int, int) [4]float64 { return want })
		})
	}
}

// The deviations are blurred directly, shrunk by each size of block, and drawn anew on a coarser grid.
func TestABlurIsGaussian(t *testing.T) {
	for _, deviations := range [][2]float64{{1.5, 5.9}, {6.1, 1}, {13, 9}, {3, 25}, {60, 2}} {
		across := func(at, from, to int, deviation float64) float64 {
			before := func(edge int) float64 { return math.Erf((float64(edge-at)-0.5)/deviation/math.Sqrt2) / 2 }
			return before(to) - before(from)
		}
		got := filtered(t, fmt.Sprintf(`<feGaussianBlur stdDeviation="%g %g"/>`, deviations[0], deviations[1]), `<path d="M11 7H38V30H11z" fill="#f0f"/>`)
		expect(t, got, 3, func(x, y int) [4]float64 {
			a := across(x, 11, 38, deviations[0]) * across(y, 7, 30, deviations[1])
			return [4]float64{a, 0, a, a}
		})
	}
}

func TestMorphologyTakesTheExtremeOfAWholeWindow(t *testing.T) {
	at := source(t)
	for _, radius := range []image.Point{{1, 0}, {2, 5}, {14, 3}} {
		for operator, extreme := range map[string]func(a, b float64) float64{"erode": math.Min, "dilate": math.Max} {
			got := filtered(t, fmt.Sprintf(`<feMorphology operator="%s" radius="%d %d"/>`, operator, radius.X, radius.Y), shapes)
			expect(t, got, 0.01, func(x, y int) [4]float64 {
				want := at(x, y)
				for j := -radius.Y; j <= radius.Y; j++ {
					for i := -radius.X; i <= radius.X; i++ {
						for channel, value := range at(x+i, y+j) {
							want[channel] = extreme(want[channel], value)
						}
					}
				}
				return want
			})
		}
	}
}

func TestAConvolutionFollowsTheStandardsFormula(t *testing.T) {
	at, kernel := source(t), [2][3]float64{{1, 0, 4}, {2, 3, 0}}
	for mode, edge := range map[string]func(int) int{
		"duplicate": func(i int) int { return min(max(i, 0), side-1) },
		"wrap":      func(i int) int { return (i + side) % side },
		"none":      func(i int) int { return i },
	} {
		got := filtered(t, `<feConvolveMatrix order="3 2" kernelMatrix="1 0 4 2 3 0" targetX="0" edgeMode="`+mode+`"/>`, shapes)
		expect(t, got, 0.6, func(x, y int) (want [4]float64) {
			for i := range 2 {
				for j := range 3 {
					for channel, value := range at(edge(x+j), edge(y-1+i)) {
						want[channel] += value * kernel[1-i][2-j] / 10
					}
				}
			}
			return want
		})
	}
}

func TestPixelsAreMovedWhole(t *testing.T) {
	at := source(t)
	// Red is 1 and green .2, before they are premultiplied.
	displaced := `<feFlood flood-color="#f30" flood-opacity=".6"/><feDisplacementMap in="SourceGraphic" scale="10" xChannelSelector="R" yChannelSelector="G"/>`
	expect(t, filtered(t, displaced, shapes), 0.01, func(x, y int) [4]float64 { return at(x+5, y-3) })
	expect(t, filtered(t, `<feOffset dx="4" dy="-7"/>`, shapes), 0.01, func(x, y int) [4]float64 { return at(x-4, y+7) })
	expect(t, filtered(t, `<feOffset x="20" y="11" width="17" height="9"/><feTile/>`, shapes), 0.01, func(x, y int) [4]float64 {
		return at(20+(x+14)%17, 11+(y+7)%9)
	})
}
