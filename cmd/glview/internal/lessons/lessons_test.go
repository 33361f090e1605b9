package lessons

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"testing"

	"glview/compare"
	"glview/internal/testenv"
	"glview/internal/testenv/textbook"
	"glview/scene"
	"glview/scene/svg"
)

// A rung is a lesson as both sides have read it.
type rung struct {
	Lesson
	ours   *svg.Document
	theirs *textbook.Scene
}

func load(t *testing.T, all []Lesson) (rungs []rung) {
	t.Helper()
	folder := t.TempDir()
	if err := Write(folder, all); err != nil {
		t.Fatal(err)
	}
	for _, lesson := range all {
		ours, err := svg.Load(lesson.Path(folder), svg.Options{Course: true, Strict: true})
		if err != nil {
			t.Fatal(err)
		}
		theirs, err := textbook.Load(lesson.Path(folder))
		if err != nil {
			t.Fatal(err)
		}
		rungs = append(rungs, rung{lesson, ours, theirs})
	}
	return rungs
}

func modesOf(o scene.Options, grid string) textbook.Modes {
	return textbook.Modes{Samples: o.Samples, Pixel: o.Filter.String(), Level: o.Level.String(), Grid: grid}
}

// climb returns the first lesson that the textbook rasterizer fails, or "".
func climb(t *testing.T, rungs []rung, grid string, o textbook.Options) (string, compare.Judgement) {
	t.Helper()
	for _, r := range rungs {
		for _, mode := range r.Modes {
			if mode.Pattern != 0 || mode.Shading != 0 || mode.Anisotropy != 0 {
				continue // The textbook has none of these.
			}
			o.Width, o.Height = r.ours.Scene.Size().X, r.ours.Scene.Size().Y
			o.Modes = modesOf(mode, grid)
			picture, err := r.theirs.Draw(o)
			if err != nil {
				t.Fatal(err)
			}
			j, err := compare.Check(r.ours.Scene, picture, compare.CheckOptions{Options: mode, FrameOptional: true})
			if err != nil {
				t.Fatal(err)
			}
			if !j.Passed() {
				return r.Name, j
			}
		}
	}
	return "", compare.Judgement{}
}

func TestHarmlessHabitsPassEveryLesson(t *testing.T) {
	all := All()
	random := 6
	if testenv.Full() {
		random = 200
	}
	for i := range random {
		all = append(all, Random(1, i))
	}
	rungs := load(t, all)
	for _, habits := range []textbook.Habits{
		{},
		{SnapBits: 4, Truncate: true, Ties: textbook.BottomRight, Differences: true, Lines: textbook.Bresenham},
		{SnapBits: 8, Truncate: true, ByteBuffer: true, AreaPyramid: true, MaxNorm: true, Lines: textbook.DiamondExit},
		{Ties: textbook.Inclusive, ByteBuffer: true},
	} {
		fair := rungs
		if habits.Ties == textbook.Inclusive { // That is harmless only where all is opaque.
			fair = slices.DeleteFunc(slices.Clone(rungs), func(r rung) bool { return r.Optional == "fill-opacity" })
		}
		for _, grid := range []string{"corner", "center"} {
			if name, j := climb(t, fair, grid, textbook.Options{Habits: habits}); name != "" {
				t.Errorf("with %q on the %s grid, %s is %v", habits, grid, name, j)
			}
		}
	}
}

func TestEachFaultFailsAtItsRungAndIsNamedFirst(t *testing.T) {
	rungOf := map[string]string{
		"sample-corner": "triangle", "short-bounds": "triangle", "flipped-y": "triangle", "channel-order": "triangle", "gamma": "triangle",
		"one-winding": "orientations", "seams": "shared-edges", "draw-order": "draw-order", "wrong-samples": "supersampling",
		"transform-order": "transforms", "swapped-weights": "colour", "wrong-level": "levels", "affine": "perspective",
		"swapped-uv": "nearest", "flipped-v": "nearest", "texel-offset": "nearest", "wrong-filter": "nearest",

		"sample-corner/shading": "colour", "one-winding/after-ear-clipping": "colour", "channel-order/textures": "nearest",
		"seams/overlaps": "translucency",
	}
	rungs := load(t, All())
	for _, fault := range textbook.Faults() {
		want, ok := rungOf[fault.String()]
		if !ok {
			want = rungOf[fault.Name()]
		}
		name, j := climb(t, rungs, "corner", textbook.Options{Faults: []textbook.Fault{fault}})
		if _, got, _ := strings.Cut(name, "-"); got != want || got == "" {
			t.Errorf("%v first fails %q, want %s", fault, name, want)
			continue
		}
		if len(j.Causes) != 1 || j.Causes[0].Fault != fault.Name() {
			t.Errorf("%v is not the one cause in %s: %v", fault, name, j)
		}
	}
}

// A lesson about a mode is idle unless a picture that ignores the mode fails it.
func TestIgnoringAModeFailsItsLesson(t *testing.T) {
	want := map[string]string{"pattern": "wrong-samples", "anisotropy": "wrong-filter", "shading": ""}
	for _, r := range load(t, All()) {
		mode := r.Modes[0]
		if mode.Pattern == 0 && mode.Shading == 0 && mode.Anisotropy == 0 {
			continue
		}
		size := r.ours.Scene.Size()
		picture, err := r.theirs.Draw(textbook.Options{Width: size.X, Height: size.Y, Modes: modesOf(mode, "center")})
		if err != nil {
			t.Fatal(err)
		}
		j, err := compare.Check(r.ours.Scene, picture, compare.CheckOptions{Options: mode})
		if err != nil {
			t.Fatal(err)
		}
		var first string
		if len(j.Causes) > 0 {
			first = j.Causes[0].Fault
		}
		if j.Passed() || first != want[r.Needs.Flag] || len(j.Causes)+len(j.Notes) == 0 {
			t.Errorf("%s, without its mode: %v", r.Name, j)
		}
		delete(want, r.Needs.Flag)
	}
	if len(want) > 0 {
		t.Errorf("there is no lesson for %v", want)
	}
}

func TestScenesAreAsPlainAsPromised(t *testing.T) {
	line := regexp.MustCompile(`^ *(` + strings.Join([]string{
		`<svg xmlns="[^"]+" width="\d+" height="\d+">`, `</svg>`, `<g transform="[a-z0-9(). -]+">`, `</g>`,
		`<polygon fill="#[0-9a-f]{6}"( fill-opacity="[0-9.]+")? points="([0-9.-]+,[0-9.-]+ ?){3}"/>`,
		`<colortri points="[0-9. -]+" colors="[0-9. ]+"( ws="[0-9. ]+")?/>`,
		`<textri texid="\w+" points="[0-9. -]+" uvs="[0-9. -]+"( ws="[0-9. ]+")?/>`,
		`<texture texid="\w+" filename="\w+\.png"( wrap="\w+")?/>`,
	}, "|") + `)\n$`)
	all := All()
	for i := range 50 {
		all = append(all, Random(7, i))
	}
	for _, lesson := range all {
		for text := range bytes.Lines(lesson.SVG) {
			if !line.Match(text) {
				t.Errorf("%s has %s", lesson.Name, text)
			}
		}
	}
}
