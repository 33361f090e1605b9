//go:build cgo

package gpu

import (
	"fmt"
	"strings"

	"glview/internal/opengl"
	"glview/internal/shaderfolder"
)

// workGroupSizes are those that the host's dispatches rest on.
var workGroupSizes = map[string][3]int{
	"pyramid.comp": {8, 8, 1}, "bin_backdrop.comp": {64, 1, 1}, "bin_sum.comp": {64, 1, 1}, "setup.comp": {64, 1, 1},
	"bin_coarse.comp": {64, 1, 1}, "bin_list.comp": {32, 1, 1}, "bin_fine.comp": {32, 1, 1},
	"bin_tiles.comp": {8, 8, 1}, "raster.comp": {8, 8, 1}, "resolve.comp": {8, 8, 1},
}

// useFolder takes someone's own shaders. They are compiled now, so that an error shows whatever the scene.
func (c *compute) useFolder(dir string) error {
	folder, err := shaderfolder.Read(dir)
	if err != nil {
		return err
	}
	if err := folder.Err(); err != nil {
		return err
	}
	c.programs.Files = folder
	for _, stage := range folder.Stages() {
		want := workGroupSizes[stage]
		if isFilterStage(stage) {
			want = [3]int{8, 8, 1}
			if len(folder.EditedIn(stage)) == 0 { // There are many, and few scenes need any.
				continue
			}
		}
		if err := c.programs.Use(features(0).defineFor(stage), stage); err != nil {
			return err
		}
		if got := opengl.WorkGroupSize(); got != want {
			path, _ := folder.Locate(stage, 0)
			return fmt.Errorf("%s: its work group size is %d×%d×%d, but glview dispatches it as %d×%d×%d; that size cannot be changed",
				path, got[0], got[1], got[2], want[0], want[1], want[2])
		}
	}
	return nil
}

// withEdits adds to a stage's fault the edited files that it includes, since the cause may lie in one of those.
func (c *compute) withEdits(fault error, stage string) error {
	folder, ok := c.programs.Files.(*shaderfolder.Folder)
	if fault == nil || !ok {
		return fault
	}
	edited := folder.EditedIn(stage)
	if len(edited) == 0 { // Then an earlier stage misled it.
		edited = folder.Edited()
	}
	if len(edited) == 0 || len(edited) == 1 && edited[0] == stage {
		return fault
	}
	return fmt.Errorf("%w; see your changes to %s", fault, strings.Join(edited, ", "))
}

func (c *compute) warnings() []string {
	if folder, ok := c.programs.Files.(*shaderfolder.Folder); ok {
		return folder.Warnings()
	}
	return nil
}
