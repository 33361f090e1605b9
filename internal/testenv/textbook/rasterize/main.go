// Command rasterize draws a course scene with package textbook. It stands for someone's own program in tests:
//
//	glview check --run 'rasterize -width {width} -height {height} -samples {samples} -pixel {pixel} -level {level}
//		-habits snap8,truncate -faults seams/gaps {scene} {out}'
package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"image/png"
	"os"
	"strings"

	"glview/internal/testenv/textbook"
)

func main() {
	var o textbook.Options
	flag.IntVar(&o.Width, "width", 1024, "of the picture")
	flag.IntVar(&o.Height, "height", 1024, "of the picture")
	flag.IntVar(&o.Samples, "samples", 1, "per pixel")
	flag.StringVar(&o.Pixel, "pixel", "nearest", "nearest or bilinear")
	flag.StringVar(&o.Level, "level", "zero", "zero, nearest or linear")
	flag.StringVar(&o.Grid, "grid", "corner", "corner or center")
	flag.Func("habits", "harmless habits, such as snap8,truncate", eachWord(o.Adopt))
	flag.Func("faults", "faults to plant, such as gamma,seams/gaps", eachWord(func(word string) error {
		fault, err := textbook.ParseFault(word)
		o.Faults = append(o.Faults, fault)
		return err
	}))
	flag.Parse()
	if err := run(flag.Args(), o); err != nil {
		fmt.Fprintln(os.Stderr, "rasterize:", err)
		os.Exit(1)
	}
}

// eachWord reads a flag's value as words between commas.
func eachWord(read func(word string) error) func(string) error {
	return func(list string) error {
		for _, word := range strings.Fields(strings.ReplaceAll(list, ",", " ")) {
			if err := read(word); err != nil {
				return err
			}
		}
		return nil
	}
}

func run(paths []string, o textbook.Options) error {
	if len(paths) != 2 {
		return errors.New("want flags, and then SCENE.svg OUT.png")
	}
	scene, err := textbook.Load(paths[0])
	if err != nil {
		return err
	}
	picture, err := scene.Draw(o)
	if err != nil {
		return err
	}
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		return err
	}
	return os.WriteFile(paths[1], file.Bytes(), 0o666)
}
