package viewer

import (
	"image"
	imagedraw "image/draw"
	"image/gif"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/viewer/internal/studio"
	"glview/compare"
	"glview/internal/testenv"
)

func TestEveryLessonShowsWhatItSays(t *testing.T) {
	needGL(t)
	u := open(t, func(c *Config) { c.Demo, c.Size, c.Backends.Timeout = true, image.Pt(700, 400), time.Minute })
	for {
		u.classroom.player.Advance(time.Minute)
		u.settle()
		f, l := &u.frame, u.frame.Lesson
		left, right := f.Sides[0], f.Sides[1]
		switch alike := left.Asked.Side.Options == right.Asked.Side.Options; {
		case left.Status != studio.Current || right.Status != studio.Current:
			t.Errorf("%s: %v, %v", f.Title(), left.Err, right.Err)
		case right.Asked.Side.Shaders != "":
			u.titled("check: wrong: sample-corner")
		case f.Comparison.Difference.Same() != alike:
			t.Errorf("%s, though the modes are alike: %v", f.Title(), alike)
		case u.state.Inspecting && (f.Rules.Triangle == nil || l.OfTexels && f.Rules.Lookup == nil):
			t.Errorf("%s: the probe has no figure", f.Title())
		case u.state.Lens.Scale != 0 && len(right.Closeup.Edges) == 0:
			t.Errorf("%s: no edge is near the pixels that are magnified", f.Title())
		}
		if l.Number == l.Count-1 && l.Step == l.Steps-1 {
			break
		}
		u.press("→")
	}
}

func TestLessonsPlayPauseAndLeave(t *testing.T) {
	u := open(t, func(c *Config) { c.Lessons, c.Size = []string{"aliasing"}, image.Pt(700, 400) }, "example:robot")
	wait := func() {
		for range 10 {
			u.passTime(time.Second)
		}
		u.settle()
	}
	u.click("Lessons")
	u.titled(`Aliasing \(1/2\).*`)
	wait()
	u.titled(`Aliasing \(2/2\).*`)
	u.click("Pause")
	wait()
	u.titled(`Aliasing \(2/2\).*`)
	u.click("Previous step")
	u.keys("Space =") // Whoever changes something has paused.
	wait()
	u.titled(`Aliasing \(1/2\): 4 samples.*`)
	u.keys("Esc")
	u.titled(`robot \(1/1\): 16 samples: identical`)
}

func TestARecordingEndsOnItsLastSlide(t *testing.T) {
	dir := t.TempDir()
	c := quiet(Config{Items: Scenes(input.Examples()), Lessons: []string{"aliasing"}, Size: image.Pt(480, 270)})
	for _, name := range []string{"clip.gif", "slide.png"} {
		if err := Record(c, filepath.Join(dir, name)); err != nil {
			t.Fatal(err)
		}
	}
	file, _ := os.ReadFile(filepath.Join(dir, "clip.gif"))
	clip, err := gif.DecodeAll(strings.NewReader(string(file)))
	if err != nil {
		t.Fatal(err)
	}
	shown := image.NewRGBA(image.Rectangle{Max: c.Size})
	for _, frame := range clip.Image {
		imagedraw.Draw(shown, frame.Rect, frame, frame.Rect.Min, imagedraw.Over)
	}
	difference, err := compare.Images(shown, testenv.PNG(t, filepath.Join(dir, "slide-02.png")), 0)
	if len(clip.Image) < 10 || err != nil || difference.PSNR < 40 {
		t.Errorf("%d frames; the last: %v, %v", len(clip.Image), difference, err)
	}

	t.Setenv("PATH", dir)
	for name, want := range map[string]string{"clip.mp4": "needs ffmpeg", "clip.avi": "ends in .gif"} {
		if err := Record(c, filepath.Join(dir, name)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
