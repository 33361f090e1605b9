package main

import (
	"encoding/xml"
	"errors"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"glview/cmd/glview/internal/bench"
	"glview/cmd/glview/internal/explain"
	"glview/cmd/glview/internal/verify"
	"glview/internal/testenv"
	"glview/internal/testenv/gltest"
)

func TestShadersKeepsChangesUnlessForced(t *testing.T) {
	t.Chdir(t.TempDir())
	expect(t, 0, "shaders mine")
	expect(t, 0, "shaders mine", "wrote 0 files")
	testenv.Save(t, "mine/blend.glsl", "edited")
	expect(t, 2, "shaders mine", "kept your changes to blend.glsl")
	if content, _ := os.ReadFile("mine/blend.glsl"); string(content) != "edited" {
		t.Error("the change was lost")
	}
	expect(t, 0, "shaders mine --force", "wrote 1 file")
}

func TestNoGPUAndNoDisplayAreTrouble(t *testing.T) {
	needGL(t) // A build without cgo gives another reason.
	old := []string{"DISPLAY=", "LIBGL_ALWAYS_SOFTWARE=1", "MESA_GL_VERSION_OVERRIDE=4.1"}
	for line, want := range map[string]string{
		"render example:robot --backend gpu -o -": "OpenGL 4.3 is not available", "verify": "OpenGL 4.3 is not available",
		"info --report card.html": "OpenGL 4.3 is not available",
		"":                        "there is no display; `glview render` and `glview verify`",
	} {
		output, err := process(old, strings.Fields(line)...).CombinedOutput()
		if exit, ok := errors.AsType[*exec.ExitError](err); !ok || exit.ExitCode() != 2 || !strings.Contains(string(output), want) {
			t.Errorf("glview %s: %v, %.200s", line, err, output)
		}
	}
}

func TestGPUCommands(t *testing.T) {
	needGL(t)
	t.Chdir(t.TempDir())
	expect(t, 0, "example:wheel --size 50x50 --snapshot panes.png", "identical")
	expect(t, 0, "verify example:plane --size 30x30 --samples 4", "ok    example:plane (6 modes)")
	expect(t, 2, "verify example:plane --size 30x30 --backend hw", "cannot draw gradients")
	if info := decode[infoReport](t, expect(t, 0, "info --json")); !info.OpenGL.Compute || info.Threads < 1 {
		t.Errorf("%+v", info)
	}
	e := decode[*explain.Explanation](t, expect(t, 0, "explain example:triangle 240 290 --samples 4 --json"))
	if last := e.Elements[1]; e.Divergence != nil || last.Element != "colortri" || last.Line != 4 || len(last.Samples) != 4 ||
		*last.Samples[3].GPU.Weights != *last.Samples[3].Reference.Weights || int(100*last.Samples[3].GPU.Weights[0]) != 33 {
		t.Errorf("%+v", e)
	}
	expect(t, 2, "explain example:triangle 480 0", "outside the image")

	report := decode[*bench.Report](t, expect(t, 0, "bench example:wheel --size 32x32 --samples 1,4 --frames 2 --time 0 --json --plot plot.svg"))
	if len(report.Results) != 6 || report.Results[2].RatioToHW != 1 || report.Results[0].MedianMS <= 0 || len(report.Results[1].Stages) != 4 {
		t.Errorf("%+v", report.Results)
	}
	expect(t, 0, "render plot.svg --strict -o plot.png")
}

func TestExplainTellsTheTapsOfAFloor(t *testing.T) {
	needGL(t)
	const floor = "explain example:floor 240 260 --pattern standard --anisotropy 16"
	e := decode[*explain.Explanation](t, expect(t, 0, floor+" --shading pixel --json"))
	element := e.Elements[len(e.Elements)-1]
	if e.Samples != 4 || e.Pattern != "standard" || !element.ShadedOnce || len(element.Samples) != 4 || element.Samples[0].I != 1 {
		t.Fatalf("%+v", e)
	}
	for _, s := range element.Samples {
		if !reflect.DeepEqual(*s.GPU, element.Samples[0].Reference) {
			t.Errorf("sample %d,%d has %+v", s.I, s.J, *s.GPU)
		}
	}
	// Four taps cut the side along y into five parts. The texture repeats every 256 texels.
	got := element.Samples[0].GPU
	first, last := got.Taps[0], got.Taps[len(got.Taps)-1]
	if len(got.Taps) != 4 || math.Abs(last.UV[1]-first.UV[1]-got.Footprint[1][1]*3/5) > 0.01 ||
		math.Abs(math.Mod(first.UV[1], 256)-first.Positions[0][1]) > 0.01 || first.UV[1] < 256 || *got.W <= 1 {
		t.Errorf("%+v with the footprint %v", got, *got.Footprint)
	}
	expect(t, 0, floor+" --shading pixel", "shaded once")
	expect(t, 0, floor, "taps of sample 1,0; explain --taps")
	expect(t, 0, floor+" --taps", "taps of sample 2,3")
}

func TestVerifyTriesANamedSceneInTheGPUsModes(t *testing.T) {
	modes := decode[*verify.Report](t, expect(t, 0, "verify example:star --size 20x20 --backend cpu --json")).Results[0].Modes
	msaa := func(m verify.Mode) bool { return m.Pattern == "standard" && m.Shading == "pixel" && m.Anisotropy == 16 }
	if first := modes[0]; !slices.ContainsFunc(modes, msaa) || first.Pattern != "grid" || first.Shading != "sample" || first.Anisotropy != 1 {
		t.Errorf("%+v", modes)
	}
}

// hostileName would be markup if it were not escaped.
const hostileName = `<img src=x onerror="document.title='broken'">&'.svg`

// failingRun verifies one scene with shaders that truncate in resolve, in the current folder.
func failingRun(t *testing.T) verify.Result {
	needGL(t)
	t.Chdir(t.TempDir())
	dir := gltest.Shaders(t)
	gltest.EditShader(t, dir, "resolve.glsl", " + count / 2u", "")
	testenv.Save(t, hostileName, strings.Replace(square, "<rect", `<path d="M10 0h5v5h-5z"/><rect id="&lt;b&gt;"`, 1))
	got := glviewWith("", "verify", hostileName, "--samples", "4", "--shaders", dir, "--json", "--junit", "junit.xml", "--report", "report.html")
	report := decode[*verify.Report](t, got)
	if got.status != 1 || report.Failed != 1 || report.Results[0].Scene != hostileName {
		t.Fatalf("status %d, %+v, %s", got.status, report, got.stderr)
	}
	return report.Results[0]
}

// shell runs a script in which glview is this test binary.
func shell(t *testing.T, script string) (string, error) {
	self, _ := os.Executable()
	bin := t.TempDir()
	if err := os.Symlink(self, filepath.Join(bin, "glview")); err != nil {
		t.Fatal(err)
	}
	command := exec.Command(testenv.Program(t, "sh"), "-c", script)
	command.Env = append(os.Environ(), "GLVIEW_TEST_AS_MAIN=1", "PATH="+bin+":"+os.Getenv("PATH"))
	output, err := command.CombinedOutput()
	return string(output), err
}

func TestAFailureIsShrunkAndReproducible(t *testing.T) {
	failure := failingRun(t).Failure
	minimal, _ := os.ReadFile(failure.Minimal)
	if failure.Stage != explain.Resolve || !strings.Contains(string(minimal), "\n"+`<rect width="5.5" height="5"/>`+"\n</svg>") || strings.Contains(string(minimal), "path") {
		t.Errorf("stage %q, and\n%s", failure.Stage, minimal)
	}
	if output, err := shell(t, "sh glview-failures/*.sh"); err == nil || !strings.Contains(output, "1 FAILED") {
		t.Errorf("%s gave %v:\n%s", failure.Command, err, output)
	}
	var junit struct {
		Failures int `xml:"failures,attr"`
		Case     struct {
			Name    string `xml:"name,attr"`
			Failure string `xml:"failure"`
		} `xml:"testcase"`
	}
	file, _ := os.ReadFile("junit.xml")
	if err := xml.Unmarshal(file, &junit); err != nil || junit.Failures != 1 || junit.Case.Name != hostileName || !strings.Contains(junit.Case.Failure, "resolve") {
		t.Errorf("%v in %s", err, file)
	}
}

func TestTheManualsExamples(t *testing.T) {
	needGL(t)
	for page, commands := range map[string]int{"docs/shaders.md": 6, "docs/check.md": 4, "README.md": 3} {
		t.Run(filepath.Base(page), func(t *testing.T) { typeIn(t, page, commands) })
	}
}

// typeIn runs the commands of a page's worked example, and expects the output shown there.
func typeIn(t *testing.T, page string, leastCommands int) {
	manual, err := os.ReadFile(filepath.Join(testenv.Root(t), page))
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	commands := 0
	for _, block := range regexp.MustCompile("(?s)```console\n(.*?)```").FindAllStringSubmatch(string(manual), -1) {
		for _, step := range strings.Split("\n"+block[1], "\n$ ")[1:] {
			line, shown, _ := strings.Cut(step, "\n")
			output, _ := shell(t, line)
			commands++
			for _, part := range strings.FieldsFunc(shown, func(r rune) bool { return r == '\n' || r == '…' }) {
				if !strings.Contains(output, strings.TrimSpace(part)) {
					t.Fatalf("%s did not write %q:\n%s", line, part, output)
				}
			}
		}
	}
	if commands < leastCommands {
		t.Errorf("only %d commands were found", commands)
	}
}
