package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"glview/cmd/glview/internal/release"
	"glview/internal/testenv"
	"glview/internal/testenv/gltest"
)

func TestShadersOverwritesNothingInAnOldFolder(t *testing.T) {
	eachRelease(t, func(t *testing.T, _ release.Record) {
		paths, _ := filepath.Glob("mine/*")
		before := map[string]string{}
		for _, path := range paths {
			before[path] = readText(t, path)
		}
		expect(t, 2, "shaders mine", "kept your changes to filter.glsl;")
		for path, content := range before {
			if readText(t, path) != content {
				t.Errorf("%s was overwritten", path)
			}
		}
	})
}

func TestAnUpgradeReportsAConflictUntilItIsSettled(t *testing.T) {
	t.Chdir(t.TempDir())
	// No line is left of the first release's file, whose first line has changed since.
	testenv.Save(t, "mine/filter.glsl", "all new\n")
	first := decode[shadersReport](t, expect(t, 2, "shaders mine --upgrade --json", filepath.Join("mine", "filter.glsl")+":1-", "conflict"))
	if !slices.Equal(first.Written, []string{"filter.glsl"}) || len(first.Problems) == 0 || readText(t, first.Backup+"/filter.glsl") != "all new\n" {
		t.Errorf("%+v", first)
	}
	expect(t, 2, "shaders mine --upgrade", "nothing to upgrade", "delete the markers")

	_, mark, _ := strings.Cut(readText(t, "mine/filter.glsl"), "// glview-base")
	testenv.Save(t, "mine/filter.glsl", "all new\n// glview-base"+mark)
	expect(t, 0, "shaders mine --upgrade", "nothing to upgrade")
	if _, err := os.Stat("mine/before-upgrade-2"); err == nil {
		t.Error("an upgrade with nothing to do made a backup")
	}
	expect(t, 2, "shaders mine --upgrade --force", "force")
	expect(t, 2, "shaders missing --upgrade", "no such folder")
}

func TestOneFileIsAShaderFolderAndAStrayOneIsNamed(t *testing.T) {
	needGL(t)
	t.Chdir(t.TempDir())
	testenv.Save(t, "square.svg", square)
	gltest.EditShader(t, "mine", "resolve.glsl", " + count / 2u", "")
	testenv.Save(t, "mine/filtre.glsl", "// misspelt")
	expect(t, 0, "info --shaders mine", "compiles", "warning", "filtre.glsl")
	output, err := process(nil, "verify", "square.svg", "--samples", "4", "--shaders", "mine").CombinedOutput()
	if err == nil || !strings.Contains(string(output), "First divergence: resolve") || !strings.Contains(string(output), "filtre.glsl") {
		t.Errorf("%v:\n%s", err, output)
	}
}

func TestShadersThatTheBackEndDoesNotRunGetAWarning(t *testing.T) {
	t.Chdir(t.TempDir())
	testenv.Save(t, "square.svg", square)
	expect(t, 0, "verify square.svg --backend cpu --shaders mine", "warning: mine is not used")
}
