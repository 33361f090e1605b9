package svg

import (
	"testing"

	"glview/internal/geom"
	"glview/scene"
)

func TestTextLine(t *testing.T) {
	const advance = 1229 // of Go Mono at 2048
	m, el := &messenger{reading: newReading("test.svg", Options{Strict: true})}, &element{Name: "p"}
	d := &document{messenger: m, styler: newStyler(m, el), nodeStack: nodeStack{messenger: m}}
	large := initialStyle()
	large.font.Families, large.font.Size = "Go Mono", 2048
	small := large
	small.font.Size, small.fill.color = 1024, scene.Color{R: 255, A: 255}

	var line textLine
	line.add(&d.styler, el, &large, "a  ")
	line.add(&d.styler, el, &small, "H")
	line.shape(&d.styler)
	ascent, descent := line.chars[0].span.metrics.Ascent, -line.chars[0].span.metrics.Descent // of the larger font
	if line.width != 2.5*advance || ascent < 1024 || descent <= 0 {
		t.Errorf("the line is %g wide, and reaches %g up and %g down", line.width, ascent, descent)
	}
	e := line.draw(d, point(100, 5000), newPlace(point(1, 1)))
	if want := geom.BoxAround(point(100, 5000-ascent), point(100+line.width, 5000+descent)); e.fill != want {
		t.Errorf("the line covers %v, want %v", e.fill, want)
	}
	last := d.drawn[1].(*scene.Shape)
	if ink := geom.BoxAround(last.Path.Points...); ink.Min.X < 100+2*advance || ink.Max.Y != 5000 || last.Paint != small.fill.color {
		t.Errorf("the second run covers %v in %v", ink, last.Paint)
	}
}
