//go:build cgo && linux

package main

import (
	"image"
	"image/color"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"glview/cmd/glview/internal/figure"
	"glview/cmd/glview/internal/onefile"
	"glview/internal/testenv"
	"glview/internal/testenv/gltest"
)

// With --size 300x300 the window is 908×370, and its panes are 300 wide, 304 apart, and from y = 25 to 326.
const paneTop, paneMiddle, panePitch = 25, 175, 304

var (
	red, blue, magenta = color.RGBA{255, 0, 0, 255}, color.RGBA{0, 0, 255, 255}, color.RGBA{255, 1, 254, 255}
	panes              = image.Rect(0, paneTop, 908, 326)
	thirdPane          = image.Rect(2*panePitch, paneTop, 908, 326)
)

func ink(shade figure.Shade) color.RGBA { return color.RGBAModel.Convert(shade).(color.RGBA) }

// halves is red left of x = 50 and blue right of it, with a slanted edge near the bottom.
const halves = `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100">
<rect width="50" height="100" fill="red"/><rect x="50" width="50" height="100" fill="blue"/>
<polygon id="slant" points="0,100 100,100 100,83" fill="white"/></svg>`

func halvesFile(t *testing.T) string {
	return testenv.Save(t, filepath.Join(t.TempDir(), "halves.svg"), halves)
}

func row(xs ...int) (points []image.Point) {
	for _, x := range xs {
		points = append(points, image.Pt(x, paneMiddle-60))
	}
	return points
}

func TestWindowLayoutsAndKeys(t *testing.T) {
	d := startDesktop(t, nil, halvesFile(t), "example:wheel", "--size", "300x300")
	d.titled(`\(1/2\): 16 samples, bilinear, level linear, grid center: identical`)
	d.shows(red, row(149, panePitch+149)...)
	d.shows(blue, row(150, panePitch+150)...)
	d.holds(thirdPane, ink(figure.Good), true)
	d.holds(thirdPane, red, false)

	d.xdotool("key Tab") // Side by side.
	d.shows(red, row(225, 456+225)...)
	d.shows(blue, row(226, 456+226)...)
	d.xdotool("key d")
	d.holds(thirdPane, ink(figure.Good), true)

	d.xdotool("key e e v v v v") // The right side alone shows overdraw, so that the two can be told apart.
	d.titled(`\| showing overdraw.* pixels differ`)
	d.xdotool("key Tab Tab") // One pane.
	d.shows(red, row(453)...)
	d.xdotool("key f")
	d.holds(panes, red, false)
	d.xdotool("key f")
	d.shows(blue, row(454)...)
	d.xdotool("key Tab") // The wipe.
	d.holds(panes, blue, false)
	d.xdotool("mousemove 454 100 mousedown 1 mousemove 500 100 mousemove 560 100 mouseup 1")
	d.shows(blue, row(550)...)
	d.holds(image.Rect(565, paneTop, 908, 326), blue, false)
	d.xdotool("key Tab") // The difference alone.
	d.holds(panes, blue, false)

	d.xdotool("key Tab v v v e minus minus p l g")
	d.titled(`: 4 samples, nearest, level zero, grid corner: identical`)
	d.xdotool("key equal Right")
	d.titled(`example:wheel \(2/2\): 9 samples.*identical`)
	d.xdotool("key 1 c")
	d.titled(`halves.svg \(1/2\), course: 9 samples.*identical`)
	d.shows(color.RGBA{255, 255, 255, 255}, row(5, panePitch+5)...)
	d.xdotool("key h")
	d.holds(image.Rect(panePitch, 60, 2*panePitch-20, 300), red, false)
	d.xdotool("key q")
	if err := d.glview.Wait(); err != nil {
		t.Errorf("%v\n%s", err, d.log())
	}
}

func TestWindowMouseResizeAndScreenshots(t *testing.T) {
	d := startDesktop(t, nil, halvesFile(t), "--size", "300x300")
	d.titled("identical")
	d.xdotool("mousemove 100 100 mousedown 1 mousemove 120 100 mousemove 140 100 mouseup 1")
	d.shows(red, row(189, panePitch+189)...)
	d.shows(blue, row(190, panePitch+190)...)

	// 50 notches are 104,000×. The edge under the pointer, in the second pane, must stay there and stay sharp.
	d.xdotool("mousemove 494 100 click --repeat 50 --delay 1 4")
	d.shows(red, image.Pt(1, 324), image.Pt(189, 324), image.Pt(panePitch+189, 324))
	d.shows(blue, image.Pt(190, 324), image.Pt(panePitch+190, 324))
	d.titled("identical")
	d.xdotool("key space")
	d.shows(blue, row(150)...)

	d.xdotool("mousemove 30 60 key z")
	d.holds(thirdPane, red, true) // The inspector lies over the third pane.
	d.holds(thirdPane, ink(figure.Warn), true)
	d.xdotool("key z mousemove 290 320 click 1")
	d.until("the pixel is explained", func() bool {
		return strings.Contains(d.log(), `<polygon id="slant"> on line 3`)
	})

	d.xdotool("key Escape windowsize " + d.window + " 1208 470")
	d.shows(red, row(199, 404+199)...)
	d.shows(blue, row(200, 404+200)...)
	d.titled("identical")
	d.xdotool("key s sleep 0.1 key s")
	var shots []string
	d.until("both screenshots are saved", func() bool {
		shots, _ = filepath.Glob(filepath.Join(d.dir, "glview-*.png"))
		return len(shots) == 2 && strings.Count(d.log(), "saved") == 2
	})
	if shot := testenv.PNG(t, shots[0]); shot.Rect.Size() != image.Pt(1208, 470) || shot.RGBAAt(199, 100) != red || shot.RGBAAt(604, 100) != blue {
		t.Errorf("the screenshot is %v", shot.Rect)
	}
}

func TestWindowReloadsShadersAndScenes(t *testing.T) {
	shaders, scene := gltest.Shaders(t), halvesFile(t)
	d := startDesktop(t, nil, scene, "--size", "300x300", "--shaders", shaders)
	d.titled("identical")

	gltest.EditShader(t, shaders, "resolve.glsl", "#include \"blend.glsl\"", "#include \"blend.glsl\"\nint broken = nothing;")
	d.titled("stale")
	d.holds(image.Rect(0, paneTop, 300, 60), ink(figure.Bad), true)
	d.shows(blue, image.Pt(panePitch+200, 250))
	if want := filepath.Join(shaders, "resolve.glsl") + ":4: "; !strings.Contains(d.log(), want) {
		t.Errorf("the error is not at %s: %s", want, d.log())
	}

	gltest.EditShader(t, shaders, "resolve.glsl", " + count / 2u", "")
	d.titled(`\d+ pixels differ`)
	d.holds(thirdPane, magenta, true)
	d.xdotool("key n")
	d.until("the stage is named", func() bool { return strings.Contains(d.log(), "First divergence: resolve") })

	d.xdotool("key Escape")
	gltest.EditShader(t, shaders, "resolve.glsl", "", "")
	d.titled("identical")
	d.holds(thirdPane, magenta, false)
	d.holds(thirdPane, ink(figure.Good), true)

	textured := strings.Replace(halves, "</svg>", `<image href="t.png" width="100" height="50" preserveAspectRatio="none"/></svg>`, 1)
	paint := func(fill string) {
		if got := glviewWith(`<svg width="2" height="2"/>`, "render", "-", "--background", fill, "-o", filepath.Join(filepath.Dir(scene), "t.png")); got.status != 0 {
			t.Fatal(got.stderr)
		}
	}
	paint("blue")
	if err := os.WriteFile(scene, []byte(textured), 0o666); err != nil {
		t.Fatal(err)
	}
	d.shows(blue, row(50, panePitch+50)...)
	paint("red")
	d.shows(red, row(250, panePitch+250)...)
}

func TestWindowReloadsAOneFileShader(t *testing.T) {
	shader := starterWith(t)
	d := startDesktop(t, nil, halvesFile(t), "--size", "300x300", "--shader", shader)
	d.shows(blue, image.Pt(panePitch+200, 250))
	testenv.Save(t, shader, strings.Replace(string(onefile.Starter()), "pixel, sum /", "pixel, sum.bgra /", 1))
	d.shows(red, image.Pt(panePitch+200, 250))
}

func TestWindowHoldsSomeonesImage(t *testing.T) {
	scene := halvesFile(t)
	theirs := filepath.Join(filepath.Dir(scene), "theirs.png")
	expect(t, 0, "render --samples 1 --size 150x150 "+scene+" -o "+theirs)
	d := startDesktop(t, nil, scene, theirs, "--size", "300x300")
	d.titled(`\| theirs.png: \d+ pixels differ`)
	d.shows(blue, row(150, panePitch+150)...)
	d.xdotool("key minus minus minus")
	d.titled("identical")
}

func TestWindowWithoutComputeShadersShowsTheCPUAndSaysWhy(t *testing.T) {
	d := startDesktop(t, []string{"LIBGL_ALWAYS_SOFTWARE=1", "MESA_GL_VERSION_OVERRIDE=4.1"}, halvesFile(t), "--size", "300x300")
	d.titled("not compared")
	d.shows(red, row(453)...)
	d.shows(blue, row(454)...)
	d.holds(image.Rect(0, paneTop, 300, 60), ink(figure.Bad), true)
	if !strings.Contains(d.log(), "without compute shaders") {
		t.Error(d.log())
	}
}

func TestTheDemoMovesByItself(t *testing.T) {
	d := startDesktop(t, nil, halvesFile(t), "--size", "300x300", "--demo")
	d.titled("identical")
	d.shows(blue, row(125)...)
}
