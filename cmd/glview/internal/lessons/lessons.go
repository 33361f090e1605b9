// Package lessons holds the scenes that `glview check` asks for when it is given none, in the order in which
// one builds a rasterizer.
//
// They are as plain as can be, so that a parser of fifty lines reads them: an element to a line, only triangles,
// six-digit colours, and textures in PNG files beside them. Each is drawn at its own size, 120×120, so a program
// needs no view transform either. None is symmetric, so that each flip and swap gives another picture.
//
// The course's view puts x at x/1.2 + 10. The shared edges run through pixel centres in that view and in the plain one:
// the diagonals in both, those at 87 and 33 in the course's, and those at 32.5 and 86.5 in the plain one.
// In the first lesson, the last row and column of the bounding box are full of covered pixels in both.
// Its triangle is given twice, once in each orientation, so that a program that knows only one gets to the second lesson,
// and each of the others has both orientations too: dropping one is thus always told from drawing nothing.
package lessons

import (
	"embed"
	"fmt"
	"os"
	"path/filepath"
	"regexp"

	"glview/cmd/glview/internal/atomicfile"
	"glview/scene"
	"glview/texture"
)

//go:embed scenes
var scenes embed.FS

// A Lesson is a scene in the course's format, with the modes to ask for.
type Lesson struct {
	Name  string // such as "03-shared-edges"
	About string // what a rasterizer must do to pass; empty for a random scene
	SVG   []byte
	Modes []scene.Options

	// Needs is the mode that the lesson is about, or nil.
	Needs *Need
	// Optional names an attribute that the course's own program ignores, so that others may too.
	Optional string
}

// Without returns the scene as a program sees it that ignores the optional attribute.
func (l Lesson) Without() []byte {
	return regexp.MustCompile(` `+l.Optional+`="[^"]*"`).ReplaceAll(l.SVG, nil)
}

// A Need is a mode without which a right picture shows nothing new.
type Need struct {
	Flag  string // glview's flag for it, and the placeholder
	IsMet func(scene.Options) bool
}

// All returns the ladder.
func All() []Lesson {
	mode := func(samples int, filter texture.Filter, level texture.LevelMode) scene.Options {
		return scene.Options{Samples: samples, Filter: filter, Level: level}
	}
	plain := func(samples int) scene.Options { return mode(samples, texture.Nearest, texture.LevelZero) }
	filter := func(f texture.Filter) *Need {
		return &Need{"pixel", func(o scene.Options) bool { return o.Filter == f }}
	}
	var all []Lesson
	add := func(name, about string, needs *Need, modes ...scene.Options) {
		svg, _ := scenes.ReadFile("scenes/" + name + ".svg") // An embedded file cannot fail.
		all = append(all, Lesson{Name: fmt.Sprintf("%02d-%s", len(all)+1, name), About: about, SVG: svg, Modes: modes, Needs: needs})
	}
	add("triangle", "a pixel is filled if its centre is inside", nil, plain(1))
	add("orientations", "corners come in any order, clockwise or not", nil, plain(1))
	add("shared-edges", "a sample on an edge between two triangles goes to one of them", nil, plain(1))
	add("slivers", "thin, tiny and flat triangles cover just the samples inside them", nil, plain(1))
	add("draw-order", "a later shape covers an earlier one", nil, plain(1))
	add("clipping", "triangles reach beyond the picture", nil, plain(1))
	add("supersampling", "a pixel is the mean of an N×N grid of samples",
		&Need{"samples", func(o scene.Options) bool { return o.Samples > 1 }}, plain(4), plain(9), plain(16))
	add("transforms", "groups translate, scale and rotate, one within another", nil, plain(1))
	add("colour", "barycentric weights mix the corners' colours", nil, plain(1), plain(4))
	add("nearest", "the texel at a sample's uv gives its colour", filter(texture.Nearest), plain(1), plain(4))
	add("bilinear", "the four texels around a sample's uv are mixed", filter(texture.Bilinear), mode(1, texture.Bilinear, texture.LevelZero))
	add("levels", "the footprint of a sample picks the mip level",
		&Need{"level", func(o scene.Options) bool { return o.Level != texture.LevelZero }},
		mode(1, texture.Nearest, texture.LevelNearest), mode(1, texture.Bilinear, texture.LevelLinear),
		mode(4, texture.Bilinear, texture.LevelNearest), plain(1))

	// The rest go beyond the course.
	addOptional := func(name, about, attribute string, modes ...scene.Options) {
		add(name, about, nil, modes...)
		all[len(all)-1].Optional = attribute
	}
	trilinear := mode(1, texture.Bilinear, texture.LevelLinear)
	addOptional("translucency", "fill-opacity blends a shape over what is there, once for each sample", "fill-opacity", plain(1))
	addOptional("wrap", "a texture repeats or mirrors where u and v pass 0 and 1", "wrap", plain(1), trilinear)
	addOptional("perspective", "each corner's weight is divided by its w", "ws", plain(1), trilinear)

	standard := func(samples int) scene.Options {
		o := plain(samples)
		o.Pattern = scene.PatternStandard
		return o
	}
	perPixel := func(o scene.Options) scene.Options {
		o.Shading = scene.ShadingPixel
		return o
	}
	anisotropic := trilinear
	anisotropic.Anisotropy = 16
	add("patterns", "the standard patterns have one sample in each row and column of the grid",
		&Need{"pattern", func(o scene.Options) bool { return o.Pattern == scene.PatternStandard }}, standard(4), standard(2), standard(8))
	add("multisampling", "a triangle is shaded at the pixel's centre, and that colour goes to each sample that it covers",
		&Need{"shading", func(o scene.Options) bool { return o.Shading == scene.ShadingPixel }}, perPixel(plain(4)), perPixel(standard(4)))
	add("anisotropy", "several taps along a long footprint keep its short side sharp",
		&Need{"anisotropy", func(o scene.Options) bool { return o.Anisotropy > 1 }}, anisotropic)
	return all
}

// Path returns where Write puts the lesson.
func (l Lesson) Path(folder string) string { return filepath.Join(folder, l.Name+".svg") }

// Write puts lessons into a folder, with the textures that any lesson may use.
func Write(folder string, lessons []Lesson) error {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return atomicfile.Named(folder, err)
	}
	files := textureFiles(folder)
	for _, lesson := range lessons {
		files[lesson.Path(folder)] = lesson.SVG
	}
	for path, content := range files {
		if err := atomicfile.WriteBytes(path, content); err != nil {
			return err
		}
	}
	return nil
}
