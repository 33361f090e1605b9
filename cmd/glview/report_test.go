package main

import (
	"image"
	"image/color"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"glview/cmd/glview/internal/figure"
	"glview/internal/testenv"
)

// browse opens a page in headless Chromium, and returns what it printed.
func browse(t *testing.T, page string, flags ...string) string {
	t.Helper()
	path, _ := filepath.Abs(page)
	flags = append(flags, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--hide-scrollbars", "--user-data-dir="+t.TempDir())
	if os.Geteuid() == 0 {
		flags = append(flags, "--no-sandbox")
	}
	output, err := exec.Command(testenv.Program(t, "chromium", "chromium-browser", "google-chrome"), append(flags, "file://"+path)...).Output()
	if err != nil {
		t.Fatal(err)
	}
	return string(output)
}

func count(picture *image.RGBA, want color.RGBA) (pixels int) {
	for y := picture.Rect.Min.Y; y < picture.Rect.Max.Y; y++ {
		for x := picture.Rect.Min.X; x < picture.Rect.Max.X; x++ {
			if picture.RGBAAt(x, y) == want {
				pixels++
			}
		}
	}
	return pixels
}

func TestTheReportFlipsWipesAndShowsTheDifference(t *testing.T) {
	failingRun(t)
	page, _ := os.ReadFile("report.html")
	if dom := browse(t, "report.html", "--dump-dom"); !strings.Contains(dom, "<title>glview verify</title>") || strings.Count(dom, "<img ") != 2 {
		t.Errorf("the scene's name became markup:\n%.3000s", dom)
	}
	// The rect's half-covered column has alpha 128 in the reference, and 127 from the wrong shader.
	colors := map[string]color.RGBA{
		"reference": {255, 127, 127, 255}, "gpu": {255, 128, 128, 255},
		"difference": figure.ErrorColor(1.0 / 255), "amplified": figure.ErrorColor(64.0 / 255),
	}
	const flip, wipe = `document.querySelector("[value=flip]").click();`, `document.querySelector("[value=wipe]").click();`
	const drag = `const range = document.querySelector("input"); range.value = 20; range.dispatchEvent(new Event("input"));`
	const gain = `const gain = document.querySelector(".gain"); gain.value = 6; onload = () => gain.dispatchEvent(new Event("input"));`
	for actions, want := range map[string]string{"": "difference", gain: "amplified", flip: "reference", flip + flip: "gpu", wipe: "reference", drag: "gpu"} {
		browse(t, testenv.Save(t, "acted.html", string(page)+"<script>"+actions+"</script>"), "--screenshot=shot.png", "--window-size=1000,1000")
		shot := testenv.PNG(t, "shot.png")
		for name, c := range colors {
			if seen := count(shot, c) > 2000; seen != (name == want) {
				t.Errorf("after %q, the %s picture shows: %v", actions, name, seen)
			}
		}
	}
}
