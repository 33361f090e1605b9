//go:build cgo

package gpu

import "glview/internal/shaderfolder"

// useFolder takes someone's own shaders. They are all compiled now, so that an error shows whatever the scene.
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
		if err := c.programs.Use(features(0).defineFor(stage), stage); err != nil {
			return err
		}
	}
	return nil
}

func (c *compute) warnings() []string {
	if folder, ok := c.programs.Files.(*shaderfolder.Folder); ok {
		return folder.Warnings()
	}
	return nil
}
