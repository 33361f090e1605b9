// Package gltest helps tests that need OpenGL. It is apart from testenv, which needs no cgo.
package gltest

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"glview/internal/opengl"
	"glview/internal/testenv"
	"glview/shaders"
)

// Opened ends a test that could not open a back end: as testenv.Missing if there is no OpenGL, and otherwise as a failure.
func Opened(t testing.TB, err error) {
	t.Helper()
	if errors.Is(err, opengl.ErrUnavailable) {
		testenv.Missing(t, err.Error())
	}
	if err != nil {
		t.Fatal(err)
	}
}

// Shaders writes the built-in shaders to a new folder.
func Shaders(t testing.TB) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "shaders")
	if err := os.CopyFS(dir, shaders.BuiltIn()); err != nil {
		t.Fatal(err)
	}
	return dir
}

// EditShader saves a built-in shader with one change, by renaming, as many editors do.
func EditShader(t testing.TB, dir, name, old, replacement string) {
	t.Helper()
	source, err := fs.ReadFile(shaders.BuiltIn(), name)
	if err != nil || !strings.Contains(string(source), old) {
		t.Fatalf("%s does not hold %q: %v", name, old, err)
	}
	testenv.Save(t, filepath.Join(dir, name), strings.Replace(string(source), old, replacement, 1))
}
