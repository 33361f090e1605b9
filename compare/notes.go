package compare

import (
	"fmt"
	"image"
	"image/color"
	"strings"

	"glview/compare/internal/diagnosis"
	"glview/scene"
)

func (j *Judgement) note(text string) { j.Notes = append(j.Notes, text) }

func describeModes(r *diagnosis.Result) string {
	m := r.Modes
	parts := []string{fmt.Sprintf("%d samples", m.Samples())}
	switch {
	case m.ByArea:
		parts[0] = "coverage by area"
	case m.N == 1:
		parts[0] = "1 sample"
	}
	if m.Standard {
		parts = append(parts, "standard pattern")
	}
	if m.PerPixel && m.N > 1 {
		parts = append(parts, "shaded once a pixel")
	}
	if m.Affine && r.Holds.Depth {
		parts = append(parts, "affine")
	}
	if r.Holds.Textures {
		parts = append(parts, m.Filter.String(), "level "+m.Level.String(), "grid "+m.Grid.String())
		if m.Anisotropy > 1 {
			parts = append(parts, fmt.Sprint("anisotropy ", m.Anisotropy))
		}
		if m.LODBias != 0 {
			parts = append(parts, fmt.Sprintf("lod bias %.3g", m.LODBias))
		}
	}
	if r.BackgroundInferred {
		parts = append(parts, map[uint8]string{0: "on black", 255: "on white"}[m.Background.R])
	}
	if m.NoFrame {
		parts = append(parts, "no frame")
	}
	return strings.Join(parts, ", ")
}

// noteWhatIsOdd tells what a verdict does not cover.
func (j *Judgement) noteWhatIsOdd(s *scene.Scene, r *diagnosis.Result, theirs *image.RGBA) {
	const farTooSmall = 4
	size, own := theirs.Rect.Size(), s.Size()
	if j.Options.Zoom <= 1 && min(float64(size.X)/float64(own.X), float64(size.Y)/float64(own.Y))*farTooSmall < 1 {
		j.note(fmt.Sprintf("The picture is %d×%d, far too small for a scene of %d×%d: most faults cannot show in it.", size.X, size.Y, own.X, own.Y))
	}
	if j.Verdict == Wrong && isBlank(theirs) {
		j.note("The picture is blank: it has one colour all over.")
	}
	if others := r.Holds.Others; len(others) > 0 {
		j.note(fmt.Sprintf("Where the scene has %s, only flat and smooth areas are judged, and not edges or images: %s of the pixels differ there.",
			strings.Join(others, ", "), shareOrNone(j.Count(ClassUnjudged), size.X*size.Y)))
	}
}

func shareOrNone(count, of int) string {
	if count == 0 {
		return "none"
	}
	return percent(float64(count) / float64(of))
}

func isBlank(picture *image.RGBA) bool {
	for y := range picture.Rect.Dy() {
		for x := range picture.Rect.Dx() {
			if picture.RGBAAt(x, y) != picture.RGBAAt(0, 0) {
				return false
			}
		}
	}
	return true
}

// magnifierInset recognises the course program's pixel inspector in a screenshot. It shows 32×32 pixels at the
// top right, each as a square whose left column and bottom row are drawn paler, in up to 0.4 of the shorter side.
func magnifierInset(picture *image.RGBA) (inset image.Rectangle, found bool) {
	const pixels, largestZoom = 32, 16
	size := picture.Rect.Size()
	zoom := min(min(size.X, size.Y)*2/5/pixels, largestZoom)
	if zoom < 2 {
		return inset, false
	}
	paler := func(c color.RGBA) color.RGBA {
		channel := func(value uint8) uint8 { return uint8(0.4*float64(value) + 0.3*255) }
		return color.RGBA{channel(c.R), channel(c.G), channel(c.B), c.A}
	}
	inset = image.Rect(size.X-pixels*zoom, 0, size.X, pixels*zoom)
	gridShows := false
	for y := range inset.Dy() {
		for x := range inset.Dx() {
			want := picture.RGBAAt(inset.Min.X+x/zoom*zoom+1, y/zoom*zoom)
			if x%zoom == 0 || y%zoom == zoom-1 {
				gridShows = gridShows || distance(want, paler(want)) > 2
				want = paler(want)
			}
			if distance(picture.RGBAAt(inset.Min.X+x, y), want) > 1 {
				return inset, false
			}
		}
	}
	return inset, gridShows
}
