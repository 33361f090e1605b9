package drawlist

import (
	"errors"
	"fmt"
	"math"
	"reflect"

	"glview/scene"
	"glview/texture"
)

// A flaw is a value that has no meaning, which only a scene made by a program can hold.
// Such a scene has no lines, so the place is told as the fields that lead to it, as in Children[2].Clip.
type flaw struct {
	found  bool
	fields string // grows from the end, as the walk comes back up
}

// reject ends the walk at a flaw in the node being walked.
func (b *Builder) reject(cause string) {
	if b.err == nil {
		b.flaw.found = true
		b.fail(errors.New(cause))
	}
}

// within is called on the way back from a field's node. If that held a flaw, the field is part of its place.
func (b *Builder) within(field string) {
	if b.flaw.found {
		b.flaw.fields = "." + field + b.flaw.fields
	}
}

// failure returns the error that ended the walk.
func (b *Builder) failure() error {
	if b.flaw.found {
		return fmt.Errorf("%w, at Scene%s", b.err, b.flaw.fields)
	}
	return b.err
}

// sourceOf returns where a node came from, or nil if it is no node that can be drawn.
func sourceOf(node scene.Node) *scene.Source {
	switch node := node.(type) {
	case *scene.Group:
		if node != nil {
			return &node.Source
		}
	case *scene.Shape:
		if node != nil {
			return &node.Source
		}
	case *scene.Triangle:
		if node != nil {
			return &node.Source
		}
	case *scene.Image:
		if node != nil {
			return &node.Source
		}
	case *scene.Hairline:
		if node != nil {
			return &node.Source
		}
	case *scene.Dot:
		if node != nil {
			return &node.Source
		}
	}
	return nil
}

// strangerFlaw describes a node or paint that is nil, or of a type that only embeds one of ours.
func strangerFlaw[T any](what string, value T) string {
	switch v := reflect.ValueOf(value); {
	case !v.IsValid():
		return "a " + what + " is nil"
	case v.Kind() == reflect.Pointer && v.IsNil():
		return fmt.Sprintf("a %s is a nil %v", what, v.Type())
	default:
		return fmt.Sprintf("a %s has the unknown type %v", what, v.Type())
	}
}

// shapeFlaw says what is wrong with a shape, or returns "".
func shapeFlaw(s *scene.Shape) string {
	switch {
	case !wellFormed(s.Path):
		return "a path must start with MoveTo and have the points that its verbs take"
	case s.Stroke != nil && s.Stroke.Cap > scene.CapSquare:
		return fmt.Sprintf("unknown cap %d", s.Stroke.Cap)
	case s.Stroke != nil && s.Stroke.Join > scene.JoinMiterClip:
		return fmt.Sprintf("unknown join %d", s.Stroke.Join)
	}
	return paintFlaw(s.Paint)
}

// triangleFlaw says what is wrong with a triangle, or returns "".
func triangleFlaw(t *scene.Triangle) string {
	switch {
	case t.Texture != nil && t.Texture.Level(0) == nil:
		return "a texture was not made by texture.New or texture.Decode"
	case t.Wrap > texture.WrapMirror:
		return fmt.Sprintf("unknown wrap %d", t.Wrap)
	case t.Ws == [3]float64{}:
		return ""
	}
	for _, w := range t.Ws {
		if !(w > 0) || math.IsInf(w, 0) {
			return fmt.Sprintf("a corner's w is %g: it must be above 0, and finite", w)
		}
	}
	return ""
}

func paintFlaw(paint scene.Paint) string {
	switch paint := paint.(type) {
	case nil, scene.Color:
		return ""
	case *scene.Color:
		if paint != nil {
			return ""
		}
	case *scene.Pattern:
		if paint != nil {
			return ""
		}
	case *scene.LinearGradient:
		if paint != nil {
			return spreadFlaw(paint.Spread)
		}
	case *scene.RadialGradient:
		if paint != nil {
			return spreadFlaw(paint.Spread)
		}
	}
	return strangerFlaw("paint", paint)
}

func spreadFlaw(spread scene.Spread) string {
	if spread > scene.SpreadRepeat {
		return fmt.Sprintf("unknown spread %d", spread)
	}
	return ""
}

func wellFormed(path scene.Path) bool {
	points := 0
	for _, verb := range path.Verbs {
		if verb > scene.Close {
			return false
		}
		points += [...]int{scene.MoveTo: 1, scene.LineTo: 1, scene.CubicTo: 3, scene.Close: 0}[verb]
	}
	return points == len(path.Points) && (len(path.Verbs) == 0 || path.Verbs[0] == scene.MoveTo)
}
