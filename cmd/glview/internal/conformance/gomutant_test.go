package conformance

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"glview/internal/testenv"
)

// A goMutant is a fault planted in one Go file. The tests of that file's own package must catch it.
type goMutant struct {
	name           string
	file, old, new string
}

func (m goMutant) pkg() string { return "./" + path.Dir(m.file) }

// overlay writes what `go test -overlay` takes to see the fault, which leaves the project's files as they are.
func (m goMutant) overlay(t *testing.T) string {
	t.Helper()
	original := filepath.Join(testenv.Root(t), filepath.FromSlash(m.file))
	source, err := os.ReadFile(original)
	if count := strings.Count(string(source), m.old); err != nil || count != 1 {
		t.Fatalf("%s holds %q %d times, want once: %v", m.file, m.old, count, err)
	}
	dir := t.TempDir()
	mutated := testenv.Save(t, filepath.Join(dir, "mutated.go"), strings.Replace(string(source), m.old, m.new, 1))
	overlay, err := json.Marshal(map[string]map[string]string{"Replace": {original: mutated}})
	if err != nil {
		t.Fatal(err)
	}
	return testenv.Save(t, filepath.Join(dir, "overlay.json"), string(overlay))
}

// A testRun is what came of a package's tests. One that did not build has not passed, and no test of it has failed.
type testRun struct {
	passed     bool
	failedTest string
	output     string
}

// runAlone runs a package's tests with no GPU, since there is no cgo, and with an empty folder for outside data.
// Tests that need either skip: were they required, they would seem to catch every fault.
func runAlone(t *testing.T, pkg string, flags ...string) testRun {
	t.Helper()
	const slow = "TestLimits|TestRefusalsNameTheirCause|TestTheFrontEndFusesNothingOnARM" // None of them draws.
	command := exec.Command("go", append([]string{"test", pkg, "-json", "-count=1", "-failfast", "-vet=off", "-timeout=2m", "-skip", slow}, flags...)...)
	command.Dir = testenv.Root(t)
	command.Env = append(os.Environ(), "CGO_ENABLED=0", "GLVIEW_DATA="+t.TempDir(), "GLVIEW_REQUIRE_ALL=", "GLVIEW_FULL=")
	output, err := command.CombinedOutput()
	run := testRun{passed: err == nil}
	for line := range bytes.Lines(output) {
		var event struct{ Action, Test, Output string }
		if json.Unmarshal(line, &event) != nil {
			event.Output = string(line) // The go command's own complaints are plain text.
		}
		run.output += event.Output
		if event.Action == "fail" && run.failedTest == "" {
			run.failedTest = event.Test
		}
	}
	return run
}

func TestGoMutantsAreCaughtWithoutDataOrGPU(t *testing.T) {
	if !testenv.Full() {
		t.Skip("`make mutants` runs this")
	}
	sound := map[string]bool{}
	for _, m := range goMutants() {
		t.Run(m.name, func(t *testing.T) {
			if !sound[m.pkg()] {
				if run := runAlone(t, m.pkg()); !run.passed {
					t.Fatalf("%s fails with no fault planted:\n%s", m.pkg(), run.output)
				}
				sound[m.pkg()] = true
			}
			switch run := runAlone(t, m.pkg(), "-overlay", m.overlay(t)); {
			case run.passed:
				t.Errorf("the tests of %s pass", m.pkg())
			case run.failedTest == "":
				t.Errorf("no test ran to a failure:\n%s", run.output)
			default:
				t.Logf("caught by %s", run.failedTest)
			}
		})
	}
}

func TestGoMutantsThatAreHarmlessOrDoNotBuildAreNotCaught(t *testing.T) {
	if !testenv.Full() {
		t.Skip("`make mutants` runs this")
	}
	for replacement, passes := range map[string]bool{"package reference // harmless": true, "package reference; broken": false} {
		m := goMutant{file: "cpu/reference/resolve.go", old: "package reference", new: replacement}
		if run := runAlone(t, m.pkg(), "-overlay", m.overlay(t)); run.passed != passes || run.failedTest != "" {
			t.Errorf("%s: %+v", replacement, run)
		}
	}
}

func TestEveryGoMutantStillApplies(t *testing.T) {
	t.Parallel()
	for _, m := range goMutants() {
		t.Run(m.name, func(t *testing.T) { m.overlay(t) })
	}
}
