package main

import (
	"archive/zip"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"glview/cmd/glview/internal/explain"
	"glview/cmd/glview/internal/release"
	"glview/cmd/glview/internal/verify"
	"glview/internal/testenv"
)

// eachRelease runs a test for each recorded release, in a new folder with the files that it wrote and read.
// docs/compatibility.md says how a release is recorded.
func eachRelease(t *testing.T, test func(t *testing.T, record release.Record)) {
	paths, _ := filepath.Glob(filepath.Join("testdata", "releases", "*.json"))
	if len(paths) == 0 {
		t.Fatal("no release is recorded")
	}
	for _, path := range paths {
		stem := strings.TrimSuffix(path, ".json")
		t.Run(filepath.Base(stem), func(t *testing.T) {
			var record release.Record
			if err := json.Unmarshal([]byte(readText(t, path)), &record); err != nil {
				t.Fatal(err)
			}
			archive, err := zip.OpenReader(stem + ".zip")
			if err != nil {
				t.Fatal(err)
			}
			defer func() { _ = archive.Close() }()
			t.Chdir(t.TempDir())
			if err := os.CopyFS(".", archive); err != nil {
				t.Fatal(err)
			}
			test(t, record)
		})
	}
}

func readText(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func todaysGlview() release.Glview {
	return func(args ...string) *exec.Cmd { return process(nil, args...) }
}

func TestReleasedCommandsAndFlagsRemain(t *testing.T) {
	eachRelease(t, func(t *testing.T, record release.Record) {
		today, err := todaysGlview().Interface()
		if err != nil {
			t.Fatal(err)
		}
		for _, line := range record.Interface {
			if !slices.Contains(today, line) {
				t.Errorf("no longer there: %s", line)
			}
		}
	})
}

func TestReleasedPicturesJSONAndStatusesRemain(t *testing.T) {
	eachRelease(t, func(t *testing.T, record release.Record) { replay(t, record, false) })
}

func TestReleasedPicturesJSONAndStatusesRemainOnTheGPU(t *testing.T) {
	needGL(t)
	eachRelease(t, func(t *testing.T, record release.Record) { replay(t, record, true) })
}

// replay keeps to the recorded order, since some runs read what earlier ones wrote.
func replay(t *testing.T, record release.Record, withGL bool) {
	for _, run := range record.Runs {
		if run.NeedsGL != withGL {
			continue
		}
		outcome, messages, err := todaysGlview().Run(run.Line)
		if err != nil {
			t.Fatalf("glview %s: %v\n%s", run.Line, err, messages)
		}
		if breaks := outcome.Breaks(run.Outcome); len(breaks) > 0 {
			t.Errorf("glview %s:\n%s\n%s", run.Line, strings.Join(breaks, "\n"), messages)
		}
	}
}

// The release wrote both folders. "mine" has the edit of docs/shaders.md.
func TestReleasedShaderFoldersWork(t *testing.T) {
	needGL(t)
	eachRelease(t, func(t *testing.T, _ release.Record) {
		modes, scenes := " --samples 4", " --only texels"
		if testenv.Full() {
			modes, scenes = "", ""
		}
		check := func() {
			expect(t, 0, "verify --shaders untouched"+modes+scenes)
			report := decode[*verify.Report](t, expect(t, 1, "verify --shaders mine --only texels --failures= --json"+modes))
			if failure := report.Results[0].Failure; failure.Stage != explain.Filter {
				t.Errorf("the edit to the filter was blamed on %q", failure.Stage)
			}
		}
		check()

		before := readText(t, "mine/filter.glsl")
		expect(t, 0, "shaders untouched --upgrade")
		upgrade := decode[shadersReport](t, expect(t, 0, "shaders mine --upgrade --json"))
		if !slices.Equal(upgrade.Changed, []string{"filter.glsl"}) || len(upgrade.Outdated) > 0 {
			t.Errorf("%+v", upgrade)
		}
		if readText(t, filepath.Join("mine", strings.TrimPrefix(upgrade.Backup, "mine"), "filter.glsl")) != before {
			t.Error("the old file was not kept")
		}
		expect(t, 0, "shaders mine --upgrade", "nothing to upgrade")
		check()
	})
}

func TestAFailureThatAReleaseSavedStillRuns(t *testing.T) {
	needGL(t)
	eachRelease(t, func(t *testing.T, _ release.Record) {
		const script = "glview-failures/texels.sh"
		saved := map[string]string{script: "", "glview-failures/texels.svg": ""}
		for path := range saved {
			saved[path] = readText(t, path)
		}
		output, err := shell(t, "sh "+script)
		if err == nil || !strings.Contains(output, "1 FAILED") || !strings.Contains(output, "First divergence: filter") {
			t.Errorf("%v:\n%s", err, output)
		}
		for path, content := range saved { // That run saved its own failure under the same name.
			testenv.Save(t, path, content)
		}
		expect(t, 0, "shaders mine --force")
		if output, err := shell(t, "sh "+script); err != nil {
			t.Errorf("with the shaders mended: %v:\n%s", err, output)
		}
	})
}
