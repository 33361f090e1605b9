package value

import (
	"strings"

	"glview/internal/geom"
	"glview/scene"
	"glview/scene/internal/trig"
)

// Transform reads a transform list, as SVG or CSS writes it. Percentages refer to a box of the given size.
func (u Units) Transform(text string, size scene.Point) (scene.Matrix, bool) {
	m := scene.Identity()
	if !u.EachTransform(text, size, func(step scene.Matrix) { m = m.Mul(step) }) {
		return scene.Identity(), false
	}
	return m, true
}

// EachTransform visits the functions of a transform list in order, and reports whether it is well formed.
func (u Units) EachTransform(text string, size scene.Point, visit func(step scene.Matrix)) bool {
	if text == "none" {
		return true
	}
	for s := (Scanner{Text: text}); !s.Done(); s.Accept(',') {
		name := strings.ToLower(s.Word())
		var arguments [6]float64
		count, ok := s.arguments(&arguments, name, u, size)
		step, known := transformStep(name, arguments, count)
		if !ok || !known {
			return false
		}
		visit(step)
	}
	return true
}

func (s *Scanner) arguments(dst *[6]float64, function string, u Units, size scene.Point) (count int, ok bool) {
	for ok = s.Accept('('); ok && !s.Accept(')'); count++ {
		switch {
		case count == len(dst):
			return count, false
		case strings.HasPrefix(function, "skew"), strings.HasPrefix(function, "rotate") && count == 0:
			dst[count], ok = s.angle()
		default:
			whole := size.X
			if strings.HasPrefix(function, "scale") {
				whole = 1
			} else if count == 1 || function == "translatey" {
				whole = size.Y
			}
			var length Length
			length, ok = s.Length(u)
			dst[count] = length.Of(whole)
		}
		s.Accept(',')
	}
	return count, ok
}

func transformStep(function string, a [6]float64, count int) (scene.Matrix, bool) {
	switch function {
	case "matrix":
		return geom.Literally(scene.Matrix{a[0], a[2], a[4], a[1], a[3], a[5]}), count == 6
	case "translate":
		return scene.Translate(a[0], a[1]), count == 1 || count == 2
	case "translate3d":
		return scene.Translate(a[0], a[1]), count == 3
	case "translatex":
		return scene.Translate(a[0], 0), count == 1
	case "translatey":
		return scene.Translate(0, a[0]), count == 1
	case "scale":
		if count == 1 {
			return scene.Scale(a[0], a[0]), true
		}
		return scene.Scale(a[0], a[1]), count == 2
	case "scalex":
		return scene.Scale(a[0], 1), count == 1
	case "scaley":
		return scene.Scale(1, a[0]), count == 1
	case "rotate", "rotatez":
		return About(scene.Point{X: a[1], Y: a[2]}, scene.Rotate(a[0])), count == 1 || count == 3
	case "skew":
		return skew(a[0], a[1]), count == 1 || count == 2
	case "skewx":
		return skew(a[0], 0), count == 1
	case "skewy":
		return skew(0, a[0]), count == 1
	}
	return scene.Matrix{}, false
}

func skew(x, y float64) scene.Matrix {
	tan := func(degrees float64) float64 {
		sin, cos := trig.SinCos(degrees)
		return sin / cos
	}
	return scene.Matrix{1, tan(x), 0, tan(y), 1, 0}
}

// About returns m with its origin moved to a point.
func About(origin scene.Point, m scene.Matrix) scene.Matrix {
	return scene.Translate(origin.X, origin.Y).Mul(m).Mul(scene.Translate(-origin.X, -origin.Y))
}
