package effects

import (
	"slices"

	"glview/internal/filter"
	"glview/internal/filter/steps"
	"glview/internal/geom"
)

// A matrix is that of an feColorMatrix.
type matrix = [4][5]float64

// A mixing is the part of one that takes red, green and blue to the same.
type mixing [3][3]float64

func (m mixing) matrix() (rows matrix) {
	for i := range m {
		copy(rows[i][:], m[i][:])
	}
	rows[3][3] = 1
	return rows
}

// plus returns m + k·n.
func (m mixing) plus(k float64, n mixing) mixing {
	for i := range m {
		for j := range m[i] {
			m[i][j] += float64(k * n[i][j])
		}
	}
	return m
}

func unchanged() mixing { return mixing{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}} }

// towards goes from changing nothing, at 0, to m, at 1.
func (m mixing) towards(amount float64) mixing {
	return unchanged().plus(amount, m.plus(-1, unchanged()))
}

func grey(red, green, blue float64) mixing {
	return mixing{{red, green, blue}, {red, green, blue}, {red, green, blue}}
}

func saturation(amount float64) mixing { return grey(0.213, 0.715, 0.072).towards(1 - amount) }

// hueRotation turns colours about the axis of greys, and keeps their luminance.
func hueRotation(degrees float64) mixing {
	sin, cos := geom.SinCos(degrees)
	return saturation(cos).plus(sin, mixing{{-0.213, -0.715, 0.928}, {0.143, 0.140, -0.283}, {-0.787, 0.715, 0.072}})
}

func (a attributes) colorMatrix() matrix {
	const general, saturate, hueRotate = 0, 1, 2
	switch a.keyword("type", "matrix saturate hueRotate luminanceToAlpha") {
	case general:
		rows := unchanged().matrix()
		for i, value := range a.numbers("values", 20) {
			rows[i/5][i%5] = value
		}
		return rows
	case saturate:
		return saturation(a.number("values", 1)).matrix()
	case hueRotate:
		return hueRotation(a.number("values", 0)).matrix()
	}
	return matrix{3: {0.2125, 0.7154, 0.0721}}
}

func (a attributes) transfer() steps.Transfer {
	var curves [4]filter.Curve
	for _, child := range a.el.Children {
		if channel := slices.Index([]string{"feFuncR", "feFuncG", "feFuncB", "feFuncA"}, child.Name); channel >= 0 {
			curves[channel] = a.of(child).curve()
		}
	}
	return filter.NewTransfer(curves)
}

func (a attributes) curve() filter.Curve {
	const table, discrete, linear, gamma = 1, 2, 3, 4
	values := a.numbers("tableValues")
	last := len(values) - 1
	switch kind := a.keyword("type", "identity table discrete linear gamma"); {
	case kind == table && values != nil:
		return func(c float64) float64 {
			at := float64(c * float64(last))
			before := int(at)
			return values[before] + float64((at-float64(before))*(values[min(before+1, last)]-values[before]))
		}
	case kind == discrete && values != nil:
		return func(c float64) float64 { return values[min(int(c*float64(len(values))), last)] }
	case kind == linear:
		return line(a.number("slope", 1), a.number("intercept", 0))
	case kind == gamma:
		scaled, exponent := line(a.number("amplitude", 1), a.number("offset", 0)), a.number("exponent", 1)
		return func(c float64) float64 { return scaled(filter.Pow(c, exponent)) }
	}
	return nil
}

func line(slope, intercept float64) filter.Curve {
	return func(c float64) float64 { return float64(slope*c) + intercept }
}
