// Package testenv finds what tests need from outside the project: data, a GPU, a display, programs.
package testenv

import (
	"errors"
	"image"
	"image/draw"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Missing skips the test for want of something, or fails it if GLVIEW_REQUIRE_ALL is set, as .ci/run does.
func Missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("GLVIEW_REQUIRE_ALL") != "" {
		t.Fatal(what)
	}
	t.Skip(what)
}

// Full reports whether to run the long form of a test, which the make targets beyond `test` ask for.
func Full() bool { return os.Getenv("GLVIEW_FULL") != "" }

// Root returns the project's top folder.
func Root(t testing.TB) string {
	t.Helper()
	dir, err := os.Getwd()
	for ; err == nil && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
	}
	t.Fatal("no go.mod above the working folder")
	return ""
}

// Program returns the path of the first of the named programs that is installed.
func Program(t testing.TB, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, names[0]+" is not installed")
	return ""
}

// PNG reads an image file.
func PNG(t testing.TB, path string) *image.RGBA {
	t.Helper()
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	img, err := png.Decode(file)
	if err != nil {
		t.Fatalf("%s: %v", path, err)
	}
	return premultiplied(img)
}

func premultiplied(img image.Image) *image.RGBA {
	rgba := image.NewRGBA(image.Rectangle{Max: img.Bounds().Size()})
	draw.Draw(rgba, rgba.Rect, img, img.Bounds().Min, draw.Src)
	return rgba
}

// Save writes a file by renaming, and returns its path.
func Save(t testing.TB, path, content string) string {
	t.Helper()
	err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path+"~", []byte(content), 0o666), os.Rename(path+"~", path))
	if err != nil {
		t.Fatal(err)
	}
	return path
}
