package main

import (
	"image"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/bench"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/report"
	"glview/cmd/glview/internal/suite"
	"glview/internal/testenv/gltest"
	"glview/scene"
)

// smallSurvey verifies one scene and times another, and returns the exit status and the page.
func smallSurvey(t *testing.T, shaders, timed string) (status int, page string) {
	t.Helper()
	a := &app{stdout: io.Discard, stderr: io.Discard}
	a.backends.Shaders, a.size = shaders, image.Pt(20, 10)
	s := survey{path: filepath.Join(t.TempDir(), "card.html"), scenes: []string{timed}, timing: defaultBenchFlags()}
	s.cases = []suite.Case{{Source: input.Source{Name: "square", Content: []byte(square)}, Modes: suite.AtSamples(scene.Options{}, 4)}}
	s.timing.names, s.timing.plan = []backend.Name{backend.GPU}, bench.Plan{Frames: 1}
	if err := a.runSurvey(s); err != nil {
		t.Fatal(err)
	}
	return a.status, readPage(t, s.path)
}

func readPage(t *testing.T, path string) string {
	t.Helper()
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(page)
}

func checkPage(t *testing.T, page string, wanted, unwanted []string) {
	t.Helper()
	for _, text := range wanted {
		if !strings.Contains(page, text) {
			t.Errorf("the page lacks %q", text)
		}
	}
	for _, text := range unwanted {
		if strings.Contains(page, text) {
			t.Errorf("the page holds %q", text)
		}
	}
}

func TestASurveyHoldsInfoVerifyAndBench(t *testing.T) {
	needGL(t)
	status, page := smallSurvey(t, "", "example:triangle")
	if status != exitSame {
		t.Errorf("status %d", status)
	}
	checkPage(t, page, []string{"GLSL", "storage block", "1 of 1 scene identical", "median ms", "example:triangle"}, []string{"did not finish"})
}

func TestASurveyThatFailsIsWrittenWithoutTheUsersPaths(t *testing.T) {
	needGL(t)
	shaders, home := gltest.Shaders(t), t.TempDir()
	gltest.EditShader(t, shaders, "resolve.glsl", " + count / 2u", "")
	t.Setenv("HOME", home)
	t.Setenv("USERPROFILE", home)
	status, page := smallSurvey(t, shaders, filepath.Join(home, "absent.svg"))
	if status != exitDifferent {
		t.Errorf("status %d, want that of verify", status)
	}
	checkPage(t, page, []string{"1 FAILED", "<img ", "SHADERS compiles", filepath.Join("~", "absent.svg")}, []string{shaders, home})
}

func TestADriversWordsStayText(t *testing.T) {
	const markup = "</pre><b>Card"
	path := filepath.Join(t.TempDir(), "card.html")
	if err := new(app).savePage(path, report.Page{Summary: markup, Listings: []report.Listing{{Text: markup}}}); err != nil {
		t.Fatal(err)
	}
	checkPage(t, readPage(t, path), []string{"<pre>&lt;/pre&gt;&lt;b&gt;Card</pre>"}, []string{"<b>"})
}

func TestASurveyStopsAtOnceIfItCannotWrite(t *testing.T) {
	needGL(t)
	t.Chdir(t.TempDir())
	if got := expect(t, exitTrouble, "info --report absent/card.html", "absent/card.html: "); strings.Contains(got.stderr, "verifying") {
		t.Error("it went on to verify")
	}
}
