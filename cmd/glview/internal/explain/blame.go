package explain

import (
	"image"
	"slices"

	"glview/cmd/glview/internal/backend"
	"glview/internal/drawlist"
)

// blame names the shaders to look at for a divergence. A stage's own files are only a guess, since stages share
// functions. Where shaders were edited the fault is in an edit, and undoing them one by one shows which.
func blame(list *drawlist.List, at image.Point, gpu Tracer, guess []string) []string {
	shaders, ok := gpu.(*backend.EditedShaders)
	if !ok || len(shaders.Edited()) == 0 {
		return guess
	}
	var suspects, others []string
	for _, name := range shaders.Edited() {
		if slices.Contains(guess, name) {
			suspects = append(suspects, name)
		} else {
			others = append(others, name)
		}
	}
	suspects = append(suspects, others...)
	if len(suspects) == 1 {
		return suspects
	}
	for _, name := range suspects {
		var mended *Explanation
		err := shaders.TryWithout(name, func(others backend.GL) (err error) {
			mended, err = compareHistories(list, at, others)
			return err
		})
		if err == nil && mended.Divergence == nil { // An error only means that the edits depend on one another.
			return []string{name}
		}
	}
	return suspects
}
