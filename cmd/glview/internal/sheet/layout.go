package sheet

import (
	"cmp"
	"fmt"
	"slices"

	"glview/cmd/glview/internal/modes"
	"glview/cmd/glview/internal/suite"
	"glview/internal/drawlist"
	"glview/scene"
	"glview/texture"
)

// The content of a scene decides which modes are worth showing.
type content struct{ textured, inDepth bool }

func contentOf(list *drawlist.List) content {
	inDepth := func(p drawlist.Perspective) bool { return p.OverW[0] != p.OverW[1] || p.OverW[0] != p.OverW[2] }
	return content{len(list.Textures) > 0, slices.ContainsFunc(list.Perspectives, inDepth)}
}

func (c content) label(o scene.Options) string {
	label := fmt.Sprintf("%d per pixel", o.Samples)
	if c.textured {
		label += fmt.Sprintf(", %v, level %v", o.Filter, o.Level)
	}
	if more := modes.Label(o); more != "" {
		label += "\n" + more
	}
	return label
}

// layOut returns the options of each cell, row by row.
func (p Plan) layOut(c content) (cells []scene.Options, columns int) {
	compares := len(p.Patterns) > 1 || len(p.Shadings) > 1 || len(p.Anisotropies) > 1
	if p.Samples == nil {
		p.Samples = p.usualSamples(c, compares)
	}
	if c.inDepth || compares {
		p.Options.Filter = cmp.Or(p.Options.Filter, texture.Bilinear)
	}
	if compares {
		p.Options.Level = cmp.Or(p.Options.Level, texture.LevelLinear)
	}
	listed := p.Over(p.Options)
	switch {
	case compares:
		return listed, min(firstRow(listed, len(p.Anisotropies)), widest)
	case c.inDepth:
		for _, o := range listed {
			cells = append(cells, c.inDepthModes(o)...)
		}
	case c.textured:
		cells = suite.InTextureModes(listed)
	default:
		return listed, min(len(listed), widest)
	}
	if columns = len(cells) / len(listed); columns == 6 {
		columns = 3
	}
	return cells, columns
}

// usualSamples returns counts for all the patterns. They are fewer where other modes take up the room.
func (p Plan) usualSamples(c content, compares bool) []int {
	standard := slices.Contains(p.Patterns, scene.PatternStandard)
	aboutSamples := len(p.Patterns) > 1 || slices.Contains(p.Shadings, scene.ShadingPixel)
	switch {
	case standard && (c.textured || c.inDepth):
		return []int{4}
	case standard:
		return []int{1, 2, 4, 8, 9, 16}
	case (c.inDepth || c.textured && compares) && aboutSamples:
		return []int{16}
	case c.inDepth || c.textured && compares:
		return []int{1}
	case c.textured:
		return []int{1, 16}
	}
	return []int{1, 4, 9, 16}
}

// firstRow counts the cells up to a change of pattern or shading; or one for each anisotropy, if there are several.
// Where each pattern and shading has only one cell, they all share a row.
func firstRow(cells []scene.Options, anisotropies int) int {
	if anisotropies > 1 {
		return anisotropies
	}
	end := slices.IndexFunc(cells, func(o scene.Options) bool { return o.Pattern != cells[0].Pattern || o.Shading != cells[0].Shading })
	if end <= 1 {
		return len(cells)
	}
	return end
}

// inDepthModes goes from the plainest filtering to the best, as far as o leaves it open, and ends without perspective.
func (c content) inDepthModes(o scene.Options) []scene.Options {
	all := []scene.Options{o}
	if c.textured {
		all = suite.InTextureModes(all)
	}
	best := all[len(all)-1]
	if c.textured && o.Anisotropy == 0 {
		for _, best.Anisotropy = range []int{4, 16} {
			all = append(all, best)
		}
	}
	best.Affine = true
	return append(all, best)
}

// telling returns the two cells whose difference places the crop: the first and the last, or else those that
// show what anisotropy adds. An affine picture after correct ones differs everywhere, and is passed over.
func telling(cells []scene.Options) (before, after int) {
	after = len(cells) - 1
	if cells[after].Affine != cells[0].Affine && after > 1 {
		after--
	}
	plain := cells[after]
	plain.Anisotropy = cells[0].Anisotropy
	if plain == cells[after] {
		return 0, after
	}
	return slices.Index(cells, plain), after
}
