package svg

import (
	"strings"

	"glview/internal/limit"
)

// What reading something again costs, in bytes of markup that would take as long or as much memory.
const (
	elementCost     = 80
	attributeCost   = 8
	declarationCost = 8
	dashCost        = 8
	stopCost        = 16
	pointCost       = 16  // of a path that is measured
	markerCost      = 128 // for each vertex
	copyCost        = 512
	documentCost    = 4096
)

// resourceUsage counts what the limits bound.
type resourceUsage struct {
	depth, visits, repeatedBytes, referencedBytes, texels, characters int

	allowance int // what the current element of the file may still repeat for free
}

func (r *reading) repeat(bytes int) {
	free := min(bytes, r.spent.allowance)
	r.spent.allowance -= free
	r.spent.repeatedBytes += bytes - free
}

// repeatIfLong counts a value that is parsed anew for every element that inherits it or refers to it.
func (r *reading) repeatIfLong(value string) {
	const weight = 4 // Transforms are slow to read.
	if len(value) > limit.Allowance {
		r.repeat(weight * len(value))
	}
}

// enter goes one level deeper, and reports whether the limits allow it. Either way, call leave after.
func (r *references) enter(el *element) bool {
	r.spent.depth++
	r.spent.visits++
	if r.repeating == 0 {
		r.spent.allowance = limit.Allowance
	}
	return r.charge(el)
}

func (r *references) leave() { r.spent.depth-- }

// charge counts an element if it is read because of a reference, and reports whether reading may go on.
func (r *references) charge(el *element) bool {
	if r.repeating > 0 {
		cost := elementCost + attributeCost*len(el.Attrs)
		for _, attr := range el.Attrs {
			readOnce := attr.Name == "d" || attr.Name == "points" || (el.Name == "image" || el.Name == "feImage") && strings.HasSuffix(attr.Name, "href")
			if !readOnce {
				cost += len(attr.Value)
			}
		}
		r.repeat(cost)
	}
	return r.withinLimits(r.line(el))
}

// withinLimits reports whether reading may go on.
func (r *reading) withinLimits(line int) bool {
	switch err := r.styling.Err(); {
	case err != nil:
		r.failAt(line, "%w", err)
	case r.pen.Full():
		r.failAt(line, "over the limit of %d points in paths", limit.PathPoints)
	case r.spent.depth > limit.ElementNesting:
		r.failAt(line, "over the limit of %d nested elements and references", limit.ElementNesting)
	case r.spent.visits > limit.Visits:
		r.failAt(line, "over the limit of %d elements, with references expanded", limit.Visits)
	case r.spent.repeatedBytes > limit.RepeatedBytes:
		r.failAt(line, "over the limit of %d MiB of markup repeated by references", limit.RepeatedBytes>>20)
	case r.spent.referencedBytes > limit.ReferencedBytes:
		r.failAt(line, "over the limit of %d MiB of files referred to", limit.ReferencedBytes>>20)
	case r.spent.texels > limit.Texels:
		r.failAt(line, "over the limit of %d pixels in all images and textures", limit.Texels)
	case r.spent.characters > limit.Characters:
		r.failAt(line, "over the limit of %d characters of text", limit.Characters)
	case r.fonts != nil && r.fonts.Searches() > limit.FontSearches:
		r.failAt(line, "over the limit of %d searches for a font", limit.FontSearches)
	}
	return r.err == nil
}
