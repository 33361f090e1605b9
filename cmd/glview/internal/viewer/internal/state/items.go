package state

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/input"
)

// IsImage reports whether a file's name marks it as a picture of any kind that the window reads.
func IsImage(path string) bool { return imagefile.IsImageName(path) || imagefile.IsPictureName(path) }

// Gather makes items of scenes, images and folders of either. A lone image that belongs to no one scene is
// returned as held, to stand beside them all. Files without a partner are returned too.
func Gather(paths []string, stdin io.Reader) (items []*Item, held string, unpaired []string, err error) {
	var scenes, images, imageFolders []string
	for _, path := range paths {
		switch {
		case holdsNoScenes(path):
			imageFolders = append(imageFolders, path)
		case IsImage(path):
			images = append(images, path)
		default:
			scenes = append(scenes, path)
		}
	}
	switch {
	case len(imageFolders) == 2 && len(paths) == 2:
		items, unpaired, err = pairFolders(imageFolders[0], imageFolders[1])
		return items, "", unpaired, err
	case len(imageFolders) == 1 && len(scenes) == 1 && len(paths) == 2:
		items, unpaired, err = matchFolder(scenes[0], imageFolders[0])
		return items, "", unpaired, err
	case len(imageFolders) > 0:
		return nil, "", nil, fmt.Errorf("%s: the folder holds no .svg or .svgz file; for its images, give one other folder to pair them with", imageFolders[0])
	}
	sources, err := input.Find(scenes, stdin)
	switch {
	case err != nil:
		return nil, "", nil, err
	case len(images) == 0:
		return Scenes(sources), "", nil, nil
	case len(images) == 1:
		return Scenes(sources), images[0], nil, nil
	}
	items, err = pairFiles(sources, images)
	return items, "", nil, err
}

// Scenes makes an item of each scene.
func Scenes(sources []input.Source) (items []*Item) {
	for i := range sources {
		items = append(items, &Item{Source: &sources[i]})
	}
	return items
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func holdsNoScenes(path string) bool {
	if !isFolder(path) {
		return false
	}
	sources, _ := input.Find([]string{path}, nil) // What cannot be read is reported when the folder is paired.
	return len(sources) == 0
}

// pairFiles gives each image the only scene, or the one of its name. With no scene, it sets each beside the first.
func pairFiles(sources []input.Source, images []string) (items []*Item, err error) {
	if len(sources) == 0 {
		for _, path := range images[1:] {
			items = append(items, &Item{Images: [2]string{images[0], path}})
		}
		return items, nil
	}
	for _, path := range images {
		name := input.Stem(filepath.Base(path))
		i := slices.IndexFunc(sources, func(s input.Source) bool { return len(sources) == 1 || filepath.Base(s.Relative) == name })
		if i < 0 {
			return nil, fmt.Errorf("%s: none of the scenes is named %s, so it is not clear which one this image shows", path, name)
		}
		items = append(items, &Item{Source: &sources[i], Images: [2]string{Right: path}})
	}
	for i := range sources {
		if !slices.ContainsFunc(items, func(item *Item) bool { return item.Source == &sources[i] }) {
			items = append(items, &Item{Source: &sources[i]})
		}
	}
	return items, nil
}

func pairFolders(left, right string) (items []*Item, unpaired []string, err error) {
	pairs, err := input.Pairs(left, right, IsImage)
	for _, pair := range pairs {
		if slices.Contains(pair.Paths[:], "") {
			unpaired = append(unpaired, pair.Paths[Left]+pair.Paths[Right])
		} else {
			items = append(items, &Item{Images: pair.Paths})
		}
	}
	if err == nil && len(items) == 0 {
		err = fmt.Errorf("no image in %s has the name of one in %s", left, right)
	}
	return items, unpaired, err
}

// matchFolder pairs a scene, or a folder of them, with a folder of pictures, as check does.
func matchFolder(scenes, pictures string) (items []*Item, unpaired []string, err error) {
	folder := scenes
	if !isFolder(scenes) {
		folder = filepath.Dir(scenes)
	}
	matches, unpaired, err := input.MatchPictures(folder, pictures, IsImage)
	if folder != scenes {
		matches, unpaired = slices.DeleteFunc(matches, func(m input.Match) bool { return m.Scene.Path != filepath.Clean(scenes) }), nil
	}
	for _, match := range matches {
		items = append(items, &Item{Source: &match.Scene, Images: [2]string{Right: match.Picture.Path}})
	}
	if err == nil && len(items) == 0 {
		err = fmt.Errorf("no picture in %s is named after %s", pictures, scenes)
	}
	return items, unpaired, err
}
