package main

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/onefile"
	"glview/cmd/glview/internal/report"
	"glview/cmd/glview/internal/viewer"
	"glview/internal/drawlist"
	"glview/internal/tessellate"
	"glview/scene"
	"glview/scene/svg"
)

// windowFlags are those that only the window has.
type windowFlags struct {
	viewer.Config
	left, right, snapshot, record string
}

func (a *app) windowCommand() *cobra.Command {
	var f windowFlags
	command := &cobra.Command{
		Use:   "glview [PATH...]",
		Short: "Draw SVG scenes on the CPU and the GPU, identical to the bit",
		Long: `glview opens a window on scenes drawn by the CPU, by compute shaders, and their difference.
A PATH is a file, a folder, or example:NAME; with none it shows the built-in examples. Press H for the keys.
An image, or a folder of them, goes into the right pane and is judged. Two images are compared with each other.

"glview SCENE nogl W H" is the course's own call: it renders with --course to test.png.
Exit status: 0 same or done, 1 different, 2 trouble.`,
		Example: `  glview
  glview --course svg/basic
  glview drawing.svg --left samples=1 --right cpu,samples=16 --magnify 32
  glview drawing.svg --shaders my-shaders
  glview --demo --fullscreen`,
		Args:              mistypedCommand,
		PersistentPreRunE: a.refuseOneFileShader,
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) > 1 && args[1] == "nogl" {
				return a.nogl(args)
			}
			return a.window(args, f)
		},
	}
	f.add(command)
	a.addSceneFlags(command, "gpu, for the right pane")
	return command
}

func (f *windowFlags) add(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&f.left, "left", "", "the left pane's own `SETTINGS`, as in reference,samples=1,pixel=nearest; or an image")
	flags.StringVar(&f.right, "right", "", "the right pane's own `SETTINGS`")
	flags.Var(into(&f.Magnify, "K", numberFrom(1, viewer.MostMagnified)), "magnify", "show each pixel K times as large, and from 16 on, its samples")
	flags.Var(into(&f.Size, "WxH", parseWindowSize), "window", "the size of the window, or of a recording (default 1280x720 for that)")
	flags.BoolVar(&f.FullScreen, "fullscreen", false, "fill the screen, as F11 does")
	flags.Var(into(&f.UIScale, "X", numberFrom(0.5, 4)), "ui-scale", "enlarge the text and the controls, as for a projector")
	flags.BoolVar(&f.Demo, "demo", false, "play captioned lessons, which Space pauses and the arrows step through")
	flags.Var(listInto(&f.Lessons, parseLesson), "lessons", "play only these: "+strings.Join(viewer.Lessons(), ", "))
	flags.StringVar(&f.record, "record", "", "open no window, and write the demo to a `FILE`: .gif, .mp4 (with ffmpeg), or .png for a slide of each step")
	flags.StringVar(&f.snapshot, "snapshot", "", "open no window, and write the first scene's three panes to `FILE.png`")
	command.MarkFlagsMutuallyExclusive("record", "snapshot")
}

func numberFrom(least, most float64) func(string) (float64, error) {
	return func(text string) (float64, error) {
		value, err := parseNumber(text)
		if err != nil || value < least || value > most {
			return 0, fmt.Errorf("want a number from %g to %g", least, most)
		}
		return value, nil
	}
}

func parseWindowSize(text string) (image.Point, error) {
	size, err := parseSize(text)
	if err != nil || size.X < 240 || size.Y < 160 || max(size.X, size.Y) > 8192 {
		return size, errors.New("want pixels, from 240x160 to 8192x8192")
	}
	return size, nil
}

func parseLesson(name string) (string, error) {
	if !slices.Contains(viewer.Lessons(), name) {
		return "", fmt.Errorf("no lesson %q: there are %s", name, strings.Join(viewer.Lessons(), ", "))
	}
	return name, nil
}

func (a *app) window(paths []string, f windowFlags) error {
	config, err := a.viewerConfig(paths, f)
	switch {
	case err != nil:
		return err
	case f.snapshot != "":
		return a.snapshot(config, f.snapshot)
	case f.record == "":
		return viewer.Run(config)
	}
	if err := viewer.Record(config, f.record); err != nil {
		return err
	}
	a.note("recorded the demo as " + f.record)
	return nil
}

func (a *app) nogl(args []string) (err error) {
	if len(args) != 4 {
		return errors.New("usage: glview SCENE nogl WIDTH HEIGHT")
	}
	if a.size, err = parseSize(args[2] + "x" + args[3]); err != nil {
		return fmt.Errorf("nogl %s %s: %w", args[2], args[3], err)
	}
	a.reading.Course = true
	return a.render(args[:1], "test.png")
}

func (a *app) viewerConfig(paths []string, f windowFlags) (viewer.Config, error) {
	c := f.Config
	c.Reading, c.Backends, c.Zoom, c.Center, c.PaneSize = a.reading, a.backends, a.options.Zoom, a.options.Center, a.size
	c.Output, c.Messages, c.Demo = a.stdout, a.stderr, c.Demo || len(c.Lessons) > 0
	items, held, unpaired, err := viewer.Gather(paths, a.stdin)
	if err != nil {
		return c, err
	}
	if len(unpaired) > 0 {
		a.note(fmt.Sprintf("left out %s without a partner, such as %s", report.Count(len(unpaired), "file"), unpaired[0]))
	}
	if c.Sides[0], err = a.parseSide(f.left, backend.CPU); err != nil {
		return c, fmt.Errorf("--left %s: %w", f.left, err)
	}
	if c.Sides[1], err = a.parseSide(cmp.Or(held, f.right), cmp.Or(a.backend, backend.GPU)); err != nil {
		return c, fmt.Errorf("--right %s: %w", f.right, err)
	}
	switch left, right := &c.Sides[0].Image, &c.Sides[1].Image; {
	case len(items) > 0:
		c.Items = items
	case *left != "" && *right != "":
		c.Items, *left, *right = []*viewer.Item{{Images: [2]string{*left, *right}}}, "", ""
	case onefile.Is(a.backends.Shaders):
		c.Items = viewer.Scenes(slices.DeleteFunc(input.Examples(), needsMoreThanTriangles))
	default:
		c.Items = viewer.Scenes(input.Examples())
	}
	return c, anyExists(c.Items)
}

// anyExists fails if all that was named is missing, as after a mistyped command.
func anyExists(items []*viewer.Item) error {
	var files []input.Source
	for _, item := range items {
		if item.Source != nil {
			files = append(files, *item.Source)
		} else {
			files = append(files, input.Source{Name: item.Images[1], Path: item.Images[1]})
		}
	}
	return input.AnyExists(files)
}

// needsMoreThanTriangles reports whether a one-file shader would refuse an example.
func needsMoreThanTriangles(example input.Source) bool {
	doc, err := example.Load(svg.Options{})
	if err != nil {
		return false // The window reports it.
	}
	list, err := new(drawlist.Builder).Build(doc.Scene, doc.Scene.Size(), scene.Options{})
	return err == nil && slices.ContainsFunc(list.Ops, func(op drawlist.Op) bool { return tessellate.Obstacle(list, &op) != "" })
}

func (a *app) scenesOrExamples(paths []string) ([]input.Source, error) {
	if len(paths) == 0 {
		return input.Examples(), nil
	}
	return input.Find(paths, a.stdin)
}

// parseSide reads a comma list of a back end's name and of mode flags without their dashes.
func (a *app) parseSide(text string, name backend.Name) (side viewer.Side, err error) {
	side = viewer.Side{Backend: name, Options: a.options}
	side.Options.Zoom, side.Options.Center = 0, nil
	if viewer.IsImage(text) {
		side.Image, text = text, ""
	}
	flags := pflag.NewFlagSet("", pflag.ContinueOnError)
	flags.Var(into(&side.Backend, "", backend.Parse), "backend", "")
	addModeFlags(flags, &side.Options)
	for item := range strings.SplitSeq(text, ",") {
		key, value, found := strings.Cut(item, "=")
		if !found {
			key, value = "backend", item
		}
		if item != "" && err == nil {
			err = flags.Set(key, value)
		}
	}
	return side, err
}
