package compare

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"math"
	"slices"

	"glview/compare/internal/diagnosis"
	"glview/scene"
)

// CheckOptions say what is known of how a picture was drawn.
type CheckOptions struct {
	// Options holds the view and the modes. A mode that is zero is inferred from the picture.
	scene.Options
	// SubpixelBits is the precision to which vertices may be rounded, from 1 to 16.
	// Zero means 4, the least that OpenGL allows: a vertex may then move by 1/32 pixel.
	SubpixelBits int
	// Ignore lists areas that are left out, counted from the picture's corner.
	Ignore []image.Rectangle
	// FrameOptional lets a picture of a course scene lack the frame around its canvas.
	FrameOptional bool
}

// Check judges a picture that some other rasterizer drew of a scene. It has no tolerance: it works out for each
// pixel what a correct rasterizer may give, and one pixel outside that makes the picture Wrong.
// It then looks for the fault that would give such a picture. docs/check.md has the freedoms and the faults.
func Check(s *scene.Scene, picture image.Image, o CheckOptions) (Judgement, error) {
	const leastBits, mostBits = 4, 16
	switch {
	case s == nil:
		return Judgement{}, errors.New("the scene is nil")
	case isNil(picture):
		return Judgement{}, errors.New("the picture is nil")
	case o.SubpixelBits < 0 || o.SubpixelBits > mostBits:
		return Judgement{}, fmt.Errorf("%d sub-pixel bits: want from 1 to %d", o.SubpixelBits, mostBits)
	case o.Show != scene.ShowPicture:
		return Judgement{}, fmt.Errorf("only a scene's picture can be judged, not the view %q", o.Show)
	}
	theirs := *Premultiplied(picture)
	theirs.Rect = image.Rectangle{Max: theirs.Rect.Size()}
	c := diagnosis.Case{
		Scene: s, Picture: &theirs, Options: o.Options, FrameOptional: o.FrameOptional, Ignore: slices.Clone(o.Ignore),
		Slack: math.Ldexp(0.5, -cmp.Or(o.SubpixelBits, leastBits)),
	}
	inset, hasInset := magnifierInset(&theirs)
	if hasInset {
		c.Ignore = append(c.Ignore, inset)
	}
	result, err := diagnosis.Judge(c)
	if err != nil {
		return Judgement{}, err
	}
	if result.Map.Counts[diagnosis.Ignored] == len(result.Map.Classes) {
		return Judgement{}, errors.New("every pixel is ignored, so there is nothing to judge")
	}
	j := newJudgement(result, &theirs)
	if hasInset {
		j.note(fmt.Sprintf("The course program's magnifier, %d pixels square at the top right, is left out.", inset.Dx()))
	}
	j.noteWhatIsOdd(s, result, &theirs)
	return j, nil
}

func newJudgement(r *diagnosis.Result, theirs *image.RGBA) Judgement {
	j := Judgement{Verdict: Right, Options: r.Options, Modes: describeModes(r), classes: r.Map, ours: r.Ours}
	j.Difference, _ = Images(r.Ours, theirs, 0) // They have one size.
	pixel := func(e diagnosis.Example) Pixel {
		p := Pixel{At: e.At, Got: theirs.RGBAAt(e.At.X, e.At.Y), Want: r.Ours.RGBAAt(e.At.X, e.At.Y)}
		if e.Element != nil {
			p.Element = *e.Element
		}
		return p
	}
	switch {
	case j.Count(ClassWrong) > 0:
		j.Verdict, j.Worst = Wrong, pixel(r.Worst)
	case j.Count(ClassSame)+j.Count(ClassIgnored) == len(r.Map.Classes):
		j.Verdict = Identical
	}
	for _, c := range r.Causes {
		if c.Name == "" {
			j.note(fmt.Sprintf("%s of the wrong pixels are what the rules give if %s. %s", percent(c.Explains), c.Symptom, c.Usually))
			continue
		}
		j.Causes = append(j.Causes, Cause{
			Fault: c.Name, Explains: c.Explains, Symptom: c.Symptom, Usually: c.Usually, Pixel: pixel(c.Example), Alternative: c.Instead,
		})
	}
	return j
}
