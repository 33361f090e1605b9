//go:build unix

package movie

import (
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// standIn puts a script in ffmpeg's place.
func standIn(t *testing.T, script string) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "ffmpeg"), []byte("#!/bin/sh\n"+script), 0o777); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", dir+":"+os.Getenv("PATH"))
}

func recordTwoSeconds(path string) error {
	frame := image.NewRGBA(image.Rect(0, 0, 3, 2))
	w, err := Create(path, frame.Rect.Size())
	if err != nil {
		return err
	}
	defer w.Discard()
	if err := w.Add(frame, 2*time.Second); err != nil {
		return err
	}
	return w.Finish()
}

func TestFFmpegGetsEachFrameAndItsFailureLosesNothing(t *testing.T) {
	path := filepath.Join(t.TempDir(), "clip.mp4")
	standIn(t, `for output; do :; done; cat > "$output"`)
	if err := recordTwoSeconds(path); err != nil {
		t.Fatal(err)
	}
	standIn(t, "echo no encoder >&2; exit 1")
	if err := recordTwoSeconds(path); err == nil || !strings.Contains(err.Error(), "no encoder") {
		t.Errorf("a failure is reported as %v", err)
	}
	if content, _ := os.ReadFile(path); len(content) != 2*framesPerSecond*3*2*4 {
		t.Errorf("the file has %d bytes", len(content))
	}
}
