package compare

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"strings"

	"glview/compare/internal/diagnosis"
	"glview/scene"
)

// A Verdict says whether a picture follows the rules. That of a Judgement that came with an error is "".
type Verdict string

// The verdicts.
const (
	Identical Verdict = "identical" // it is the reference's, to the bit
	Right     Verdict = "right"     // it differs only as a correct rasterizer may
	Wrong     Verdict = "wrong"
)

// A Class says how one pixel stands to the reference's.
type Class uint8

// The classes.
const (
	ClassSame     = Class(diagnosis.Same)
	ClassRounding = Class(diagnosis.Rounding) // some value was rounded the other way
	ClassEdge     = Class(diagnosis.Edge)     // a sample close to an edge of a shape or a texel fell on its other side
	ClassLevel    = Class(diagnosis.Level)    // another mip level or pyramid was read, as OpenGL allows
	ClassWrong    = Class(diagnosis.Wrong)
	ClassUnjudged = Class(diagnosis.Unjudged) // it differs where the rules say too little, as along a curve
	ClassIgnored  = Class(diagnosis.Ignored)
)

// String returns the class's name, such as "rounding".
func (c Class) String() string {
	if c > ClassIgnored {
		return "unknown"
	}
	return [...]string{"same", "rounding", "edge", "level", "wrong", "unjudged", "ignored"}[c]
}

// A Judgement is what Check found.
type Judgement struct {
	Verdict    Verdict
	Options    scene.Options // as given, with the modes that were inferred
	Modes      string        // those that matter to the scene, as in "4 samples, bilinear, level zero, grid center"
	Difference Difference    // from the reference in those modes, ignored areas included

	Worst  Pixel    // a wrong pixel with a large error, if the verdict is Wrong
	Causes []Cause  // the best first; none if no known fault fits
	Notes  []string // what else a reader should know, such as what was not judged

	classes *diagnosis.Map
	ours    *image.RGBA
}

// A Cause is a known fault that accounts for wrong pixels.
type Cause struct {
	Fault    string  // such as "sample-corner"
	Explains float64 // the share of the wrong pixels that it accounts for
	Symptom  string  // completes "The picture is what the rules give if"
	Usually  string  // a sentence on what is usually behind it
	Pixel    Pixel   // one that shows it

	// Alternative marks a fault that would give the same picture as the first: this scene cannot tell the two apart.
	Alternative bool
}

// A Pixel is a wrong pixel. Its colours are premultiplied.
type Pixel struct {
	At        image.Point
	Got, Want color.RGBA
	Element   scene.Source // what is drawn there; zero for the background
}

// Passed reports whether the verdict is Identical or Right.
func (j Judgement) Passed() bool { return j.Verdict == Identical || j.Verdict == Right }

// Count returns how many pixels are of a class.
func (j Judgement) Count(c Class) int {
	if j.classes == nil || c > ClassIgnored {
		return 0
	}
	return j.classes.Counts[c]
}

// ClassAt returns the class of a pixel, counted from the picture's corner. Outside the picture it is ClassIgnored.
func (j Judgement) ClassAt(x, y int) Class {
	if j.classes == nil || !image.Pt(x, y).In(j.ours.Rect) {
		return ClassIgnored
	}
	return Class(j.classes.Classes[y*j.classes.Width+x])
}

// Reference returns the reference's picture in the modes of the judgement. The caller must not change it.
func (j Judgement) Reference() *image.RGBA { return j.ours }

// String tells the verdict in one line, and then the causes and the notes.
func (j Judgement) String() string {
	if j.Verdict == "" {
		return "not judged"
	}
	var counts []string
	for _, class := range []Class{ClassWrong, ClassRounding, ClassEdge, ClassLevel, ClassUnjudged, ClassIgnored} {
		if count := j.Count(class); count > 0 {
			counts = append(counts, fmt.Sprintf("%d %v", count, class))
		}
	}
	lines := []string{fmt.Sprintf("%s at %s", j.Verdict, j.Modes)}
	if len(counts) > 0 {
		lines[0] += " (pixels: " + strings.Join(counts, ", ") + ")"
	}
	for _, c := range j.Causes {
		lines = append(lines, c.String())
	}
	if j.Verdict == Wrong && len(j.Causes) == 0 {
		lines = append(lines, "No known fault fits. "+j.Worst.String())
	}
	return strings.Join(append(lines, j.Notes...), "\n")
}

// String names the fault, and shows it in two more lines.
func (c Cause) String() string {
	if c.Alternative {
		return fmt.Sprintf("or %s: this scene gives the same picture if %s.", c.Fault, c.Symptom)
	}
	return fmt.Sprintf("%s explains %s: the picture is what the rules give if %s.\n  %s\n  %v",
		c.Fault, percent(c.Explains), c.Symptom, c.Usually, c.Pixel)
}

// String tells where the pixel is, and what it is and should be.
func (p Pixel) String() string {
	hex := func(c color.RGBA) string {
		return strings.TrimSuffix(fmt.Sprintf("#%02x%02x%02x%02x", c.R, c.G, c.B, c.A), "ff")
	}
	where := "on the background"
	if e := p.Element; e.Line > 0 {
		where = fmt.Sprintf("in <%s> on line %d", e.Element, e.Line)
	} else if e.Element != "" {
		where = "in the " + e.Element
	}
	return fmt.Sprintf("Pixel %d,%d, %s, is %s where the reference has %s.", p.At.X, p.At.Y, where, hex(p.Got), hex(p.Want))
}

// percent never rounds up to all, nor down to none.
func percent(share float64) string {
	if share < 0.01 {
		return "under 1%"
	}
	return fmt.Sprintf("%.0f%%", math.Floor(100*share))
}
