package main

import (
	"fmt"
	"image"
	"os"
	"slices"
	"strings"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/check"
	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/lessons"
)

// casesToDraw returns the scenes that a program or a back end is asked for.
func (a *app) casesToDraw(paths []string, f batchFlags) ([]check.Case, error) {
	if err := f.checkFuzz(); err != nil {
		return nil, err
	}
	if i := slices.IndexFunc(paths, imagefile.IsPictureName); i >= 0 {
		return nil, fmt.Errorf("%s: it is a picture, which is judged without --run, --shader or --backend", paths[i])
	}
	sources, err := input.Find(paths, a.stdin)
	if err != nil {
		return nil, err
	}
	var cases []check.Case
	if len(paths) == 0 {
		for _, lesson := range lessons.All() {
			cases = append(cases, check.LessonCase(lesson))
		}
	}
	for _, source := range sources {
		cases = append(cases, check.Case{Source: source})
	}
	for i := range f.fuzz {
		cases = append(cases, check.LessonCase(lessons.Random(f.seed, i)))
	}
	return cases, nil
}

// casesInFolders pairs scenes with pictures, and also returns the files that have no partner.
func casesInFolders(first, second, only string) (cases []check.Case, unpaired []string, err error) {
	matches, unpaired, err := input.MatchPictures(first, second, imagefile.IsPictureName)
	for _, match := range matches {
		cases = append(cases, pictureCase(match.Scene, match.Picture.Path))
	}
	return cases, slices.DeleteFunc(unpaired, func(path string) bool { return !strings.Contains(path, only) }), err
}

func pictureCase(source input.Source, path string) check.Case {
	return check.Case{Source: source, PictureName: path, Picture: func() (*image.RGBA, error) { return imagefile.LoadExact(path) }}
}

// oneCase takes a scene and its picture, in either order.
func (a *app) oneCase(scenePath, picturePath string) ([]check.Case, error) {
	for _, path := range []string{scenePath, picturePath} {
		if _, err := os.Stat(path); err != nil && path != "-" && !strings.HasPrefix(path, input.ExamplePrefix) {
			return nil, atomicfile.Named(path, err)
		}
	}
	if input.IsScene(picturePath) || imagefile.IsPictureName(scenePath) {
		scenePath, picturePath = picturePath, scenePath
	}
	switch {
	case isFolder(scenePath) || isFolder(picturePath):
		return nil, fmt.Errorf("%s and %s: give two files or two folders", scenePath, picturePath)
	case input.IsScene(picturePath):
		return nil, fmt.Errorf("%s and %s are both scenes; to have them drawn, give --run or --shader", picturePath, scenePath)
	case imagefile.IsPictureName(scenePath):
		return nil, fmt.Errorf("%s and %s are both pictures; give the scene, or compare them with `glview diff`", picturePath, scenePath)
	case scenePath == "-" && picturePath == "-":
		return nil, fmt.Errorf("standard input can hold the scene or the picture, and not both")
	}
	sources, err := input.Find([]string{scenePath}, a.stdin)
	if err != nil {
		return nil, err
	}
	c := pictureCase(sources[0], picturePath)
	if picturePath == "-" {
		c.PictureName = "standard input"
		c.Picture = func() (*image.RGBA, error) {
			picture, err := imagefile.DecodeExact(a.stdin)
			return picture, atomicfile.Named("standard input", err)
		}
	}
	return []check.Case{c}, nil
}
