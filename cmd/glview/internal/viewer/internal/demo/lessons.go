package demo

import (
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/scene"
	"glview/texture"
)

// A lesson is a few steps on one example.
type lesson struct {
	name, title string
	example     string
	rows        int          // of pixels in a picture: few enough to be seen from the back of a hall
	camera      state.Camera // if its zoom is not 0
	ofTexels    bool         // the inspector shows the texture, and not the triangle
	faulty      bool         // the right side is a shader with a planted fault
	steps       []step
}

// A step is a caption, and the state of the window that goes with it. Points are in the scene's units.
type step struct {
	caption     string
	left, right scene.Options
	layout      state.Layout
	look        look
	probe       []scene.Point // the inspector's pixel moves along these
}

// A look is a magnified part of the picture. The zero value is all of it.
type look struct {
	at   scene.Point
	rows float64 // of pixels in view
}

func samples(count int) scene.Options { return scene.Options{Samples: count} }

func standard(count int) scene.Options {
	return scene.Options{Samples: count, Pattern: scene.PatternStandard}
}

// filtered has one sample, so that all that differs is the texture's doing.
func filtered(filter texture.Filter, level texture.LevelMode, anisotropy int) scene.Options {
	return scene.Options{Samples: 1, Filter: filter, Level: level, Anisotropy: anisotropy}
}

func showing(show scene.Show, o scene.Options) scene.Options {
	o.Show = show
	return o
}

func at(x, y float64) scene.Point { return scene.Point{X: x, Y: y} }

var (
	nearest     = filtered(texture.Nearest, texture.LevelZero, 1)
	bilinear    = filtered(texture.Bilinear, texture.LevelZero, 1)
	trilinear   = filtered(texture.Bilinear, texture.LevelLinear, 1)
	anisotropic = filtered(texture.Bilinear, texture.LevelLinear, 16)
)

var lessons = []lesson{
	{name: "aliasing", title: "Aliasing", example: "aliasing", rows: 240, steps: []step{
		{
			caption: "With one sample in each pixel, edges turn to stairs and thin triangles fall apart. The CPU and the GPU agree on every bit of it.",
			left:    samples(1), right: samples(1), layout: state.SideBySide,
		}, {
			caption: "A pixel asks one question: is my centre inside? Where a thin triangle slips between the centres, it is not drawn at all.",
			left:    samples(1), right: samples(1), layout: state.SideBySide, look: look{at(292, 215), 9},
		},
	}},
	{name: "supersampling", title: "Supersampling", example: "aliasing", rows: 240, steps: []step{
		{
			caption: "Take 16 samples in each pixel, and the stairs, the gaps and most of the moiré are gone.",
			left:    samples(1), right: samples(16), layout: state.SideBySide,
		}, {
			caption: "Each dot is a sample, and is inside or outside. The pixel is their mean, so its colour tells how much of it is covered.",
			left:    samples(1), right: samples(16), layout: state.SideBySide, look: look{at(358, 303), 7},
		}, {
			caption: "The two differ only along edges. Everywhere else, the other 15 samples were spent for nothing.",
			left:    samples(1), right: samples(16), layout: state.ThreePanes,
		},
	}},
	{name: "patterns", title: "Sample patterns", example: "star", rows: 160, steps: []step{
		{
			caption: "Both sides take four samples: on a grid, and in the rotated pattern of GPUs. Compare the edges that are almost level or upright.",
			left:    samples(4), right: standard(4), layout: state.SideBySide,
		}, {
			caption: "A level edge crosses the grid's samples two at a time, which leaves one shade between. Rotated, each has a row of its own, which gives three.",
			left:    samples(4), right: standard(4), layout: state.SideBySide, look: look{at(400, 243), 6},
		},
	}},
	{name: "barycentric", title: "Barycentric colour", example: "triangle", rows: 480, steps: []step{
		{
			caption: "A sample cuts its triangle in three. Each corner weighs as much as the part opposite to it, and the colour is their weighted mean.",
			left:    samples(4), right: samples(4), layout: state.OnePane, probe: []scene.Point{at(240, 290), at(240, 130), at(130, 370)},
		}, {
			caption: "Towards an edge, the far corner's weight falls to 0. Past it the weight would be negative, which is the test for being outside.",
			left:    samples(4), right: samples(4), layout: state.OnePane, probe: []scene.Point{at(130, 370), at(250, 300), at(330, 235)},
		},
	}},
	{name: "perspective", title: "Perspective", example: "room", rows: 480, steps: []step{
		{
			caption: "Weights taken on the screen know nothing of depth, so the texture bends at each diagonal. Dividing them by w sets it straight.",
			left:    scene.Options{Samples: 4, Affine: true}, right: samples(4), layout: state.SideBySide,
		}, {
			caption: "The far half of a floor takes only a few rows. So a distant corner counts for less in depth than it does on the screen.",
			left:    scene.Options{Samples: 4, Affine: true}, right: samples(4), layout: state.OnePane, probe: []scene.Point{at(120, 465), at(110, 410), at(150, 320)},
		},
	}},
	{name: "filters", title: "Texel filters", example: "room", rows: 480, ofTexels: true, camera: state.Camera{Zoom: 24, Center: at(295, 351), Panned: true}, steps: []step{
		{
			caption: "Close by, one texel covers several pixels. The nearest texel gives blocks; mixing the four around the sample gives a ramp.",
			left:    nearest, right: bilinear, layout: state.SideBySide,
		}, {
			caption: "Bilinear filtering weighs those four by how close the sample lies to the centre of each.",
			left:    nearest, right: bilinear, layout: state.OnePane, probe: []scene.Point{at(289, 353), at(292.8, 356)},
		},
	}},
	{name: "mipmaps", title: "Mipmaps", example: "floor", rows: 240, ofTexels: true, steps: []step{
		{
			caption: "Far away, one pixel covers hundreds of texels, and reading four of them gives noise. A mipmap holds their means, ready made.",
			left:    bilinear, right: trilinear, layout: state.SideBySide,
		}, {
			caption: "Each level has half the side of the one before. A sample reads the level whose texels are as large as its footprint.",
			left:    showing(scene.ShowLevel, trilinear), right: trilinear, layout: state.SideBySide,
		}, {
			caption: "Towards the horizon the footprint grows, and the sample climbs the pyramid, mixing the two levels around it.",
			left:    bilinear, right: trilinear, layout: state.OnePane, probe: []scene.Point{at(300, 460), at(300, 300), at(290, 215)},
		},
	}},
	{name: "anisotropy", title: "Anisotropic filtering", example: "floor", rows: 240, ofTexels: true, steps: []step{
		{
			caption: "On a floor the footprint is long and thin. A level that suits its length blurs it across; several taps from a finer level do not.",
			left:    trilinear, right: anisotropic, layout: state.SideBySide,
		}, {
			caption: "The taps lie in a row along the footprint: as many as it is longer than wide, up to 16.",
			left:    trilinear, right: anisotropic, layout: state.OnePane, probe: []scene.Point{at(300, 380), at(290, 250), at(280, 190)},
		},
	}},
	{name: "fault", title: "Finding a fault", example: "triangle", rows: 300, faulty: true, steps: []step{
		{
			caption: "On the right is a compute shader in which we have planted one mistake. By eye, nothing is wrong.",
			left:    samples(1), right: samples(1), layout: state.SideBySide,
		}, {
			caption: "glview check works out all that a correct rasterizer may give for each pixel. Then it tries known faults until one explains the rest.",
			left:    samples(1), right: samples(1), layout: state.ThreePanes,
		}, {
			caption: "Close up, the shader's pixels disobey the edge. It samples at their corners, and not their centres: one line of it is half a pixel off.",
			left:    samples(1), right: samples(1), layout: state.SideBySide, look: look{at(140, 230), 10},
		},
	}},
}
