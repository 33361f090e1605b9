package input

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// A Match is a scene with a picture that someone drew of it.
type Match struct{ Scene, Picture Source }

// MatchPictures finds the scene of each picture below a folder. Either folder may be the one with the scenes.
// It also returns the paths of the scenes and the pictures that have no partner.
func MatchPictures(a, b string, isPicture func(name string) bool) (matches []Match, alone []string, err error) {
	scenes, err := walk(a, IsSceneName)
	if err == nil && len(scenes) == 0 {
		a, b = b, a
		scenes, err = walk(a, IsSceneName)
	}
	if err != nil {
		return nil, nil, err
	}
	pictures, err := walk(b, isPicture)
	switch {
	case err != nil:
		return nil, nil, err
	case len(scenes) == 0:
		return nil, nil, fmt.Errorf("neither %s nor %s holds an .svg or .svgz file", b, a)
	case len(pictures) == 0:
		return nil, nil, fmt.Errorf("%s: the folder holds no pictures", b)
	}

	picturesOf, strays := newSceneFinder(scenes, pictures).assign(pictures, len(scenes))
	for i, scene := range scenes {
		for _, picture := range picturesOf[i] {
			matches = append(matches, Match{scene, picture})
		}
		if len(picturesOf[i]) == 0 {
			alone = append(alone, scene.Path)
		}
	}
	if len(matches) == 0 {
		return nil, nil, fmt.Errorf("no picture in %s is named after a scene in %s, as %s.png would be", b, a, scenes[0].Relative)
	}
	return matches, append(alone, strays...), nil
}

// A sceneFinder lists the scenes under each name that a picture of them may have.
type sceneFinder struct {
	byPath, byTail, byCourseName, byBaseName map[string][]int
	picturesByBaseName                       map[string][]string
}

func newSceneFinder(scenes, pictures []Source) sceneFinder {
	f := sceneFinder{map[string][]int{}, map[string][]int{}, map[string][]int{}, map[string][]int{}, map[string][]string{}}
	add := func(index map[string][]int, name string, scene int) { index[name] = append(index[name], scene) }
	for i, scene := range scenes {
		add(f.byPath, scene.Relative, i)
		add(f.byPath, scene.Relative+filepath.Ext(scene.Path), i) // As in test4.svg.png.
		add(f.byBaseName, filepath.Base(scene.Relative), i)
		// The pictures may be named from a folder above the one that was given.
		absolute, _ := filepath.Abs(scene.Path) // Without it, the other names are left.
		folders := strings.Split(absolute, string(filepath.Separator))
		for first := range folders {
			tail := filepath.Join(folders[first:]...)
			add(f.byCourseName, courseName(tail), i)
			if first < len(folders)-1 {
				add(f.byTail, Stem(tail), i)
			}
		}
	}
	for _, picture := range pictures {
		base := filepath.Base(picture.Relative)
		if !slices.Contains(f.picturesByBaseName[base], picture.Relative) {
			f.picturesByBaseName[base] = append(f.picturesByBaseName[base], picture.Relative)
		}
	}
	return f
}

// assign gives each picture to its scene. A base name alone counts only for a scene that has no surer picture.
func (f sceneFinder) assign(pictures []Source, sceneCount int) (picturesOf [][]Source, strays []string) {
	picturesOf = make([][]Source, sceneCount)
	var unsure []Source
	hasSure := map[int]bool{}
	for _, picture := range pictures {
		if scene, found := f.find(picture); found {
			picturesOf[scene], hasSure[scene] = append(picturesOf[scene], picture), true
		} else {
			unsure = append(unsure, picture)
		}
	}
	for _, picture := range unsure {
		base := filepath.Base(picture.Relative)
		if scenes := f.byBaseName[base]; len(scenes) == 1 && len(f.picturesByBaseName[base]) == 1 && !hasSure[scenes[0]] {
			picturesOf[scenes[0]] = append(picturesOf[scenes[0]], picture)
		} else {
			strays = append(strays, picture.Path)
		}
	}
	return picturesOf, strays
}

// find tries the surest name first, and never chooses among several scenes.
func (f sceneFinder) find(picture Source) (scene int, found bool) {
	base := filepath.Base(picture.Relative)
	candidates := [][]int{
		f.byPath[picture.Relative], f.byTail[picture.Relative],
		f.byCourseName[base], f.byCourseName[strings.TrimPrefix(base, "svg-")], // The course's folder may have been renamed.
	}
	for _, scenes := range candidates {
		if len(scenes) == 1 {
			return scenes[0], true
		}
	}
	return 0, false
}

// courseName returns what the course calls its picture of the scene at a path. Its alphabet does lack the c.
func courseName(path string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune("abdefghijklmnopqrstuvwxyz0123456789", r) {
			return r
		}
		return '-'
	}, path)
}
