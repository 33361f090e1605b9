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
	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/onefile"
	"glview/cmd/glview/internal/sheet"
	"glview/cmd/glview/internal/viewer"
	"glview/internal/drawlist"
	"glview/internal/tessellate"
	"glview/scene"
	"glview/scene/svg"
)

func (a *app) windowCommand() *cobra.Command {
	var left, right, snapshot string
	var demo bool
	command := &cobra.Command{
		Use:   "glview [PATH...]",
		Short: "Draw SVG scenes on the CPU and the GPU, identical to the bit",
		Long: `glview opens a window on scenes drawn by the CPU, by compute shaders, and their difference.
A PATH is a file, a folder, or example:NAME; with none it shows the built-in examples. Press H for the keys.
An image among the paths goes into the right pane.

"glview SCENE nogl W H" is the course's own call: it renders with --course to test.png.
Exit status: 0 same or done, 1 different, 2 trouble.`,
		Example: `  glview
  glview --course svg/basic
  glview drawing.svg --left samples=1 --right cpu,samples=16
  glview drawing.svg --shaders my-shaders`,
		Args:              mistypedCommand,
		PersistentPreRunE: a.refuseOneFileShader,
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) > 1 && args[1] == "nogl" {
				return a.nogl(args)
			}
			config, err := a.viewerConfig(args, left, right)
			if err != nil {
				return err
			}
			config.Demo = demo
			if snapshot != "" {
				return a.snapshot(config, snapshot)
			}
			return viewer.Run(config)
		},
	}
	flags := command.Flags()
	flags.StringVar(&left, "left", "", "the left pane's own `SETTINGS`, as in reference,samples=1,pixel=nearest; or an image")
	flags.StringVar(&right, "right", "", "the right pane's own `SETTINGS`")
	flags.BoolVar(&demo, "demo", false, "tour the scenes with a slow pan and zoom")
	flags.StringVar(&snapshot, "snapshot", "", "open no window, and write the first scene's three panes to `FILE.png`")
	a.addSceneFlags(command, "gpu, for the right pane")
	return command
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

func (a *app) viewerConfig(args []string, left, right string) (c viewer.Config, err error) {
	c = viewer.Config{
		Reading: a.reading, Backends: a.backends, Zoom: a.options.Zoom, Center: a.options.Center, PaneSize: a.size,
		Output: a.stdout, Messages: a.stderr,
	}
	var paths []string
	for _, arg := range args {
		if imagefile.IsImageName(arg) {
			right = arg
		} else {
			paths = append(paths, arg)
		}
	}
	if c.Sides[0], err = a.parseSide(left, backend.CPU); err != nil {
		return c, fmt.Errorf("--left %s: %w", left, err)
	}
	if c.Sides[1], err = a.parseSide(right, cmp.Or(a.backend, backend.GPU)); err != nil {
		return c, fmt.Errorf("--right %s: %w", right, err)
	}
	if c.Sources, err = a.scenesOrExamples(paths); err != nil {
		return c, err
	}
	if len(paths) == 0 && onefile.Is(a.backends.Shaders) {
		c.Sources = slices.DeleteFunc(c.Sources, needsMoreThanTriangles)
	}
	return c, input.AnyExists(c.Sources)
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
	if imagefile.IsImageName(text) {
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

// snapshot draws what the window would open on.
func (a *app) snapshot(c viewer.Config, output string) error {
	s, err := a.load(c.Sources[0])
	if err != nil {
		return err
	}
	size, title := backend.SizeFor(s, a.size), s.Name
	var labels [2]string
	var pictures [2]*image.RGBA
	for i, side := range c.Sides {
		labels[i] = side.Name()
		if side.Image != "" {
			if pictures[i], err = imagefile.Load(side.Image); err != nil {
				return err
			}
			size = pictures[i].Rect.Size()
		}
	}
	for i, side := range c.Sides {
		if side.Image != "" {
			continue
		}
		b, err := backend.Open(side.Backend, a.backends)
		if err != nil {
			return err
		}
		defer b.Close()
		side.Options.Zoom, side.Options.Center = c.Zoom, c.Center
		if pictures[i], err = backend.Draw(b, s, size, side.Options); err != nil {
			return err
		}
		if b.Driver() != "" {
			title = s.Name + " on " + b.Driver()
		}
	}
	panes, difference, err := sheet.Panes(title, labels, pictures)
	if err == nil {
		err = a.save(output, panes)
	}
	if err == nil {
		a.note(fmt.Sprintf("wrote %s | %s | difference to %s: %v", labels[0], labels[1], output, difference))
	}
	return err
}
