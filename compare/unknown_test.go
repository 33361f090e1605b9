package compare_test

import (
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"math"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"glview/compare"
	"glview/internal/testenv"
	"glview/internal/testenv/textbook"
)

// A pixel is flat if the correct pictures vary by 2 levels at most around it, and smooth if by no more than the poke.
func TestOnePokedPixelIsWrong(t *testing.T) {
	const poke = 16
	caught := newTally()
	forRandomQuestions(t, 16, 300, func(t *testing.T, q *question) {
		picture := q.draw()
		random := rand.New(rand.NewPCG(uint64(q.Seed), 0))
		for _, i := range random.Perm(q.Options.Width * q.Options.Height) {
			at := image.Pt(i%q.Options.Width, i/q.Options.Width)
			spread := q.spreadAround(at)
			if spread > poke || picture.RGBAAt(at.X, at.Y) == white {
				continue
			}
			picture.Pix[picture.PixOffset(at.X, at.Y)+random.IntN(3)] ^= poke
			j := q.check(picture, q.modes())
			found := j.Verdict == compare.Wrong && j.ClassAt(at.X, at.Y) == compare.ClassWrong && j.Count(compare.ClassWrong) == 1
			caught.add(map[bool]string{true: "flat", false: "smooth"}[spread <= 2], found && len(j.Causes) == 0)
			if !found || len(j.Causes) > 0 {
				t.Logf("pixel %v of %v:\n%v", at, q, j)
			}
			return
		}
	})
	caught.demand(t, "flat", 100)
	caught.demand(t, "smooth", 100)
}

var white = color.RGBA{255, 255, 255, 255}

// spreadAround returns the most that a channel varies within two pixels of one, over all the correct pictures.
func (q *question) spreadAround(at image.Point) (spread int) {
	for channel := range 3 {
		low, high := 255, 0
		for _, picture := range q.correctPictures() {
			area := image.Rect(at.X-2, at.Y-2, at.X+3, at.Y+3).Intersect(picture.Rect)
			for i := range area.Dx() * area.Dy() {
				value := int(picture.Pix[picture.PixOffset(area.Min.X+i%area.Dx(), area.Min.Y+i/area.Dx())+channel])
				low, high = min(low, value), max(high, value)
			}
		}
		spread = max(spread, high-low)
	}
	return spread
}

// Each of these spoils a picture in a way that Check has no name for.
var unknownFaults = map[string]func(*question) *image.RGBA{
	"shifted by three pixels": func(q *question) *image.RGBA {
		picture := q.draw()
		draw.Draw(picture, picture.Rect, q.draw(), image.Pt(3, 0), draw.Src)
		return picture
	},
	"shifted by one pixel": func(q *question) *image.RGBA {
		return q.drawEdited(func(svg string) string {
			if strings.Contains(svg, "stroke") { // OpenGL lets lines lie a pixel aside.
				return svg
			}
			root, content, _ := strings.Cut(strings.TrimSuffix(svg, "</svg>\n"), "\n")
			return fmt.Sprintf(`%s<g transform="translate(%g 0)">%s</g></svg>`, root, q.pixelSize(), content)
		})
	},
	"noise": func(q *question) *image.RGBA {
		picture, random := q.draw(), rand.New(rand.NewPCG(uint64(q.Seed), 0))
		for i, value := range picture.Pix {
			if i%4 < 3 {
				picture.Pix[i] = uint8(min(max(int(value)+random.IntN(25)-12, 0), 255))
			}
		}
		return picture
	},
	"blank": func(q *question) *image.RGBA {
		picture := image.NewRGBA(image.Rect(0, 0, q.Options.Width, q.Options.Height))
		draw.Draw(picture, picture.Rect, image.White, image.Point{}, draw.Src)
		return picture
	},
	"a missing shape": func(q *question) *image.RGBA {
		return q.drawEdited(replaceLast(`<(polygon|colortri|textri|image) .*`, ""))
	},
	"a wrong colour": func(q *question) *image.RGBA {
		return q.drawEdited(replaceLast(`fill="#\w+"`, `fill="#30a060"`))
	},
	"a missing line": func(q *question) *image.RGBA { return q.drawEdited(replaceLast(`<line .*`, "")) },
	"a doubled line": func(q *question) *image.RGBA {
		return q.drawEdited(func(svg string) string {
			line := regexp.MustCompile(`<line .*`).FindString(svg)
			var x1, y1, x2, y2 float64
			if _, err := fmt.Sscanf(line, `<line x1="%g" y1="%g" x2="%g" y2="%g"`, &x1, &y1, &x2, &y2); err != nil {
				return svg
			}
			aside := fmt.Sprint(q.pixelSize(), 0)
			if math.Abs(x2-x1) > math.Abs(y2-y1) {
				aside = fmt.Sprint(0, q.pixelSize())
			}
			return strings.Replace(svg, line, fmt.Sprintf(`%s<g transform="translate(%s)">%[1]s</g>`, line, aside), 1)
		})
	},
}

func (q *question) pixelSize() float64 {
	return 1 / q.modes().View(q.ours, image.Pt(q.Options.Width, q.Options.Height))[0]
}

func replaceLast(pattern, with string) func(string) string {
	return func(svg string) string {
		expression := regexp.MustCompile(pattern)
		matches := expression.FindAllStringIndex(svg, -1)
		if len(matches) == 0 {
			return svg
		}
		last := matches[len(matches)-1][0]
		return svg[:last] + expression.ReplaceAllString(svg[last:], with)
	}
}

// drawEdited draws another scene than the one that will be judged.
func (q *question) drawEdited(edit func(svg string) string) *image.RGBA {
	svg, err := os.ReadFile(q.Path)
	if err != nil {
		q.tb.Fatal(err)
	}
	edited := q.Question
	edited.Path = testenv.Save(q.tb, q.Path+".edited", edit(string(svg)))
	return load(q.tb, q.name, edited).draw()
}

// A known fault can give the same picture by chance: the missing shape may be the only one that runs clockwise.
// Naming that one is no guess.
func TestUnknownFaultsAreWrongAndGetNoCause(t *testing.T) {
	wrong, unnamed := newTally(), newTally()
	forRandomQuestions(t, 8, 150, func(t *testing.T, q *question) {
		for name, spoil := range unknownFaults {
			picture := spoil(q)
			if !q.shows(picture) {
				continue
			}
			j := q.check(picture, q.modes())
			isFair := len(j.Causes) == 0 || slices.ContainsFunc(textbook.Faults(), func(f textbook.Fault) bool {
				return f.Name() == j.Causes[0].Fault && pixelsOutside(picture, q.draw(f)) < showingPixels
			})
			wrong.add(name, j.Verdict == compare.Wrong)
			unnamed.add(name, isFair)
			if j.Verdict != compare.Wrong || !isFair {
				t.Logf("%s in %v:\n%v", name, q, j)
			}
		}
	})
	for name := range unknownFaults {
		t.Run(name+"/is wrong", func(t *testing.T) { wrong.demand(t, name, 95) })
		percent := 95
		if name == "a missing shape" { // Check knows more ways to drop one orientation than package textbook does.
			percent = 85
		}
		t.Run(name+"/has no cause", func(t *testing.T) { unnamed.demand(t, name, percent) })
	}
}
