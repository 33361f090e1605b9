package effects

import (
	"fmt"
	"slices"
	"strings"

	"glview/internal/filter"
	"glview/scene/svg/internal/value"
)

// attributes reads those of one element. A value that is invalid gets a warning, and counts as absent.
type attributes struct {
	*Chain
	el    *element
	inBox bool // lengths are fractions of the bounding box
}

func (a attributes) of(el *element) attributes {
	a.el = el
	return a
}

func (a attributes) warnOf(name string) {
	a.Host.Warn(a.el, "invalid "+name, fmt.Sprintf("invalid %s %.40q is ignored", name, a.el.Attr(name)))
}

// warnIfSet tells of an attribute that browsers do not follow either.
func (a attributes) warnIfSet(name, harmless string) {
	if text := a.el.Attr(name); text != "" && text != harmless {
		a.Host.Warn(a.el, name, fmt.Sprintf("%s on <%s> is not supported", name, a.el.Name))
	}
}

// numbers reads a list, of one of some lengths if any are given.
func (a attributes) numbers(name string, lengths ...int) (list []float64) {
	scanner := value.Scanner{Text: a.el.Attr(name)}
	for !scanner.Done() {
		number, ok := scanner.ListNumber()
		if !ok {
			a.warnOf(name)
			return nil
		}
		list = append(list, number)
	}
	if len(list) > 0 && len(lengths) > 0 && !slices.Contains(lengths, len(list)) {
		a.warnOf(name)
		return nil
	}
	return list
}

func (a attributes) number(name string, absent float64) float64 {
	if list := a.numbers(name, 1); list != nil {
		return list[0]
	}
	return absent
}

// pair reads x and y, of which one may stand for both, and neither may be negative.
func (a attributes) pair(name string, absent float64) filter.Vector {
	list := a.numbers(name, 1, 2)
	switch {
	case list == nil:
		return filter.Vector{absent, absent}
	case slices.Min(list) < 0:
		a.warnOf(name)
		return filter.Vector{}
	}
	return filter.Vector{list[0], list[len(list)-1]}
}

// keyword returns the place of a value among some that are separated by spaces. The first is the default.
func (a attributes) keyword(name, keywords string) int {
	text := a.el.Attr(name)
	index := slices.Index(strings.Fields(keywords), text)
	if index < 0 && text != "" {
		a.warnOf(name)
	}
	return max(index, 0)
}

// inUserSpace converts lengths from the filter's primitiveUnits.
func (a attributes) inUserSpace(v filter.Vector) filter.Vector {
	if !a.inBox {
		return v
	}
	size := a.Box.Max.Sub(a.Box.Min)
	return filter.Vector{float64(v[0] * size.X), float64(v[1] * size.Y)}
}

// region reads x, y, width and height. Those that are absent come from another.
func (a attributes) region(absent filter.Region, units value.Units) (r filter.Region) {
	corner, whole := filter.Vector{a.Box.Min.X, a.Box.Min.Y}, filter.Vector{a.Viewport.X, a.Viewport.Y}
	for axis, names := range [2][2]string{{"x", "width"}, {"y", "height"}} {
		length := func(name string, origin, absent float64) float64 {
			text := a.el.Attr(name)
			length, ok := units.Length(text)
			switch {
			case !ok && text != "":
				a.warnOf(name)
			case ok && a.inBox:
				return origin + a.inUserSpace(filter.Vector{length.Of(1), length.Of(1)})[axis]
			case ok:
				return length.Of(whole[axis])
			}
			return absent
		}
		r.Min[axis] = length(names[0], corner[axis], absent.Min[axis])
		r.Max[axis] = r.Min[axis] + length(names[1], 0, absent.Max[axis]-absent.Min[axis])
	}
	return r
}
