package input

import (
	"fmt"
	"slices"
)

// A Pair is the files in two folders that have one path but for the extension. Either may be missing.
type Pair struct {
	Relative string
	Paths    [2]string
}

// Pairs matches the scenes and images below two folders. Where a folder has both under one name, the first
// folder gives its scene and the second its image. Beside scenes, images without a partner are taken for textures.
func Pairs(a, b string, isImage func(name string) bool) ([]Pair, error) {
	var pairs []Pair
	index := map[string]int{}
	var holdsScenes [2]bool
	for side, folder := range [2]string{a, b} {
		files, err := walk(folder, func(name string) bool { return IsSceneName(name) || isImage(name) })
		if err != nil {
			return nil, err
		}
		for _, file := range files {
			if _, ok := index[file.Relative]; !ok {
				index[file.Relative], pairs = len(pairs), append(pairs, Pair{Relative: file.Relative})
			}
			isScene := IsSceneName(file.Path)
			if path := &pairs[index[file.Relative]].Paths[side]; *path == "" || isScene == (side == 0) {
				*path = file.Path
			}
			holdsScenes[side] = holdsScenes[side] || isScene
		}
	}
	pairs = slices.DeleteFunc(pairs, func(p Pair) bool {
		return p.Paths[1] == "" && holdsScenes[0] && isImage(p.Paths[0]) || p.Paths[0] == "" && holdsScenes[1] && isImage(p.Paths[1])
	})
	if len(pairs) == 0 {
		return nil, fmt.Errorf("%s and %s hold no scenes or images", a, b)
	}
	return pairs, nil
}
