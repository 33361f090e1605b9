package diagnosis

import (
	"image"

	"glview/compare/internal/allowed"
	"glview/texture"
)

// A Class says how a pixel of the picture stands to ours. compare.Class describes them.
type Class uint8

// The classes.
const (
	Same Class = iota
	Rounding
	Edge
	Level
	Wrong
	Unjudged
	Ignored
)

// A Map holds a class for each pixel.
type Map struct {
	Width   int
	Classes []Class
	Counts  [Ignored + 1]int
}

func (m *Map) isWrong(at probe) bool { return m.Classes[at.Y*m.Width+at.X] == Wrong }

// mapPixels makes a map of the whole picture.
func (j *judge) mapPixels(classOf func(c *allowed.Checker, at probe) Class) *Map {
	size := j.Picture.Rect.Size()
	m := &Map{Width: size.X, Classes: make([]Class, size.X*size.Y)}
	j.inParallel(size.Y, func(c *allowed.Checker, y int) {
		for x := range size.X {
			class := Ignored
			if at := image.Pt(x, y); !j.subject.Ignores(at) {
				class = classOf(c, at)
			}
			m.Classes[y*size.X+x] = class
		}
	})
	for _, class := range m.Classes {
		m.Counts[class]++
	}
	return m
}

// classify classes every pixel under some modes, with no fault.
func (j *judge) classify(modes allowed.Modes) (*Map, error) {
	if m := j.maps[modes]; m != nil {
		return m, nil
	}
	ours, err := j.draw(modes)
	if err != nil {
		return nil, err
	}
	strict, free := j.rulesFor(hypothesis{modes: modes})
	anyLevel := new(*strict)
	anyLevel.FreeLevel, anyLevel.AnyTaps = true, free.AnyTaps
	hasLevels := j.subject.Holds.Textures && (modes.Level != texture.LevelZero || modes.Anisotropy > 1)

	j.maps[modes] = j.mapPixels(func(c *allowed.Checker, at probe) Class {
		const roundingAtMost = 8 // Only a guess at which test is worth making first.
		off := j.errorAt(ours, at)
		if off <= 1 { // Each channel may be rounded the other way.
			return [...]Class{Same, Rounding}[off]
		}
		c.Use(free)
		if !c.Judges(at) {
			return Unjudged
		}
		if off > roundingAtMost && !c.Allows(at) {
			return Wrong
		}
		// If our own pixel needs more freedom than theirs, it is our snapping that has settled a tie.
		bothFit := func(r *allowed.Rules) bool {
			c.Use(r)
			return c.Allows(at) && (off <= roundingAtMost || c.AllowsColor(at, ours.RGBAAt(at.X, at.Y)))
		}
		switch {
		case bothFit(strict):
			return Rounding
		case hasLevels && bothFit(anyLevel):
			return Level
		}
		c.Use(free)
		if off > roundingAtMost || c.Allows(at) {
			return Edge
		}
		return Wrong
	})
	return j.maps[modes], nil
}

// residue marks as Wrong each pixel that a hypothesis cannot give.
func (j *judge) residue(h hypothesis) *Map {
	strict, free := j.rulesFor(h)
	return j.mapPixels(func(c *allowed.Checker, at probe) Class {
		c.Use(strict)
		if c.Allows(at) {
			return Same
		}
		c.Use(free)
		if c.Allows(at) {
			return Same
		}
		return Wrong
	})
}
