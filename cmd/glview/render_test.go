package main

import (
	"image"
	"image/color"
	"os"
	"strings"
	"testing"

	"glview/cmd/glview/internal/imagefile"
	"glview/internal/testenv"
)

func TestRenderFlags(t *testing.T) {
	t.Chdir(t.TempDir())
	testenv.Save(t, "s.svg", square)
	red, white := color.RGBA{255, 0, 0, 255}, color.RGBA{255, 255, 255, 255}
	for line, want := range map[string]struct {
		size, at image.Point
		color    color.RGBA
	}{
		"render s.svg -o test.png":                               {image.Pt(20, 10), image.Pt(7, 3), color.RGBA{128, 0, 0, 128}},
		"render --samples 1 -o test.png s.svg":                   {image.Pt(20, 10), image.Pt(7, 3), color.RGBA{}},
		"render s.svg -o test.png --size 40x":                    {image.Pt(40, 20), image.Pt(14, 5), red},
		"render s.svg -o test.png --size 40x40":                  {image.Pt(40, 40), image.Pt(5, 23), red},
		"render s.svg -o test.png --background navy":             {image.Pt(20, 10), image.Pt(0, 0), color.RGBA{0, 0, 128, 255}},
		"render s.svg -o test.png --zoom 1e5 --center 7.5,4":     {image.Pt(20, 10), image.Pt(9, 0), red},
		"render s.svg -o test.png --course":                      {image.Pt(20, 10), image.Pt(0, 0), white},
		"render s.svg -o test.png --course --background none":    {image.Pt(20, 10), image.Pt(0, 0), color.RGBA{}},
		"render s.svg -o test.png --backend reference --size x5": {image.Pt(10, 5), image.Pt(2, 2), red},
		"s.svg nogl 48 24":                                       {image.Pt(48, 24), image.Pt(18, 11), red},
	} {
		expect(t, 0, line)
		if got := testenv.PNG(t, "test.png"); got.Rect.Size() != want.size || got.RGBAAt(want.at.X, want.at.Y) != want.color {
			t.Errorf("%s: %v with %v at %v", line, got.Rect.Size(), got.RGBAAt(want.at.X, want.at.Y), want.at)
		}
	}
}

func TestRenderFromAndToPipes(t *testing.T) {
	got := glviewWith(square, "render", "-", "-o", "-")
	if picture, err := imagefile.Decode(strings.NewReader(got.stdout)); err != nil || got.status != 0 || picture.RGBAAt(3, 3).R != 255 {
		t.Errorf("%v, %s", err, got.stderr)
	}
}

func TestTroubleIsOneLineAndLosesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"s.svg": square, "empty.svg": "", "cut.svg": "<svg>\n<rect x=", "out.png": "precious",
		"texid.svg":  `<svg width="9" height="9">` + "\n" + `<textri texid="x" points="0 0 1 1 2 0" uvs="0 0 1 1 0 1"/></svg>`,
		"huge.svg":   `<svg width="1e6" height="9"/>`,
		"filter.svg": `<svg width="9" height="9">` + "\n" + `<blink/></svg>`,
	} {
		testenv.Save(t, name, content)
	}
	for args, want := range map[string]string{
		"gone.svg": "gone.svg: no such file", "empty.svg": "empty.svg:", "cut.svg": "cut.svg:2:", "texid.svg": "texid.svg:2:",
		"huge.svg": "limit of 16384", "filter.svg --strict": "filter.svg:2:", "example:nope": "there are dusk",
		"s.svg --samples 5": "want 1, 4, 9", "s.svg --size 0x5": "800x600", "s.svg --zoom 0": "above 0", "s.svg --center 3": "two numbers",
		"s.svg --background blurple": "blurple", "s.svg --backend vulkan": "want cpu, gpu", "s.svg --what": "unknown flag",
		"s.svg s.svg": "name a folder", "": "usage:",
	} {
		got := expect(t, 2, "render -o out.png "+args, want)
		if content, _ := os.ReadFile("out.png"); strings.Count(got.stderr, "\n") != 1 || string(content) != "precious" {
			t.Errorf("%s: wrote %q, and left %.20q", args, got.stderr, content)
		}
	}
	expect(t, 2, "render s.svg -o s.svg", "PNG only")
	expect(t, 2, "render s.svg -o s.jpg", "PNG only")
	expect(t, 2, "render s.svg -o no/such/folder.png", "no/such/folder.png: no such file")
	expect(t, 2, "rendr", "rendr: no such file")
	expect(t, 0, "render filter.svg -o out.png", "warning: filter.svg:2:")
}

func TestOneBadFileDoesNotStopABatch(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{"in/a.svg": square, "in/b.svg": "no", "in/deep/c.SVG": square, "in/notes.txt": ""} {
		testenv.Save(t, name, content)
	}
	results := decode[renderReport](t, expect(t, 2, "render in -o out --json", "in/b.svg:1")).Results
	if len(results) != 3 || results[1].Error == "" || testenv.PNG(t, "out/a.png").Rect != testenv.PNG(t, "out/deep/c.png").Rect {
		t.Errorf("%+v", results)
	}
}

func TestDiff(t *testing.T) {
	t.Chdir(t.TempDir())
	testenv.Save(t, "scenes/a.svg", square)
	testenv.Save(t, "scenes/b.svg", square)
	expect(t, 0, "render scenes -o mine --size 60x30 --samples 9")
	expect(t, 0, "diff scenes mine --samples 9", "a: identical", "b: identical")
	expect(t, 0, "render scenes/a.svg -o mine/b.png --size 60x30")
	expect(t, 0, "diff mine/a.png mine/b.png --tolerance 43", "within the tolerance")
	got := decode[diffResult](t, expect(t, 1, "diff mine/a.png scenes/a.svg -o d.png --json"))
	if got.Pixels != 15 || got.Largest != 43 || *got.Bounds != (diffBox{22, 6, 1, 15}) || *got.PSNR < 30 || testenv.PNG(t, "d.png").RGBAAt(22, 6).R != 255 {
		t.Errorf("%+v in %+v", got, got.Bounds)
	}
	testenv.Save(t, "scenes/c.svg", square)
	expect(t, 1, "diff scenes mine", "a: 15 pixels differ", "b: identical", "c: only scenes/c.svg")
	expect(t, 2, "diff mine/a.png scenes/a.svg --size 9x9", "the sizes differ")
	expect(t, 2, "diff mine/a.png gone.png", "gone.png: no such file")
}

func TestSheet(t *testing.T) {
	t.Chdir(t.TempDir())
	expect(t, 0, "sheet example:warp --size 100x100", "warp-sheet.png")
	expect(t, 0, "sheet example:aliasing --size 200x200 --samples 1,64 --crop 100,70 -o two.png")
	if textured, plain := testenv.PNG(t, "warp-sheet.png").Rect, testenv.PNG(t, "two.png").Rect; textured.Dy() < 400 || plain.Dx()/200 != 2 || plain.Dy()/200 != 1 {
		t.Errorf("the sheets are %v and %v", textured, plain)
	}
}

func TestASheetOfSomeonesPictures(t *testing.T) {
	inLessons(t)
	drawLesson(t, "07-supersampling", "mine/one.png", "")
	drawLesson(t, "07-supersampling", "mine/sixteen.ppm", "-samples 16")
	drawLesson(t, "07-supersampling", "mine/upside-down.png", "-fault flipped-y")
	expect(t, 0, "sheet mine", "pictures-sheet.png")
	expect(t, 0, "sheet --course lessons/07-supersampling.svg mine", "07-supersampling-sheet.png")
	plain, judged := testenv.PNG(t, "pictures-sheet.png").Rect, testenv.PNG(t, "07-supersampling-sheet.png").Rect
	if plain.Dx()/150 != 3 || plain.Dy()/100 != 1 || judged.Dy() <= plain.Dy() {
		t.Errorf("the sheet is %v, and with a line for each verdict %v", plain, judged)
	}
	drawLesson(t, "07-supersampling", "small.png", "-w 20")
	expect(t, 2, "sheet mine/one.png small.png", "small.png: it is 20×100, and one.png is 150×100")
	expect(t, 2, "sheet mine --samples 4", "--samples is for drawing a scene")
	expect(t, 2, "sheet example:warp example:floor", "a sheet is of one scene")
	expect(t, 2, "sheet mine/one.png missing.png", "missing.png: ")
}

func TestEveryHelpHasAnExampleAndAManualEntry(t *testing.T) {
	manual := expect(t, 0, "man", ".TH GLVIEW").stdout
	for _, command := range strings.Fields("render check new verify diff explain sheet shaders bench info") {
		expect(t, 0, command+" --help", "Examples:\n  glview "+command)
		if !strings.Contains(manual, ".SS "+command) {
			t.Errorf("the manual lacks %s", command)
		}
	}
	expect(t, 0, "--help", "Examples:")
	expect(t, 0, "completion --help", "Examples:")
	expect(t, 0, "--version", "glview version "+versionText())
}
