package main

import (
	"cmp"
	"fmt"
	"image"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/sheet"
	"glview/scene"
)

func (a *app) sheetCommand() *cobra.Command {
	var output string
	var crop *scene.Point
	plan := sheet.Plan{CropSide: 24}
	command := &cobra.Command{
		Use:   "sheet SCENE | [SCENE] PICTURE...",
		Short: "Write a labelled grid of modes, each with a magnified crop",
		Long: `Draw a scene at several sample counts and, if it has textures, in each texture mode, for a write-up.
A scene in depth is drawn in each level mode, with anisotropy, and with --affine. A list puts its own modes side by side.
The crop goes where the modes differ most, unless --crop places it.

Given pictures of one size, or a folder of them, it lays those out under their names instead. With their scene
before them, each also gets check's verdict: the modes that it was drawn in, or its fault.`,
		Example: `  glview sheet example:aliasing -o sheet.png
  glview sheet example:star --pattern grid,standard
  glview sheet example:floor --anisotropy 1,4,16
  glview sheet --course svg/texmap/test1.svg --samples 1,4,16 --level zero --crop 210,140
  glview sheet --course svg/basic/test4.svg mine-1.png mine-4.png mine-16.png`,
		Args: arguments(1, math.MaxInt),
		RunE: func(command *cobra.Command, args []string) error {
			plan.Options, plan.Lists, plan.Size = a.options, a.lists, a.size
			if crop != nil {
				plan.Crop = &image.Point{X: int(crop.X), Y: int(crop.Y)}
			}
			if len(args) == 1 && !isPictures(args[0]) {
				return a.sheetOfModes(args[0], plan, output)
			}
			for _, flag := range []string{"size", "samples", "pattern", "shading", "anisotropy", "backend", "show"} {
				if command.Flags().Changed(flag) {
					return usageError(command, fmt.Errorf("--%s is for drawing a scene; pictures are laid out as they are", flag))
				}
			}
			return a.sheetOfPictures(args, plan, output)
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

func isPictures(path string) bool { return imagefile.IsPictureName(path) || isFolder(path) }

func (a *app) sheetOfModes(path string, plan sheet.Plan, output string) error {
	s, err := a.loadOne(path)
	if err != nil {
		return err
	}
	b, err := backend.Open(a.backendOr(backend.CPU), a.backends)
	if err != nil {
		return err
	}
	defer b.Close()
	picture, err := sheet.Modes(b, s, plan)
	if err != nil {
		return err
	}
	return a.saveSheet(picture, s.Name, output, renderReport{Backend: b.Name, Driver: b.Driver()})
}

func (a *app) sheetOfPictures(args []string, plan sheet.Plan, output string) (err error) {
	var s *scene.Scene
	name := "pictures"
	if !isPictures(args[0]) {
		if s, err = a.loadOne(args[0]); err != nil {
			return err
		}
		name, args = s.Name, args[1:]
	}
	if i := slices.IndexFunc(args, input.IsScene); i >= 0 {
		return fmt.Errorf("%s: a sheet is of one scene, which comes before any pictures", args[i])
	}
	paths, err := input.FindPictures(args, imagefile.IsPictureName)
	if err != nil {
		return err
	}
	var pictures []sheet.Picture
	for _, path := range paths {
		pixels, err := imagefile.LoadExact(path)
		if err != nil && s == nil && imagefile.IsImageName(path) { // A JPEG will do where nothing is judged.
			pixels, err = imagefile.Load(path)
		}
		if err != nil {
			return err
		}
		pictures = append(pictures, sheet.Picture{Name: filepath.Base(path), Pixels: pixels})
	}
	picture, err := sheet.Pictures(pictures, s, plan)
	if err != nil {
		return err
	}
	return a.saveSheet(picture, name, output, renderReport{})
}

func (a *app) saveSheet(picture *image.RGBA, name, output string, result renderReport) error {
	output = cmp.Or(output, input.Stem(filepath.Base(strings.TrimPrefix(name, input.ExamplePrefix)))+"-sheet.png")
	if err := a.save(output, picture); err != nil || output == "-" {
		return err
	}
	a.say("wrote " + output)
	result.Results = []renderResult{{Scene: name, Output: output, Width: picture.Rect.Dx(), Height: picture.Rect.Dy(), Warnings: []string{}}}
	return printJSON(a, result)
}
