package main

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"glview/internal/testenv"
)

func TestAProgramClimbsTheWholeLadder(t *testing.T) {
	t.Chdir(t.TempDir())
	expectRun(t, exitSame, rasterizer(allModes+"{scene} {out}"), "--fuzz 2 --seed 5",
		"Passed 15 of 18 lessons, and skipped 3.", "the course's view", "ok    random-5-1")
	if left, _ := os.ReadDir("."); len(left) > 0 {
		t.Errorf("it left %v", left)
	}
}

func TestLessonsThatCannotBeAskedForAreSaidToBeSo(t *testing.T) {
	t.Chdir(t.TempDir())
	expectRun(t, exitSame, rasterizer("-ignore 'fill-opacity|wrap|ws' -pixel bilinear {scene} {out}"), "",
		"skip  07-supersampling: cannot be asked for, since the command has no {samples}",
		"skip  10-nearest: cannot be asked for, since the command has no {pixel}", "ok    11-bilinear", "skip  12-levels",
		"skip  13-translucency: fill-opacity is ignored", "skip  14-wrap: wrap is ignored", "skip  15-perspective: ws is ignored",
		"skip  16-patterns: cannot be asked for, since the command has no {pattern}", "Passed 9 of 18 lessons, and skipped 9.")
	expectRun(t, exitDifferent, rasterizer("-ignore ws {scene} {out}"), "--only perspective --strict", "affine explains")
	expectRun(t, exitSame, rasterizer("-samples 9 {scene} {out}"), "--only supersampling", "ok    07-supersampling: right at 9 samples")
	expectRun(t, exitDifferent, rasterizer("-samples 9 {scene} {out}"), "--only supersampling --samples 4", "wrong-samples")
}

func TestAProgramIsAskedForPatternsShadingAndAnisotropy(t *testing.T) {
	t.Chdir(t.TempDir())
	command := rasterizer("-fitted white -samples {samples} -pattern {pattern} -shading {shading} -anisotropy {anisotropy} {scene} {out}")
	expectRun(t, exitSame, command, "--only patterns", "identical at 4 samples, standard pattern", "; 8 samples, standard pattern")
	expectRun(t, exitSame, command, "--only multisampling", "ok    17-multisampling: identical at 4 samples, shaded once a pixel")
	expectRun(t, exitSame, command, "--only anisotropy", "anisotropy 16")
	expectRun(t, exitSame, command, "--only supersampling --pattern standard", "ok    07-supersampling", "8 samples, standard pattern")
	expectRun(t, exitSame, command, "--only patterns --samples 9", "skip  16-patterns")
	deaf := rasterizer("-fitted white -samples {samples} {scene} {out} {pattern}")
	expectRun(t, exitDifferent, deaf, "--only patterns", "wrong-samples explains", "--pattern standard")
}

func TestAProgramMayFitTheCanvasToThePicture(t *testing.T) {
	t.Chdir(t.TempDir())
	const fitted = "Judged with the canvas fitted to the picture"
	expectRun(t, exitSame, rasterizer("-fitted white "+sized+"{scene} {out}"), "--only 0", fitted+".", "ok    03-shared-edges: identical at 1 sample, no frame")
	expectRun(t, exitSame, rasterizer("-fitted black {scene} {out}"), "--only 01", fitted+", on black.")
	expectRun(t, exitSame, rasterizer("-fitted none {scene} {out}"), "--only 01", fitted+", on nothing.")
	expectRun(t, exitDifferent, rasterizer("-fitted black {scene} {out}"), "--only 01 --background white")
}

func TestTheLadderTellsEachFaultOnceAndWritesItsReports(t *testing.T) {
	t.Chdir(t.TempDir())
	expectRun(t, exitDifferent, rasterizer(allModes+"-fault seams -fault swapped-uv {scene} {out}"), "--junit junit.xml --report report.html -o classes",
		"ok    02-orientations", "FAIL  03-shared-edges", "swapped-uv explains", "swapped-uv, as before",
		"Passed 8 of 18 lessons, and skipped 1. The first to fail is 03-shared-edges: seams.")
	saved, _ := filepath.Glob("glview-failures/*")
	const want = "03-shared-edges.sh 03-shared-edges.svg 10-nearest-texture1.png 10-nearest.sh 10-nearest.svg"
	if got := strings.ReplaceAll(filepath.ToSlash(strings.Join(saved, " ")), "glview-failures/", ""); got != want {
		t.Errorf("it saved %s", got)
	}
	if minimal, _ := os.ReadFile("glview-failures/03-shared-edges.svg"); strings.Count(string(minimal), "<polygon") != 2 {
		t.Errorf("a seam takes two triangles:\n%s", minimal)
	}
	testenv.PNG(t, "classes/01-triangle.classes.png")

	var junit struct {
		Tests    int `xml:"tests,attr"`
		Failures int `xml:"failures,attr"`
	}
	file, _ := os.ReadFile("junit.xml")
	if err := xml.Unmarshal(file, &junit); err != nil || junit.Tests != 18 || junit.Failures != 9 {
		t.Errorf("%+v, %v", junit, err)
	}
	page, _ := os.ReadFile("report.html")
	for _, text := range []string{"seams explains", "in &lt;polygon&gt; on line", `style="background: #ff4040"></span> wrong, `} {
		if !strings.Contains(string(page), text) {
			t.Errorf("the page lacks %s", text)
		}
	}
}

func TestTheUsersScenesAreAskedForInSeveralModes(t *testing.T) {
	inLessons(t)
	// A shell would take this name apart, and a second substitution would change it.
	name := "lessons/a b;$(x){out}'.svg"
	if err := os.Rename("lessons/10-nearest.svg", name); err != nil {
		t.Fatal(err)
	}
	command := rasterizer(allModes + "{scene} {out}")
	result := resultsOf(t, glviewWith("", "check", "--run", command, name, "--course", "--json"))[0]
	if len(result.Modes) != 3 || result.Verdict != "right" || result.Modes[2].Samples != 16 || result.Modes[2].Pixel != "bilinear" {
		t.Errorf("%+v", result)
	}
	expectRun(t, exitDifferent, command, "lessons/01-triangle.svg", "With --course it is")
	expectRun(t, exitSame, command, "example:triangle --course --size 64x64 --samples 4", "ok    example:triangle")
}

func TestAPictureIsFoundWhereverTheProgramPutsIt(t *testing.T) {
	t.Chdir(t.TempDir())
	for out, flags := range map[string]string{"{out}": "", "{out}.ppm": "", "{out}x.ppm": "", "": "", "test.png": "", "my.ppm": "--writes my.ppm"} {
		expectRun(t, exitSame, rasterizer(sized+"{scene} "+out), "--only 09 "+flags, "Passed 1 of 1")
	}
	if left, _ := os.ReadDir("."); len(left) > 0 {
		t.Errorf("it left %v", left)
	}
}

func TestACommandThatCannotWorkIsRefusedAtOnce(t *testing.T) {
	t.Chdir(t.TempDir())
	for command, want := range map[string]string{
		rasterizer("{out}"):           "which scene",
		rasterizer("{scene} {file}"):  "{file} is no placeholder",
		rasterizer("{scene} > {out}"): "no shell",
		rasterizer("'{scene}"):        "never closed",
		"./missing {scene}":           "./missing: ",
	} {
		if got := expectRun(t, exitTrouble, command, "", want); got.stdout != "" {
			t.Errorf("%s was run:\n%s", command, got.stdout)
		}
	}
}
