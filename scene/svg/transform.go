package svg

import (
	"strings"

	"glview/scene"
	"glview/scene/svg/internal/value"
)

// placement returns the transform from an element's user space to its parent's.
func (st *styler) placement(el *element, s *style, viewport scene.Point, content extent) scene.Matrix {
	switch el.Name {
	case "symbol":
		return scene.Identity()
	case "use":
		shift := translation(st.attributes(el, s, viewport).point("x", "y"))
		return st.transformOf(el, s, viewport, content.transformed(shift)).Mul(shift)
	}
	return st.transformOf(el, s, viewport, content)
}

// transforms returns the functions of translate, rotate, scale and transform as one list.
func (s *style) transforms() string { return s.translate + s.rotate + s.scale + s.transform }

// factorsOf returns the functions of a transform property, if there are several and they are all there is to it.
func (st *styler) factorsOf(s *style, transform scene.Matrix) []scene.Matrix {
	const mostFactors = 16
	list := s.transforms()
	if count := strings.Count(list, "("); count < 2 || count > mostFactors {
		return nil
	}
	var factors []scene.Matrix
	product := scene.Identity()
	st.units(s).EachTransform(list, scene.Point{}, func(factor scene.Matrix) {
		factors, product = append(factors, factor), product.Mul(factor)
	})
	if product != transform {
		return nil
	}
	return factors
}

// transformOf resolves the transform property, about its origin.
func (st *styler) transformOf(el *element, s *style, viewport scene.Point, content extent) scene.Matrix {
	list := s.transforms()
	if list == "" {
		return scene.Identity()
	}
	st.repeatIfLong(list)
	st.repeatIfLong(s.transformOrigin)
	box, known := content.box(s.transformBox, viewport)
	if !known && s.transformBox != "" {
		st.warnOfValue(el, "transform-box", s.transformBox)
	}
	m, ok := st.units(s).Transform(list, sizeOf(box))
	if !ok {
		st.warnOfValue(el, "transform", s.transform)
	}
	origin := box.Min
	if s.transformOrigin != "" {
		scanner := value.Scanner{Text: s.transformOrigin}
		if offset, ok := scanner.Position(st.units(s), sizeOf(box)); ok {
			origin = origin.Add(offset)
		} else {
			st.warnOfValue(el, "transform-origin", s.transformOrigin)
		}
	}
	return value.About(origin, m)
}
