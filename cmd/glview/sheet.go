package main

import (
	"cmp"
	"image"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/sheet"
	"glview/scene"
)

func (a *app) sheetCommand() *cobra.Command {
	var output string
	var crop *scene.Point
	plan := sheet.Plan{CropSide: 24}
	command := &cobra.Command{
		Use:   "sheet SCENE",
		Short: "Write a labelled grid of modes, each with a magnified crop",
		Long: `Draw a scene at several sample counts and, if it has textures, in each texture mode, for a write-up.
A scene in depth is drawn in each level mode, with anisotropy, and with --affine. A list puts its own modes side by side.
The crop goes where the modes differ most, unless --crop places it.`,
		Example: `  glview sheet example:aliasing -o sheet.png
  glview sheet example:star --pattern grid,standard
  glview sheet example:floor --anisotropy 1,4,16
  glview sheet --course svg/texmap/test1.svg --samples 1,4,16 --level zero --crop 210,140`,
		Args: arguments(1, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			s, err := a.loadOne(args[0])
			if err != nil {
				return err
			}
			b, err := backend.Open(a.backendOr(backend.CPU), a.backends)
			if err != nil {
				return err
			}
			defer b.Close()
			plan.Options, plan.Lists, plan.Size = a.options, a.lists, a.size
			if crop != nil {
				plan.Crop = &image.Point{X: int(crop.X), Y: int(crop.Y)}
			}
			picture, err := sheet.Modes(b, s, plan)
			if err != nil {
				return err
			}
			output = cmp.Or(output, input.Stem(filepath.Base(strings.TrimPrefix(s.Name, input.ExamplePrefix)))+"-sheet.png")
			if err := a.save(output, picture); err != nil || output == "-" {
				return err
			}
			a.say("wrote " + output)
			return printJSON(a, renderReport{b.Name, b.Driver(), []renderResult{
				{Scene: s.Name, Output: output, Width: picture.Rect.Dx(), Height: picture.Rect.Dy(), Warnings: []string{}},
			}})
		},
	}
	flags := command.Flags()
	flags.StringVarP(&output, "output", "o", "", "the PNG `FILE` (default SCENE-sheet.png, in this folder)")
	a.addListFlags(flags, "sample counts (default 1,4,9,16, or 2,4,8 for standard; fewer with textures); each pattern takes those that it has")
	flags.Var(into(&crop, "X,Y", parsePoint), "crop", "the middle of the crop, in pixels of one picture")
	flags.Var(into(&plan.CropSide, "N", parseCount), "crop-size", "the crop's side in pixels (default 24)")
	a.addSceneFlags(command, backend.CPU)
	return command
}
