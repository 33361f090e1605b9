//go:build cgo && linux

package main

import (
	"fmt"
	"image"
	"image/color"
	"path/filepath"
	"strings"
	"testing"

	"glview/internal/testenv"
	"glview/internal/testenv/gltest"
)

// These tests go through a real display. Package viewer tests the same behaviour in more detail, without one.

// With --size 300x300 the window is 908×400, and its panes are 300 wide, 304 apart, and from y = 72 to 372.
const panePitch = 304

var (
	red, blue, white = color.RGBA{255, 0, 0, 255}, color.RGBA{0, 0, 255, 255}, color.RGBA{255, 255, 255, 255}
	errorInk         = color.RGBA{255, 128, 128, 255}
	aboveTheSlant    = image.Rect(0, 0, 908, 300) // along which red and white mix to that ink
)

// halves is red left of x = 50 and blue right of it, with a slanted edge near the bottom.
const halves = `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100">
<rect width="50" height="100" fill="red"/><rect x="50" width="50" height="100" fill="blue"/>
<polygon id="slant" points="0,100 100,100 100,83" fill="white"/></svg>`

func halvesFile(t *testing.T) string {
	return testenv.Save(t, filepath.Join(t.TempDir(), "halves.svg"), halves)
}

func row(xs ...int) (points []image.Point) {
	for _, x := range xs {
		points = append(points, image.Pt(x, 200))
	}
	return points
}

func (d *desktop) click(x, y int) { d.xdotool(fmt.Sprintf("mousemove %d %d click 1", x, y)) }

func (d *desktop) quit() {
	d.Helper()
	d.xdotool("key q")
	if err := d.glview.Wait(); err != nil {
		d.Errorf("%v\n%s", err, d.log())
	}
}

func TestWindowByKeysAndMouse(t *testing.T) {
	d := startDesktop(t, nil, halvesFile(t), "example:triangle", "--size", "300x300")
	d.titled(`halves.svg \(1/2\): 16 samples: identical`)
	d.shows(red, row(149, panePitch+149)...)
	d.shows(blue, row(150, panePitch+150)...)
	d.xdotool("mousemove 100 100 mousedown 1 mousemove 120 100 mousemove 140 100 mouseup 1")
	d.shows(red, row(189, panePitch+189)...)
	d.xdotool("mousemove 494 100 click --repeat 50 --delay 1 4") // 104,000 times: the edge stays, and stays sharp.
	d.titled("identical")
	d.shows(red, row(1, 189)...)
	d.shows(blue, row(190, panePitch+190)...)

	// At 64×, only a sample's dot can be red or white in the pink pixel above and left of the pointer.
	d.xdotool("key space mousemove 139 349 keydown ctrl click --repeat 11 --delay 1 4 keyup ctrl")
	pixel := image.Rect(78, 288, 128, 338)
	for _, area := range []image.Rectangle{pixel, pixel.Add(image.Pt(panePitch, 0))} {
		d.holds(area, red, true)
		d.holds(area, white, true)
	}
	d.xdotool("key space mousemove 290 365 click 1")
	d.until("the pixel is explained", func() bool { return strings.Contains(d.log(), `<polygon id="slant"> on line 3`) })

	d.xdotool("key Escape 2 1")
	d.titled(`halves.svg.*identical`)
	d.shows(blue, row(200, panePitch+200)...)
	d.click(26, 20)   // The side panel,
	d.click(150, 204) // its menu of samples,
	d.click(228, 145) // and 1, for the left side alone.
	d.titled(`: 1 sample \| 16 samples: \d+ pixels differ`)

	d.xdotool("key k F11")
	d.shows(blue, image.Pt(700, 400))
	d.xdotool("key s")
	d.until("a screenshot is saved", func() bool { return strings.Contains(d.log(), "saved") })
	shots, _ := filepath.Glob(filepath.Join(d.dir, "glview-*.png"))
	if shot := testenv.PNG(t, shots[0]); shot.Rect.Size() != image.Pt(1300, 800) || shot.RGBAAt(700, 400) != blue {
		t.Errorf("the screenshot is %v", shot.Rect)
	}
	d.xdotool("key F5")
	d.titled(`Aliasing \(1/2\).*`)
	d.xdotool("key space Right Right")
	d.titled(`Supersampling \(1/3\).*`)
	d.quit()
}

func TestWindowOutlivesAShaderThatHangs(t *testing.T) {
	shaders := gltest.Shaders(t)
	hang := func() { gltest.EditShader(t, shaders, "raster.comp", "bits &= bits - 1u;", "") }
	// llvmpipe ends the loop by itself, so the test need not depend on a limit that a slow machine might reach.
	d := startDesktop(t, []string{"LIBGL_ALWAYS_SOFTWARE=1"}, halvesFile(t), "--size", "300x300", "--shaders", shaders, "--timeout", "1m")
	d.titled("identical")
	hang()
	d.titled("(waiting for GPU|stale).*")

	// The CPU's side goes on by itself.
	d.xdotool("mousemove 100 100 mousedown 1 mousemove 120 100 mousemove 140 100 mouseup 1 key minus")
	d.titled(`: 9 samples \| 16 samples: stale`)
	d.shows(red, row(189)...)
	d.holds(aboveTheSlant, errorInk, true)

	gltest.EditShader(t, shaders, "raster.comp", "", "")
	d.titled(": 9 samples: identical")
	d.holds(aboveTheSlant, errorInk, false)
	hang()
	d.titled("(waiting for GPU|stale).*")
	d.quit()
}

func TestWindowComparesTwoImages(t *testing.T) {
	scene, dir := halvesFile(t), t.TempDir()
	expect(t, 0, "render --samples 1 --size 900x900 "+scene+" -o "+dir+"/a.png")
	expect(t, 0, "render --size 900x900 "+scene+" -o "+dir+"/b.png")
	d := startDesktop(t, nil, dir+"/a.png", dir+"/b.png", "--size", "300x300")
	d.titled(`a.png \| b.png: [\d,]+ pixels differ`)
	d.shows(blue, row(150, panePitch+150)...)
	expect(t, 0, dir+"/a.png "+dir+"/b.png --snapshot "+dir+"/panes.png", "pixels differ")
}

func TestWindowWithoutComputeShadersShowsTheCPUAndSaysWhyQuietly(t *testing.T) {
	d := startDesktop(t, []string{"LIBGL_ALWAYS_SOFTWARE=1", "MESA_GL_VERSION_OVERRIDE=4.1"}, halvesFile(t), "--size", "300x300")
	d.titled("not compared")
	d.shows(red, row(453)...)
	d.shows(blue, row(454)...)
	d.holds(aboveTheSlant, errorInk, false)
	if !strings.Contains(d.log(), "OpenGL 4.3 is not available") {
		t.Error(d.log())
	}
	d.xdotool("key F5")
	d.titled(`Aliasing.*identical`)
}

func TestWindowNamesTheShadersAndBringsTheirFirstDifferenceIntoSight(t *testing.T) {
	shaders := gltest.Shaders(t)
	d := startDesktop(t, nil, halvesFile(t), "--size", "300x300", "--shaders", shaders, "--timeout", "1m")
	d.titled("identical")
	// With equal modes, only the folder's name sets a side apart.
	accent, header := color.RGBA{0x82, 0xB8, 0xFF, 255}, image.Rect(0, 42, 300, 72)
	d.holds(header.Add(image.Pt(panePitch, 0)), accent, true)
	d.holds(header, accent, false)

	gltest.EditShader(t, shaders, "coverage.glsl", "index * STEP + STEP / 2", "index * STEP")
	d.titled(`\d+ pixels differ`)
	differingRow, window := color.RGBA{0x33, 0x24, 0x2B, 255}, image.Rect(0, 0, 908, 400)
	d.holds(window, differingRow, false)
	d.xdotool("key n")
	d.holds(window, differingRow, true)
}

func TestASmallWindowKeepsThinLinesAndAllOfItsHelp(t *testing.T) {
	dir := t.TempDir()
	lined := testenv.Save(t, dir+"/lined.svg", `<svg width="1500" height="1500"><rect x="751" width="1" height="1500"/></svg>`)
	expect(t, 0, "render --background white "+lined+" -o "+dir+"/a.png")
	d := startDesktop(t, nil, dir+"/a.png", dir+"/a.png", "--window", "700x400")
	d.titled("identical")
	across := image.Rect(60, 200, 170, 201)
	d.until("the line is one faint pixel", func() bool { return count(d.screen().SubImage(across).(*image.RGBA), white) == across.Dx()-1 })

	d.xdotool("key h")
	border, down := color.RGBA{0x30, 0x37, 0x45, 255}, image.Rect(350, 0, 351, 400)
	d.until("both ends of the help are in sight", func() bool { return count(d.screen().SubImage(down).(*image.RGBA), border) == 2 })
}
