package allowed

import (
	"image"
	"math"
	"sync"

	"glview/internal/geom"
	"glview/scene"
	"glview/texture"
)

// A Subject is someone's picture of a scene. Goroutines may share it, each with a Checker of its own.
type Subject struct {
	Picture *image.RGBA // from (0, 0) on
	Holds   Content

	scene  *scene.Scene
	view   scene.Matrix
	canvas image.Rectangle // the pixels that may be drawn on
	ignore []image.Rectangle
	slack  float64 // the most that any Rules will give
	loose  *looseArea

	mutex    sync.Mutex // guards the walks, which fill what follows
	indexes  map[layout]*index
	pyramids map[*texture.Texture]*pyramid
}

// A layout is the part of some rules that decides what primitives a scene has, and where.
type layout struct {
	order TransformOrder
	cut   ImageCut
}

func (r *Rules) layout() layout { return layout{r.Transforms, r.ImageCut} }

// Content says what a scene has in it, so that no time goes on modes and faults that could not show.
type Content struct {
	VertexColors, Textures, Translucency bool
	Depth, Wraps                         bool
	Images, Transforms, TransformLists   bool
	Others                               []string // the kinds of SVG that are judged loosely
}

func (c *Content) note(p *primitive) {
	c.Translucency = c.Translucency || p.opacity < 1
	if m := p.mapping; m != nil {
		c.VertexColors = c.VertexColors || m.pyramid == nil
		c.Images = c.Images || !m.permutable
		c.Depth = c.Depth || m.isInDepth()
		c.Wraps = c.Wraps || m.wrap != texture.WrapClamp
	}
}

// NewSubject prepares to judge a picture, outside the areas to ignore, with up to a slack.
// Of the options it reads the view and the limits.
func NewSubject(s *scene.Scene, picture *image.RGBA, o scene.Options, slack float64, ignore []image.Rectangle) (*Subject, error) {
	subject := &Subject{
		Picture: picture, scene: s, view: o.View(s, picture.Rect.Size()), canvas: picture.Rect, ignore: ignore, slack: slack,
		indexes: map[layout]*index{}, pyramids: map[*texture.Texture]*pyramid{},
	}
	if !s.Course {
		subject.canvas = pixelsTouching(geom.Box{Max: scene.Point{X: s.Width, Y: s.Height}}.Transform(subject.view))
	}
	w := walker{subject: subject}
	w.walk()
	subject.indexes[layout{}] = newIndex(w.primitives, picture.Rect.Dy(), slack)
	for _, p := range w.primitives {
		subject.Holds.note(p)
	}
	subject.Holds.Textures = len(subject.pyramids) > 0
	return subject, subject.setUpLooseArea(w.others, o)
}

func pixelsTouching(box geom.Box) image.Rectangle {
	const rounding, far = 1e-6, 1 << 30
	pixel := func(x float64) int { return int(math.Floor(min(max(x, -far), far))) }
	box = box.Grow(-rounding)
	return image.Rect(pixel(box.Min.X), pixel(box.Min.Y), pixel(box.Max.X)+1, pixel(box.Max.Y)+1)
}

// Ignores reports whether a pixel is left out.
func (s *Subject) Ignores(at image.Point) bool {
	for _, area := range s.ignore {
		if at.In(area) {
			return true
		}
	}
	return false
}

// indexFor returns the scene's primitives in a layout.
func (s *Subject) indexFor(l layout) *index {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.indexes[l] == nil {
		w := walker{subject: s, layout: l}
		w.walk()
		s.indexes[l] = newIndex(w.primitives, s.Picture.Rect.Dy(), s.slack)
	}
	return s.indexes[l]
}

func (s *Subject) noteTransform(g *scene.Group) {
	if len(s.indexes) == 0 { // Only the first walk has no other goroutine beside it.
		s.Holds.Transforms = s.Holds.Transforms || g.Transform != scene.Matrix{}
		s.Holds.TransformLists = s.Holds.TransformLists || len(g.Factors) > 1
	}
}

func (s *Subject) pyramidOf(t *texture.Texture) *pyramid {
	if s.pyramids[t] == nil {
		s.pyramids[t] = &pyramid{texture: t}
	}
	return s.pyramids[t]
}
