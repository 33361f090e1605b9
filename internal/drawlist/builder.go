package drawlist

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"math"
	"math/bits"

	"glview/internal/crew"
	"glview/internal/geom"
	"glview/internal/limit"
	"glview/scene"
	"glview/texture"
)

// A Builder makes draw lists. It keeps its buffers, so that a steady frame allocates nothing.
// The zero value is ready to use.
type Builder struct {
	Crew *crew.Crew // if not nil, it shares the tracing

	list    List
	options scene.Options
	name    string
	err     error
	flaw    flaw

	canvas     scene.Matrix  // from the scene's coordinates to the list's
	scissor    Box           // nothing outside it is drawn
	source     *scene.Source // of the node being walked
	openLayers int
	counts     workCounts

	frameSource scene.Source // stands in for the line that a course frame does not have

	outline outline
	stroker stroker
	spare   []Edge
	crowd   crowd
	course  bool // the scene is a course file's, where thin rectangles are sampled like any others

	textureIndex map[*texture.Texture]int32
	stopRanges   map[stopsKey][2]int32

	// The builders of the drawings within a filter, and of the list around it.
	inner, outer *Builder
	filterDepth  int

	parts            parts
	isPart           bool
	stopsOfGradients [][]scene.Stop // in a part
}

// workCounts measures the work that leaves no op or edge behind.
type workCounts struct {
	nesting, visits, tiles, texels, steps, wastedParts int
	filterSteps, filterResults, filterRoom             int
	drawnOps, drawnEdges, drawnStops                   int // in the frame's other lists
}

// Build returns the list that draws s into an image of the given size.
// The list is valid until the next call.
func (b *Builder) Build(s *scene.Scene, size image.Point, o scene.Options) (*List, error) {
	if s == nil {
		return nil, errors.New("the scene is nil")
	}
	b.name, b.course = s.Name, s.Course
	o = o.WithDefaults(s)
	sampling, err := SamplingFor(o)
	if err := cmp.Or(check(s, size, o), err); err != nil {
		return nil, ErrorAt(s.Name, nil, err)
	}
	b.reset(size, sampling, o)
	view := o.View(s, size)
	unitsPerPixel := float64(sampling.N * Step)
	b.canvas = scene.Scale(unitsPerPixel, unitsPerPixel).Mul(view)
	canvas := geom.Box{Max: scene.Point{X: s.Width, Y: s.Height}}.Transform(view)
	if !s.Course {
		b.scissor = b.scissor.Intersect(b.pixelsTouching(canvas))
	}
	b.nodes(s.Children, b.canvas)
	b.withinLimits() // The last node may have passed one.
	b.checkFilterPixels()
	if s.Course {
		b.courseFrame(canvas)
	}
	if b.err == nil {
		b.finish()
		b.show()
		b.checkWork()
	}
	if b.err != nil {
		return nil, b.failure()
	}
	return &b.list, nil
}

// BuildFor is Build for the image that a caller of Render gave, which it checks first.
func (b *Builder) BuildFor(dst *image.RGBA, s *scene.Scene, o scene.Options) (*List, error) {
	if dst == nil {
		return nil, errors.New("the image to draw into is nil")
	}
	size := dst.Rect.Size()
	if !dst.Rect.Empty() && (dst.Stride < 4*size.X || len(dst.Pix) < (size.Y-1)*dst.Stride+4*size.X) {
		return nil, fmt.Errorf("the image to draw into has too few bytes for %d×%d pixels", size.X, size.Y)
	}
	return b.Build(s, size, o)
}

// CheckSize refuses an image size that cannot be drawn.
func CheckSize(size image.Point) error {
	if size.X < 1 || size.Y < 1 || size.X > limit.ImageSide || size.Y > limit.ImageSide {
		return fmt.Errorf("an image of %d×%d: each side must be from 1 to the limit of %d pixels",
			size.X, size.Y, limit.ImageSide)
	}
	return nil
}

func check(s *scene.Scene, size image.Point, o scene.Options) error {
	positive := func(x float64) bool { return x > 0 && !math.IsInf(x, 0) }
	switch {
	case !positive(s.Width) || !positive(s.Height):
		return fmt.Errorf("the canvas is %g×%g: both sides must be positive", s.Width, s.Height)
	case !positive(o.Zoom):
		return fmt.Errorf("zoom %g: it must be positive", o.Zoom)
	case o.Center != nil && !finite(*o.Center), math.IsNaN(o.LODBias):
		return errors.New("the centre and the level bias must be numbers")
	case o.Filter > texture.Nearest || o.Level > texture.LevelNearest || o.Grid > texture.GridCorner:
		return errors.New("unknown texel filter, level mode or grid")
	case o.Anisotropy < 0 || o.Anisotropy > limit.Anisotropy:
		return fmt.Errorf("anisotropy %d: want from 1 to %d", o.Anisotropy, limit.Anisotropy)
	}
	return errors.Join(CheckSize(size), CheckShow(o.Show))
}

func (b *Builder) reset(size image.Point, sampling Sampling, o scene.Options) {
	const maxBias = 64 // Far past any pyramid.
	l := &b.list
	clear(l.Textures)
	clear(l.Filters)
	*l = List{
		Name: b.name, Size: size, Sampling: sampling, Level: o.Level, Grid: o.Grid,
		Background: BackgroundColor(o.Background),
		LODBias:    round(clamp(o.LODBias, -maxBias, maxBias) * 256),
		Ops:        l.Ops[:0], Edges: l.Edges[:0], Triangles: l.Triangles[:0], Perspectives: l.Perspectives[:0],
		Gradients: l.Gradients[:0], Stops: l.Stops[:0], Placements: l.Placements[:0], Textures: l.Textures[:0], Filters: l.Filters[:0],
	}
	b.options, b.err, b.scissor, b.source = o, nil, l.Samples(), nil
	b.flaw = flaw{}
	b.openLayers, b.counts, b.stroker.dashCount = 0, workCounts{}, 0
	clear(b.textureIndex)
	clear(b.stopRanges)
	clear(b.stopsOfGradients)
	b.stopsOfGradients = b.stopsOfGradients[:0]
	b.outline = outline{list: l, room: limit.Edges}
	if b.isPart {
		b.outline.room = mostEdges
	}
}

func (b *Builder) nodes(nodes []scene.Node, m scene.Matrix) {
	traced := 0
	if b.worthSharing(nodes) {
		traced = b.nodesInParts(nodes, m)
	}
	for i := traced; i < len(nodes); i++ {
		b.node(nodes[i], m)
		if b.flaw.found {
			b.within(fmt.Sprintf("Children[%d]", i))
			return
		}
	}
}

func (b *Builder) node(node scene.Node, m scene.Matrix) {
	if !b.withinLimits() {
		return
	}
	b.source = sourceOf(node)
	if b.source == nil {
		b.reject(strangerFlaw("node", node))
		return
	}
	switch node := node.(type) {
	case *scene.Group:
		b.group(node, m)
	case *scene.Shape:
		b.shape(node, m)
	case *scene.Triangle:
		b.triangle(node, m)
	case *scene.Image:
		b.image(node, m)
	case *scene.Hairline:
		b.hairlines(node, m)
	case *scene.Dot:
		b.dot(node, m)
	}
}

// withinLimits counts one visit, and reports whether building may go on.
func (b *Builder) withinLimits() bool {
	b.counts.visits++
	switch {
	case b.err != nil:
	case b.isPart && (b.counts.visits > mostVisits || b.outline.full()):
		b.err = errPartTooLarge
	case b.counts.visits > limit.Visits:
		b.overLimit(limit.Visits, "nodes to draw")
	case b.counts.steps > limit.TracingSteps:
		b.overLimit(limit.TracingSteps, "steps of tracing shapes")
	case len(b.list.Ops)+b.counts.drawnOps > limit.Primitives:
		b.overLimit(limit.Primitives, "primitives")
	}
	return b.err == nil
}

// add appends an op that paints within bounds.
func (b *Builder) add(op Op, bounds Box) {
	op.Bounds, op.Source = bounds.Intersect(b.list.Samples()), b.source
	op.cut(b.scissor)
	b.list.Ops = append(reserve(b.list.Ops, 1), op)
}

func (op *Op) cut(box Box) {
	if bounds := op.Bounds.Intersect(box); bounds != op.Bounds {
		op.Bounds, op.Cut = bounds, true
	}
}

// reserve makes room for n more elements, up to a power of two. append grows long slices by a quarter,
// which copies a million-triangle list five times over.
func reserve[T Op | Edge | Triangle | Perspective | Gradient](s []T, n int) []T {
	if cap(s)-len(s) >= n {
		return s
	}
	return append(make([]T, 0, max(1<<bits.Len(uint(len(s)+n-1)), 64)), s...)
}

func (b *Builder) overLimit(most int, what string) {
	b.fail(fmt.Errorf("over the limit of %d %s", most, what))
}

// fail records the first error, with the place of the node being walked.
func (b *Builder) fail(err error) {
	if b.err == nil {
		b.err = ErrorAt(b.name, b.source, err)
	}
}

// ErrorAt puts a file's name and a node's line before an error, as far as they are known.
func ErrorAt(name string, source *scene.Source, err error) error {
	switch {
	case source != nil && source.Line > 0:
		return fmt.Errorf("%s:%d: %w", name, source.Line, err)
	case name != "":
		return fmt.Errorf("%s: %w", name, err)
	}
	return err
}
