package main

import (
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/lessons"
	"glview/compare"
	"glview/internal/testenv"
)

func TestCheckInfersModesThatAreNotGiven(t *testing.T) {
	inLessons(t)
	drawLesson(t, "11-bilinear", "mine.ppm", "-samples 4 -pixel bilinear")
	const modes = "right at 4 samples, bilinear, level zero, grid corner"
	expect(t, exitSame, "check --course lessons/11-bilinear.svg mine.ppm", modes)
	expect(t, exitSame, "check --course mine.ppm lessons/11-bilinear.svg", modes)
	expect(t, exitDifferent, "check --course mine.ppm lessons/11-bilinear.svg --pixel nearest", "wrong-filter")
	piped, _ := os.ReadFile("mine.ppm")
	if got := glviewWith(string(piped), "check", "--course", "-", "lessons/11-bilinear.svg"); !strings.HasPrefix(got.stdout, modes) {
		t.Errorf("piped: %+v", got)
	}
}

func TestCheckNamesTheFaultInJSONAndDrawsTheClasses(t *testing.T) {
	inLessons(t)
	drawLesson(t, "10-nearest", "mine.png", "-fault flipped-v")
	got := expect(t, exitDifferent, "check --course lessons/10-nearest.svg mine.png --json -o classes.png",
		`"results"`, `"scene": "lessons/10-nearest.svg"`, `"verdict": "wrong"`, `"wrong_pixels"`, `"causes"`, `"fault": "flipped-v"`, `"explains": 1`)
	result := resultsOf(t, got)[0]
	classes, shown := testenv.PNG(t, "classes.png"), result.Causes[0].Pixel
	if red := compare.ClassWrong.Color(); count(classes, red) != result.WrongPixels || classes.RGBAAt(shown.X, shown.Y) != red || shown.Element != "textri" {
		t.Errorf("the picture of classes does not agree with %+v", result)
	}
	expect(t, exitTrouble, "check --course lessons/10-nearest.svg mine.png -o mine.png", "would replace")
}

func TestCheckHintsAtTheOtherReading(t *testing.T) {
	inLessons(t)
	drawLesson(t, "05-draw-order", "course.png", "")
	drawLesson(t, "05-draw-order", "faulty.png", "-fault draw-order")
	expect(t, exitSame, "render lessons/05-draw-order.svg --background white -o plain.png")
	expect(t, exitDifferent, "check lessons/05-draw-order.svg course.png", "With --course it is ")
	expect(t, exitDifferent, "check lessons/05-draw-order.svg faulty.png", "With --course it fits far better")
	expect(t, exitDifferent, "check --course lessons/05-draw-order.svg plain.png", "Without --course it is identical")
	if got := expect(t, exitDifferent, "check --course lessons/05-draw-order.svg faulty.png"); strings.Contains(got.stdout, "--course") {
		t.Errorf("a hint where none fits:\n%s", got.stdout)
	}
}

func TestCheckLeavesOutEachIgnoredArea(t *testing.T) {
	inLessons(t)
	drawLesson(t, "01-triangle", "mine.png", "")
	picture := testenv.PNG(t, "mine.png")
	for _, label := range []image.Rectangle{image.Rect(1, 2, 11, 6), image.Rect(90, 60, 93, 62)} {
		draw.Draw(picture, label, image.NewUniform(color.Black), image.Point{}, draw.Src)
	}
	if err := imagefile.Save("mine.png", picture); err != nil {
		t.Fatal(err)
	}
	const line = "check --course lessons/01-triangle.svg mine.png --ignore 1,2,10,4"
	expect(t, exitDifferent, line, "6 wrong")
	expect(t, exitSame, line+" --ignore 90,60,3,2", "46 ignored")
}

func TestSubpixelBitsSayHowFarAVertexMayMove(t *testing.T) {
	inLessons(t)
	expect(t, exitSame, "render --course lessons/07-supersampling.svg --center 60.03,60.03 --samples 16 -o mine.png")
	expect(t, exitSame, "check --course lessons/07-supersampling.svg mine.png", "right")
	expect(t, exitDifferent, "check --course lessons/07-supersampling.svg mine.png --subpixel-bits 8")
}

func TestCheckPairsFoldersByEachKindOfName(t *testing.T) {
	inLessons(t)
	pairs := map[string][2]string{ // A lesson is saved as a scene, and drawn as a picture.
		"01-triangle":     {"svg/basic/test4.svg", "out/svg-basi--test4-svg.png"},
		"02-orientations": {"svg/texmap/test4.svg", "out/texmap/test4.ppm"},
		"04-slivers":      {"svg/deep/er/Circle.svg", "out/Circle.png"},
		"05-draw-order":   {"svg/Color.svg", "out/svg--olor-svg.png"},
	}
	for lesson, pair := range pairs {
		content, _ := os.ReadFile("lessons/" + lesson + ".svg")
		testenv.Save(t, pair[0], string(content))
		drawLesson(t, lesson, pair[1], "")
	}
	testenv.Save(t, "svg/undrawn.svg", square)
	drawLesson(t, "09-colour", "out/test4.png", "") // It could be of two scenes.
	for _, folders := range []string{"svg out", "out svg"} {
		expect(t, exitSame, "check --course "+folders, "4 scenes: ", "alone svg/undrawn.svg", "alone out/test4.png", "2 files without a partner")
	}
	expect(t, exitTrouble, "check --course svg out --strict", "partner")
	_ = os.Remove("out/test4.png")
	expect(t, exitSame, "check --course svg/basic out -o classes/", "ok    out/svg-basi--test4-svg.png", "1 scene: ")
	testenv.PNG(t, "classes/test4.classes.png")

	drawLesson(t, "04-slivers", "out/Circle.png", "-fault gamma")
	expect(t, exitDifferent, "check --course svg out", "FAIL  out/Circle.png", "gamma", "1 WRONG")
	testenv.Save(t, "out/texmap/test4.ppm", "P3 2 2 255 0")
	expect(t, exitTrouble, "check --course svg out", "error out/texmap/test4.ppm: the PPM picture is cut short", "1 WRONG, 1 could not be judged")
}

func TestCheckRefusesWhatMakesNoSense(t *testing.T) {
	inLessons(t)
	drawLesson(t, "01-triangle", "a.png", "")
	testenv.Save(t, "a.svg", square)
	testenv.Save(t, "photo.png", "\xff\xd8\xff\xe0")
	for line, want := range map[string]string{
		"":                               "give a scene and its picture",
		"a.svg":                          "give a scene and its picture",
		"a.svg a.svg":                    "both scenes",
		"a.png a.png":                    "glview diff",
		"a.svg lessons":                  "two files or two folders",
		"a.svg none.png":                 "none.png: no such file",
		"- -":                            "not both",
		"lessons lessons":                "no picture in lessons is named after a scene",
		"a.svg photo.png":                "photo.png: JPEG cannot be judged",
		"a.svg a.png --size 10x10":       "150×100",
		"a.svg a.png --fuzz 1":           "--fuzz needs",
		"a.svg a.png --show uv":          "--show",
		"a.svg a.png --ignore 1,2,3":     "width and height",
		"a.svg a.png --subpixel-bits 17": "from 1 to 16",
		"a.svg a.png --backend cpu":      "a.png: it is a picture",
		"--backend cpu --run x":          "give one",
		"--backend cpu --only nothing":   "no scene's name",
		"--backend cpu -o classes.png":   "name a folder",
		"--lessons again a.svg":          "alone",
	} {
		expect(t, exitTrouble, "check "+line, want)
	}
}

func allLessonsPassed() string { return fmt.Sprintf("Passed %d of %[1]d lessons.", len(lessons.All())) }

func TestHardwareAndTheStarterShaderPassEveryLesson(t *testing.T) {
	needGL(t)
	t.Chdir(t.TempDir())
	expect(t, exitSame, "new mine.comp")
	expect(t, exitSame, "check --backend hw --fuzz 3", allLessonsPassed(), "3 scenes: ")
	expect(t, exitSame, "check --shader mine.comp --fuzz 3", allLessonsPassed(), "3 scenes: ")
}

func TestTheCoursesOwnPicturesAreRightButForTwo(t *testing.T) {
	folder := testenv.Data(t, "course")
	departures := map[string]struct {
		fault string
		pixel image.Point
	}{
		// Its test in floats gives some samples on a shared edge to neither triangle.
		"02_degenerate_square2.svg": {"seams", image.Pt(163, 364)},
		// The polygon on line 227 repeats its first corner, and ear clipping then loses a triangle: the background shows.
		"05_lion.svg": {"", image.Pt(487, 414)},
	}
	results := resultsOf(t, glviewWith("", "check", "--course", "--json", filepath.Join(folder, "svg"), filepath.Join(folder, "expected")))
	if len(results) != 24 {
		t.Fatalf("%d results, want 24", len(results))
	}
	for _, result := range results {
		departure, departs := departures[filepath.Base(result.Scene)]
		if !departs {
			if !slices.Contains([]compare.Verdict{compare.Identical, compare.Right}, result.Verdict) {
				t.Errorf("%s: %+v", result.Scene, result)
			}
			continue
		}
		fault := ""
		if len(result.Causes) > 0 {
			fault = result.Causes[0].Fault
		}
		if result.Verdict != compare.Wrong || fault != departure.fault {
			t.Errorf("%s is %s with the cause %q, want wrong with %q", result.Scene, result.Verdict, fault, departure.fault)
		}
		classes := filepath.Join(t.TempDir(), "classes.png")
		glviewWith("", "check", "--course", result.Scene, result.Image, "-o", classes)
		if testenv.PNG(t, classes).RGBAAt(departure.pixel.X, departure.pixel.Y) != compare.ClassWrong.Color() {
			t.Errorf("%s is not wrong at %v", result.Scene, departure.pixel)
		}
	}
}
