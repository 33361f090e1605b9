package main

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/check"
	"glview/cmd/glview/internal/report"
	"glview/cpu"
	"glview/internal/testenv/textbook"
	"glview/scene"
	"glview/scene/svg"
)

// The test binary also stands in for someone's rasterizer.
func init() {
	if len(os.Args) > 1 && os.Args[1] == "rasterizer" {
		if err := strangersRasterizer(os.Args[2:]); err != nil {
			fmt.Fprintln(os.Stderr, err)
			os.Exit(1)
		}
		os.Exit(0)
	}
}

// strangersRasterizer draws a scene with the textbook rasterizer, and writes PNG, or PPM if the name says so.
func strangersRasterizer(args []string) error {
	o := textbook.Options{Modes: textbook.Modes{Grid: "corner"}}
	flags := flag.NewFlagSet("rasterizer", flag.ExitOnError)
	flags.IntVar(&o.Width, "w", 150, "")
	flags.IntVar(&o.Height, "h", 100, "")
	flags.IntVar(&o.Samples, "samples", 1, "")
	flags.StringVar(&o.Pixel, "pixel", "nearest", "")
	flags.StringVar(&o.Level, "level", "zero", "")
	flags.Func("fault", "", func(name string) error {
		fault, err := textbook.ParseFault(name)
		o.Faults = append(o.Faults, fault)
		return err
	})
	ignored, fitted := flags.String("ignore", "", "attributes, as a regular expression"), flags.String("fitted", "", "the background")
	pattern, shading, anisotropy := flags.String("pattern", "", ""), flags.String("shading", "", ""), flags.Int("anisotropy", 0, "")
	_ = flags.Parse(args)
	path, out := flags.Arg(0), flags.Arg(1)
	if *ignored != "" {
		content, _ := os.ReadFile(path)
		path = filepath.Join(filepath.Dir(path), "plainer.svg")
		_ = os.WriteFile(path, regexp.MustCompile(` (`+*ignored+`)="[^"]*"`).ReplaceAll(content, nil), 0o666)
	}
	var picture *image.RGBA
	var err error
	if *fitted == "" {
		picture, err = drawWithTextbook(path, o)
	} else {
		picture, err = drawFitted(path, image.Pt(o.Width, o.Height), scene.Options{
			Samples: o.Samples, Anisotropy: *anisotropy,
			Pattern:    map[string]scene.SamplePattern{"standard": scene.PatternStandard}[*pattern],
			Shading:    map[string]scene.Shading{"pixel": scene.ShadingPixel}[*shading],
			Background: map[string]color.Color{"white": color.White, "black": color.Black, "none": color.Transparent}[*fitted],
		})
	}
	if err != nil {
		return err
	}
	var file bytes.Buffer
	if out == "" || strings.HasSuffix(out, ".ppm") {
		fmt.Fprintf(&file, "P3 %d %d 255\n", o.Width, o.Height)
		for i := 0; i < len(picture.Pix); i += 4 {
			fmt.Fprintln(&file, picture.Pix[i], picture.Pix[i+1], picture.Pix[i+2])
		}
	} else if err := png.Encode(&file, picture); err != nil {
		return err
	}
	if out == "" {
		_, err = file.WriteTo(os.Stdout)
		return err
	}
	return os.WriteFile(out, file.Bytes(), 0o666)
}

func drawWithTextbook(path string, o textbook.Options) (*image.RGBA, error) {
	s, err := textbook.Load(path)
	if err != nil {
		return nil, err
	}
	return s.Draw(o)
}

// drawFitted knows nothing of the course's margin or frame.
func drawFitted(path string, size image.Point, o scene.Options) (*image.RGBA, error) {
	doc, err := svg.Load(path, svg.Options{})
	if err != nil {
		return nil, err
	}
	return backend.Draw(cpu.Reference{}, doc.Scene, size, o)
}

const (
	sized    = "-w {width} -h {height} "
	allModes = sized + "-samples {samples} -pixel {pixel} -level {level} "
)

// rasterizer returns a command for --run.
func rasterizer(args string) string {
	self, _ := os.Executable()
	return report.ShellWord(self) + " rasterizer " + args
}

// expectRun is expect for `glview check --run`.
func expectRun(t *testing.T, status int, command, flags string, texts ...string) outcome {
	t.Helper()
	got := glviewWith("", append([]string{"check", "--run", command}, strings.Fields(flags)...)...)
	for _, text := range texts {
		if !strings.Contains(got.stdout+got.stderr, text) {
			t.Errorf("it did not write %q", text)
		}
	}
	if got.status != status || t.Failed() {
		t.Fatalf("check --run %q %s: status %d, want %d\n%.3000s%s", command, flags, got.status, status, got.stdout, got.stderr)
	}
	return got
}

// drawLesson has the textbook rasterizer draw a lesson, after inLessons.
func drawLesson(t *testing.T, lesson, out, flags string) {
	t.Helper()
	args := append(strings.Fields(flags), "lessons/"+lesson+".svg", out)
	if err := cmp.Or(os.MkdirAll(filepath.Dir(out), 0o777), strangersRasterizer(args)); err != nil {
		t.Fatal(err)
	}
}

// inLessons moves to a new folder, which has the lessons in lessons/.
func inLessons(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	expect(t, exitSame, "check --lessons lessons", "01-triangle.svg")
}

func resultsOf(t *testing.T, got outcome) []check.Result {
	return decode[*check.Report](t, got).Results
}
