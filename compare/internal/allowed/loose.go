package allowed

import (
	"image"
	"image/color"
	"slices"

	"glview/cpu"
	"glview/internal/drawlist"
	"glview/scene"
)

// OpenGL says nothing of how curves are flattened, strokes outlined or layers rounded, and renderers differ in all
// three. So within the bounding boxes of such things, a pixel is only held to the range of our own picture around
// it, and only where that is flat or smooth. Their edges, and any images or filters among them, are not judged.
const (
	// smoothRange is the most that a channel may vary within 3×3 pixels for the middle one to be judged.
	smoothRange = 16
	// looseRounding is what a paint, a blend and a resolve may each round by. A layer adds as much again.
	looseRounding = 3
)

// A looseArea is the pixels that other SVG than primitives may reach. A nil one holds none.
type looseArea struct {
	width    int
	reached  []bool
	textured []bool
	ours     *image.RGBA // with no background
	rounding float32
	list     *drawlist.List
}

func (s *Subject) setUpLooseArea(others []other, o scene.Options) error {
	if len(others) == 0 {
		return nil
	}
	only := *s.scene
	only.Children = nil
	for _, other := range others {
		only.Children = append(only.Children, other.node)
		if !slices.Contains(s.Holds.Others, other.what) {
			s.Holds.Others = append(s.Holds.Others, other.what)
		}
	}
	size := s.Picture.Rect.Size()
	o.Samples, o.Pattern, o.Background = 16, scene.PatternGrid, color.Transparent
	part, err := new(drawlist.Builder).Build(&only, size, o)
	if err != nil {
		return err
	}
	whole, err := new(drawlist.Builder).Build(s.scene, size, o)
	if err != nil {
		return err
	}
	s.loose = &looseArea{
		width: size.X, ours: image.NewRGBA(s.Picture.Rect), rounding: float32(looseRounding * (1 + whole.Layers)), list: whole,
		reached:  reachedBy(part, func(op *drawlist.Op) bool { return !op.IsFrame() }),
		textured: reachedBy(whole, func(op *drawlist.Op) bool { return op.Paint.HasTexture() || op.Paint == drawlist.PaintFiltered }),
	}
	cpu.New().Draw(s.loose.ours, whole, nil)
	return nil
}

// pixelsOf returns the pixels of an op's bounds, and one more all round.
func pixelsOf(list *drawlist.List, op *drawlist.Op) image.Rectangle {
	return list.PixelsOf(op.Bounds).Inset(-1).Intersect(image.Rectangle{Max: list.Size})
}

// reachedBy marks the pixels of some ops. It notes only the corners of each box, and then sums
// those down and across, so that large boxes cost no more than small ones.
func reachedBy(list *drawlist.List, counts func(*drawlist.Op) bool) []bool {
	width, stride := list.Size.X, list.Size.X+1
	corners := make([]int32, stride*(list.Size.Y+1))
	for i := range list.Ops {
		if op := &list.Ops[i]; counts(op) {
			box := pixelsOf(list, op)
			corners[box.Min.Y*stride+box.Min.X]++
			corners[box.Min.Y*stride+box.Max.X]--
			corners[box.Max.Y*stride+box.Min.X]--
			corners[box.Max.Y*stride+box.Max.X]++
		}
	}
	reached := make([]bool, width*list.Size.Y)
	for y := range list.Size.Y {
		boxes := int32(0)
		for x := range width {
			corners[(y+1)*stride+x] += corners[y*stride+x]
			boxes += corners[y*stride+x]
			reached[y*width+x] = boxes > 0
		}
	}
	return reached
}

func (a *looseArea) holds(at image.Point) bool { return a != nil && a.reached[at.Y*a.width+at.X] }

// around returns the range of our picture within a pixel of one, and whether that is judged.
func (a *looseArea) around(at image.Point, background *colorRange) (colors colorRange, judged bool) {
	colors = nothing()
	area := image.Rect(at.X-1, at.Y-1, at.X+2, at.Y+2).Intersect(a.ours.Rect)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			pixel := exactly(a.ours.RGBAAt(x, y))
			shows := 1 - pixel.low[3]/255
			for i := range pixel.low {
				pixel.low[i] += background.low[i] * shows
			}
			pixel.high = pixel.low
			colors.include(&pixel)
		}
	}
	judged = !a.textured[at.Y*a.width+at.X]
	for i := range colors.low {
		judged = judged && colors.high[i]-colors.low[i] <= smoothRange
	}
	return colors, judged
}

func (c *Checker) allowsLoosely(at image.Point) bool {
	colors, judged := c.loose.around(at, &c.background)
	colors.grow(c.loose.rounding)
	c.current.at = at
	want := c.wantAt(&c.current)
	return !judged || colors.overlaps(&want)
}

// Judges reports whether a pixel can be wrong at all.
func (c *Checker) Judges(at image.Point) bool {
	if !c.loose.holds(at) {
		return true
	}
	_, judged := c.loose.around(at, &c.background)
	return judged
}

// elementAt returns the topmost element that we draw on a pixel.
func (a *looseArea) elementAt(at image.Point) *scene.Source {
	history := cpu.Reference{}.Trace(a.list, at)
	top := int32(-1)
	for _, sample := range history.Samples {
		if a.list.Ops[sample.Op].Kind.Draws() {
			top = max(top, sample.Op)
		}
	}
	if top < 0 {
		return nil
	}
	return a.list.Ops[top].Source
}
