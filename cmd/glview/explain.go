package main

import (
	"errors"
	"fmt"
	"image"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/explain"
	"glview/internal/drawlist"
)

func (a *app) explainCommand() *cobra.Command {
	var allTaps bool
	command := &cobra.Command{
		Use:   "explain SCENE X Y",
		Short: "Tell the history of one pixel, on the reference and on the GPU",
		Long: `List each element that touches a pixel, and what each stage made of each sample, with the GPU's values
captured from its shaders. Name the first stage at which the two part, and then exit with 1.
With --backend reference, tell only the reference's side; that needs no GPU.`,
		Example: `  glview explain example:plane 240 300 --samples 4
  glview explain example:floor 240 260 --pattern standard --shading pixel --anisotropy 16
  glview explain failure.svg 17 5 --shaders my-shaders --json`,
		Args: arguments(3, 3),
		RunE: func(_ *cobra.Command, args []string) error {
			x, xError := strconv.Atoi(args[1])
			y, yError := strconv.Atoi(args[2])
			if xError != nil || yError != nil {
				return fmt.Errorf("%s %s: want the pixel's column and row, as whole numbers", args[1], args[2])
			}
			return a.explain(args[0], image.Pt(x, y), allTaps)
		},
	}
	command.Flags().BoolVar(&allTaps, "taps", false, "list the texture taps of every sample, not of one; --json always does")
	a.addSceneFlags(command, backend.GPU)
	return command
}

func (a *app) explain(path string, pixel image.Point, allTaps bool) error {
	s, err := a.loadOne(path)
	if err != nil {
		return err
	}
	list, err := new(drawlist.Builder).Build(s, backend.SizeFor(s, a.size), a.options)
	if err != nil {
		return err
	}
	var tracer explain.Tracer
	switch name := a.backendOr(backend.GPU); name {
	case backend.Reference:
	case backend.GPU:
		b, err := backend.Open(name, a.backends)
		if err != nil {
			return err
		}
		defer b.Close()
		tracer = b.GL
	default:
		return errors.New("only the gpu and reference back ends can be traced")
	}
	explanation, err := explain.Pixel(list, pixel, tracer)
	if err != nil {
		return err
	}
	text := explanation.String()
	if allTaps {
		text = explanation.WithAllTaps()
	}
	a.say(strings.TrimSpace(text))
	if explanation.Divergence != nil {
		a.differs()
	}
	return printJSON(a, explanation)
}
