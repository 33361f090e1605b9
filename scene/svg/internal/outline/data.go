package outline

import (
	"glview/scene"
	"glview/scene/svg/internal/value"
)

// AddPoints adds the chain of lines in a points attribute, as far as it is valid, and reports whether all was.
func (b *Builder) AddPoints(text string) bool {
	r := pathReader{Builder: b, Scanner: value.Scanner{Text: text}}
	for command := byte('M'); !r.Done() && !b.Full(); command = 'L' {
		if !r.segment(command) {
			return false
		}
	}
	return true
}

// AddData adds the path in a d attribute, as far as it is valid, and reports whether all was.
func (b *Builder) AddData(text string) bool {
	r := pathReader{Builder: b, Scanner: value.Scanner{Text: text}}
	if first := r.Peek(); first != 'M' && first != 'm' {
		return r.Done()
	}
	var command byte
	for !r.Done() && !b.Full() {
		switch next := r.Peek(); {
		case next >= 'A':
			r.Accept(next)
			command = next
		case command == 'M':
			command = 'L'
		case command == 'm':
			command = 'l'
		case command == 'Z' || command == 'z':
			return false
		}
		if !r.segment(command) {
			return false
		}
	}
	return true
}

type pathReader struct {
	*Builder
	value.Scanner
	failed bool

	origin  scene.Point // what the current segment's coordinates are relative to
	curve   byte        // 'C' or 'Q', if the last segment was a curve of that kind
	control scene.Point // its last control point
}

func (r *pathReader) segment(command byte) bool {
	r.origin = scene.Point{}
	if command >= 'a' {
		r.origin, command = r.pen, command-'a'+'A'
	}
	switch command {
	case 'C', 'S':
		r.cubic(command == 'S')
		return !r.failed
	case 'Q', 'T':
		r.quadratic(command == 'T')
		return !r.failed
	case 'M':
		if to := r.point(); !r.failed {
			r.MoveTo(to)
		}
	case 'L':
		r.line(r.point())
	case 'H':
		r.line(point(r.origin.X+r.number(), r.pen.Y))
	case 'V':
		r.line(point(r.pen.X, r.origin.Y+r.number()))
	case 'A':
		a := arc{radii: point(r.number(), r.number()), rotation: r.number(), large: r.flag(), clockwise: r.flag()}
		if to := r.point(); !r.failed {
			r.arcTo(a, to)
		}
	case 'Z':
		r.Close()
	default:
		return false
	}
	r.curve = 0
	return !r.failed
}

func (r *pathReader) line(to scene.Point) {
	if !r.failed {
		r.LineTo(to)
	}
}

func (r *pathReader) cubic(smooth bool) {
	first := r.firstControl('C', smooth)
	r.curve, r.control = 'C', r.point()
	if to := r.point(); !r.failed {
		r.CubicTo(first, r.control, to)
	}
}

func (r *pathReader) quadratic(smooth bool) {
	r.curve, r.control = 'Q', r.firstControl('Q', smooth)
	if to := r.point(); !r.failed {
		r.QuadTo(r.control, to)
	}
}

// firstControl mirrors the last control point for a smooth curve that follows one of its kind.
func (r *pathReader) firstControl(kind byte, smooth bool) scene.Point {
	switch {
	case !smooth:
		return r.point()
	case r.curve == kind:
		return r.pen.Add(r.pen.Sub(r.control))
	}
	return r.pen
}

func (r *pathReader) number() float64 {
	number, ok := r.ListNumber()
	r.failed = r.failed || !ok
	return number
}

func (r *pathReader) point() scene.Point { return r.origin.Add(point(r.number(), r.number())) }

// flag reads a single digit, since no space need follow it.
func (r *pathReader) flag() bool {
	set := r.Accept('1')
	r.failed = r.failed || !set && !r.Accept('0')
	r.Accept(',')
	return set
}
