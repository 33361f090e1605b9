package main

import (
	"errors"
	"fmt"
	"image"
	"math"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/input"
	"glview/compare"
)

type diffReport struct {
	Results []diffResult `json:"results"`
}

type diffResult struct {
	A         string   `json:"a"`
	B         string   `json:"b"`
	Same      bool     `json:"same"`
	Width     int      `json:"width"`
	Height    int      `json:"height"`
	Tolerance int      `json:"tolerance"`
	Pixels    int      `json:"differing_pixels"`
	Largest   int      `json:"largest_error"`
	PSNR      *float64 `json:"psnr"`         // null for equal pictures
	Bounds    *diffBox `json:"bounding_box"` // null if no pixel differs
	Error     string   `json:"error,omitempty"`
}

type diffBox struct {
	X      int `json:"x"`
	Y      int `json:"y"`
	Width  int `json:"width"`
	Height int `json:"height"`
}

// A differ compares pairs of files. It opens its back end when it first meets a scene.
type differ struct {
	*app
	tolerance uint8
	renderer  *backend.Backend
}

func (a *app) diffCommand() *cobra.Command {
	d, output := &differ{app: a}, ""
	command := &cobra.Command{
		Use:   "diff A B",
		Short: "Compare two images, a scene with an image, or two folders",
		Long: `Compare two pictures on their premultiplied channels. A scene is drawn at the other's size.
In two folders, files are paired by their paths without the extension.`,
		Example: `  glview diff before.png after.png -o difference.png
  glview diff --course svg/basic/test4.svg mine.png --tolerance 2
  glview diff --course svg/ my-pictures/ -o differences/`,
		Args: arguments(2, 2),
		RunE: func(_ *cobra.Command, args []string) error {
			defer func() {
				if d.renderer != nil {
					d.renderer.Close()
				}
			}()
			if isFolder(args[0]) && isFolder(args[1]) {
				return d.folders(args[0], args[1], output)
			}
			result, text, err := d.files([2]string(args), output)
			if output == "-" {
				a.stdout = a.stderr
			}
			if err != nil {
				result.Error = err.Error()
				a.trouble(err)
			} else {
				a.say(text)
			}
			return printJSON(a, result)
		},
	}
	command.Flags().StringVarP(&output, "output", "o", "", "write a picture of the difference to `FILE`, or to a folder for two folders")
	command.Flags().Uint8Var(&d.tolerance, "tolerance", 0, "let a channel be off by up to `N`")
	a.addSceneFlags(command, backend.Reference)
	return command
}

func (d *differ) files(paths [2]string, output string) (result diffResult, text string, err error) {
	result = diffResult{A: paths[0], B: paths[1], Tolerance: int(d.tolerance)}
	pictures, err := d.pictures(paths)
	if err != nil {
		return result, "", err
	}
	difference, err := compare.Images(pictures[0], pictures[1], result.Tolerance)
	if err != nil {
		return result, "", fmt.Errorf("%s and %s: %w", paths[0], paths[1], err)
	}
	result.Width, result.Height = pictures[0].Rect.Dx(), pictures[0].Rect.Dy()
	result.Same, result.Pixels, result.Largest = difference.Same(), difference.Pixels, difference.Largest
	if !math.IsInf(difference.PSNR, 1) {
		result.PSNR = &difference.PSNR
	}
	if box := difference.Bounds; !result.Same {
		result.Bounds = &diffBox{box.Min.X, box.Min.Y, box.Dx(), box.Dy()}
		d.differs()
	}
	if output != "" {
		var picture *image.RGBA
		if picture, err = compare.Picture(pictures[0], pictures[1], result.Tolerance); err == nil {
			err = d.save(output, picture)
		}
	}
	return result, difference.String(), err
}

// pictures reads the images first, since a scene is drawn at their size.
func (d *differ) pictures(paths [2]string) (pictures [2]*image.RGBA, err error) {
	size := d.size
	for i, path := range paths {
		switch {
		case path == "-":
			pictures[i], err = imagefile.Decode(d.stdin)
			err = atomicfile.Named("standard input", err)
		case !input.IsScene(path):
			pictures[i], err = imagefile.Load(path)
		}
		if err != nil {
			return pictures, err
		}
		if pictures[i] != nil && d.size == (image.Point{}) {
			size = pictures[i].Rect.Size()
		}
	}
	for i, path := range paths {
		if pictures[i] == nil && err == nil {
			pictures[i], err = d.draw(path, size)
		}
	}
	return pictures, err
}

func (d *differ) draw(path string, size image.Point) (*image.RGBA, error) {
	s, err := d.loadOne(path)
	if err == nil && d.renderer == nil {
		d.renderer, err = backend.Open(d.backendOr(backend.Reference), d.backends)
	}
	if err != nil {
		return nil, err
	}
	return backend.Draw(d.renderer, s, backend.SizeFor(s, size), d.options)
}

func (d *differ) folders(a, b, output string) error {
	pairs, err := input.Pairs(a, b, imagefile.IsImageName)
	if err != nil {
		return err
	}
	report, bar := diffReport{}, d.newProgress(len(pairs), "comparing")
	for _, pair := range pairs {
		result, text, err := d.pair(pair, output)
		if errors.Is(err, atomicfile.ErrInterrupted) {
			return err
		}
		bar.step(func() {
			if err != nil {
				result.Error = err.Error()
				d.trouble(err)
			} else {
				d.say(pair.Relative + ": " + text)
			}
		})
		report.Results = append(report.Results, result)
	}
	return printJSON(d.app, report)
}

func (d *differ) pair(pair input.Pair, output string) (diffResult, string, error) {
	if pair.Paths[0] == "" || pair.Paths[1] == "" {
		d.differs()
		text := "only " + pair.Paths[0] + pair.Paths[1] + " is there"
		return diffResult{A: pair.Paths[0], B: pair.Paths[1], Error: text}, text, nil
	}
	if output != "" {
		output = filepath.Join(output, pair.Relative+".diff.png")
		if err := os.MkdirAll(filepath.Dir(output), 0o777); err != nil {
			return diffResult{A: pair.Paths[0], B: pair.Paths[1]}, "", atomicfile.Named(filepath.Dir(output), err)
		}
	}
	return d.files(pair.Paths, output)
}
