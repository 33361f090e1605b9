package svg

import (
	"math"

	"glview/scene"
	"glview/scene/svg/internal/outline"
	"glview/scene/svg/internal/value"
)

// A textPath is the path that a textPath element sets its text on.
type textPath struct {
	outline.Ruler
	offset   float64 // startOffset
	reversed bool    // side="right"
}

// pathOf returns nil, after a warning, if there is no path to follow.
func (c *textContent) pathOf(sp *span) *textPath {
	el := sp.el
	if sp.parent.el.Name == "tspan" || sp.parent.path != nil {
		c.warn(el, "nested textPath", "a <textPath> within a <%s> is not drawn", sp.parent.el.Name)
		return nil
	}
	p, statedLength := &textPath{reversed: el.Attr("side") == "right"}, ""
	if data := el.Attr("path"); data != "" {
		if !c.pen.AddData(data) {
			c.warn(el, "path data", "a path is drawn only up to an error in its data")
		}
		p.Ruler = c.pen.Finish().Ruler(scene.Identity())
	}
	if p.Length == 0 && href(el) != "" {
		target := c.find(el, href(el))
		if target == nil {
			return nil
		}
		p.Ruler, statedLength = c.measureShape(el, target), target.Attr("pathLength")
	}
	if p.Length == 0 || math.IsInf(p.Length, 0) {
		c.warn(el, "textPath", "a <textPath> has no path or shape to follow, and is not drawn")
		return nil
	}
	if el.Attr("method") == "stretch" {
		c.warn(el, "method", `method="stretch" is not supported: glyphs are turned along the path, but not bent`)
	}
	if text := el.Attr("startOffset"); text != "" {
		offset, ok := c.units(&sp.style).Length(text)
		if !ok {
			c.warnOfValue(el, "startOffset", text)
			return p
		}
		if stated, ok := value.Number(statedLength); ok && stated > 0 {
			offset.Units = offset.Units * p.Length / stated
		}
		p.offset = offset.Of(p.Length)
	}
	return p
}

// measureShape takes a shape's own transform into account, but not those of its parents.
func (c *textContent) measureShape(from, shape *element) outline.Ruler {
	if roleOf(shape) != basicShape || !c.follow(from, shape) {
		return outline.Ruler{}
	}
	defer c.unfollow(shape)
	s := c.cascade(shape, c.styleOf(shape.Parent))
	f := c.figureOf(c.attributes(shape, &s, c.viewport))
	c.repeat(pointCost * len(f.Points))
	return f.Ruler(c.transformOf(shape, &s, c.viewport, extentOf(f.bounds, 0)))
}

// frame returns the transform from a line that touches the path at a distance along it.
func (p *textPath) frame(distance float64) scene.Matrix {
	if p.reversed {
		distance = p.Length - distance
	}
	at, along := p.At(distance)
	if p.reversed {
		along = along.Mul(-1)
	}
	return scene.Matrix{along.X, -along.Y, at.X, along.Y, along.X, at.Y}
}

// end returns where the text after the path goes on.
func (p *textPath) end() scene.Point { return p.frame(p.Length).Apply(scene.Point{}) }

// carry moves a chunk from its line to the path, each cluster by its middle, and returns those that find room.
// An open path has room up to its ends. A closed one has room for one lap, wherever that starts.
func (p *textPath) carry(chunk []cluster, anchor textAnchor) []cluster {
	first := 0.0
	if p.Closed {
		first = p.offset - float64(p.Length*float64(anchor)/2)
	}
	carried := chunk[:0]
	for _, c := range chunk {
		half := float64(c.width / 2)
		middle := p.offset + c.origin.X + half
		if middle >= first && middle <= first+p.Length {
			if p.Closed {
				middle = math.Mod(math.Mod(middle, p.Length)+p.Length, p.Length)
			}
			c.frame, c.origin.X = p.frame(middle), -half
			carried = append(carried, c)
		}
	}
	return carried
}
