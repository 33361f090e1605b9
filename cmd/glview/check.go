package main

import (
	"errors"
	"image"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/lessons"
	"glview/cmd/glview/internal/report"
	"glview/internal/limit"
)

const checkHelp = `Judge what another rasterizer draws, with no tolerance to tune. The verdict is identical, right (it differs
only as a correct rasterizer may) or wrong. For a wrong picture, the fault is named, with a pixel that shows it.

  check SCENE IMAGE            a picture: PNG, PPM, PGM, BMP or TGA, or - for standard input
  check SCENES/ IMAGES/        two folders, paired by path, by file name, or by the course's own names
  check --run 'CMD' [PATH...]  a program, called once for each scene and mode
  check --shader F [PATH...]   a compute shader; likewise --shaders DIR, and --backend NAME

Modes that neither a flag nor a placeholder gives are inferred from the picture, and reported.

CMD is split into words, which quotes hold together, and runs in this folder with no shell. In it,
  {scene}           is the SVG file
  {out}             is the file to write, in any of the formats; it ends in .png unless you write {out}.ppm or the like
  {width} {height}  are the size; without them, any size will do
  {samples}         is the samples per pixel: 1, 4, 9 or 16; or 2, 4 or 8 with the standard pattern
  {pixel}           is nearest or bilinear
  {level}           is zero, nearest or linear
  {pattern}         is grid or standard
  {shading}         is sample or pixel
  {anisotropy}      is the most taps for one lookup, from 1 to 16
With no {out}, the picture is read from test.png (see --writes) or from standard output.

With no PATH, the scenes are the lessons: plain triangles in the course's format, in the order in which one builds a
rasterizer. A program may show a course scene as the course does or fit the canvas to the picture, with or without
the frame, and on white, black or nothing. Unless --strict is given, it may skip the lessons on opacity, wrap and
perspective by ignoring their attributes. Each PATH is asked for at 1, 4 and 16 samples, each with other texture
modes; a flag that is given fixes its mode. A failure is shrunk, and saved with the command that reproduces it.

The exit status is 0 if no picture is wrong, 1 if any is, and 2 for trouble, such as a crash or a time-out.`

// coursePicture is the file in which the course's program saves every picture.
const coursePicture = "test.png"

type checkFlags struct {
	batchFlags
	run, writes     string
	lessons, output string
	subpixelBits    int
	ignore          []image.Rectangle
}

func (a *app) checkCommand() *cobra.Command {
	var f checkFlags
	command := &cobra.Command{
		Use:   "check [SCENE IMAGE | PATH...]",
		Short: "Judge anyone's rasterizer, and name its fault",
		Long:  checkHelp,
		Example: `  glview check --course svg/basic/test4.svg mine.png -o classes.png
  glview check --course svg/ my-pictures/ --report report.html
  glview check --run './raster {scene} {out} {width} {height} {samples} {pixel} {level}' --fuzz 100
  glview check --run './draw {scene} nogl {width} {height}'
  glview check --shader mine.comp
  glview check --lessons lessons/`,
		RunE: func(command *cobra.Command, args []string) error {
			if err := a.checkForm(args, f); err != nil {
				return usageError(command, err)
			}
			if f.lessons != "" {
				return a.writeLessons(f.lessons)
			}
			return a.check(args, f)
		},
	}
	flags := command.Flags()
	flags.StringVar(&f.run, "run", "", "judge the program that `CMD` calls")
	flags.StringVar(&f.writes, "writes", coursePicture, "the `FILE` that a CMD with no {out} writes; one that is there is put back")
	flags.StringVar(&f.lessons, "lessons", "", "write the lessons and their textures to `DIR`, and judge nothing")
	flags.StringVarP(&f.output, "output", "o", "", "write a picture of each pixel's class to `FILE`, or to a folder for several scenes")
	flags.Var(parsed{"X,Y,W,H", f.addIgnored}, "ignore", "leave out an area of the picture; may be repeated")
	flags.Var(into(&f.subpixelBits, "N", parseSubpixelBits), "subpixel-bits",
		"let vertices be rounded to 1/2^N pixel, for N from 1 to 16 (default 4, the least that OpenGL allows)")
	f.add(flags)
	a.addSceneFlags(command, backend.Reference)
	for name, usage := range map[string]string{
		"backend":    "judge one of glview's back ends: hw, gpu, cpu or reference",
		"size":       "the size to ask for; Wx or xH keeps the scene's proportions (default its own)",
		"samples":    "samples per pixel: 1, 4, 9 … 64 (default inferred, or several in turn)",
		"pixel":      "texel filter: bilinear or nearest (default inferred, or each in turn)",
		"level":      "mip level: linear, zero or nearest (default inferred, or each in turn)",
		"pattern":    "where a pixel's samples lie: grid or standard (default inferred, or as a lesson asks)",
		"shading":    "shade each sample, or once a pixel (default inferred, or as a lesson asks)",
		"anisotropy": "the most taps for one lookup, from 1 to 16 (default inferred, or as a lesson asks)",
		"texel-grid": "center or corner (default inferred; center for a shader or a back end)",
		"timeout":    "stop the program or shader after this long over one picture (default " + backend.DefaultTimeout.String() + ")",
		"background": "none or a CSS colour (default inferred; white with --course)",
	} {
		flags.Lookup(name).Usage = usage
	}
	flags.Lookup("show").Hidden = true // Only the picture can be judged.
	return command
}

// checkForm refuses a command line that mixes the forms.
func (a *app) checkForm(args []string, f checkFlags) error {
	runs, draws := f.run != "", a.backendOr("") != ""
	switch {
	case f.lessons != "" && (runs || draws || len(args) > 0):
		return errors.New("--lessons only writes the lessons out; give it alone")
	case f.lessons != "":
		return nil
	case a.options.Show != "":
		return errors.New("only a scene's picture can be judged, and not a view of --show")
	case runs && draws:
		return errors.New("--run judges a program, and --backend and --shader something else; give one")
	case runs || draws:
		return nil
	case len(args) != 2:
		return errors.New("give a scene and its picture, two folders, --run or --shader")
	case f.fuzz != 0:
		return errors.New("--fuzz needs someone to draw the scenes: give --run or --shader")
	}
	return nil
}

func (a *app) writeLessons(folder string) error {
	all := lessons.All()
	if err := lessons.Write(folder, all); err != nil {
		return err
	}
	written := lessonsReport{}
	for _, lesson := range all {
		a.say(lesson.Path(folder) + ": " + lesson.About)
		written.Lessons = append(written.Lessons, lesson.Path(folder))
	}
	a.say("Wrote " + report.Count(len(all), "lesson") + ".")
	return printJSON(a, written)
}

type lessonsReport struct {
	Lessons []string `json:"lessons"`
}

func (f *checkFlags) addIgnored(text string) error {
	malformed := errors.New("want the left, top, width and height in pixels, as in 10,20,64,32")
	var numbers []int
	for item := range strings.SplitSeq(text, ",") {
		number, err := strconv.Atoi(strings.TrimSpace(item))
		if err != nil || number < 0 {
			return malformed
		}
		numbers = append(numbers, min(number, limit.ImageSide))
	}
	if len(numbers) != 4 || numbers[2] == 0 || numbers[3] == 0 {
		return malformed
	}
	corner := image.Pt(numbers[0], numbers[1])
	f.ignore = append(f.ignore, image.Rectangle{corner, corner.Add(image.Pt(numbers[2], numbers[3]))})
	return nil
}

func parseSubpixelBits(text string) (int, error) {
	bits, err := parseCount(text)
	if err != nil || bits > 16 {
		return 0, errors.New("want a whole number from 1 to 16")
	}
	return bits, nil
}
