package backend

import (
	"context"
	"errors"
	"os"
	"path/filepath"

	"glview/cmd/glview/internal/backend/internal/worker"
	"glview/gpu"
	"glview/internal/shaderfolder"
)

// EditedShaders is the GL for a folder or a file of our shaders. It can undo an edit, to find the one at fault.
type EditedShaders struct {
	*worker.Renderer
	life   context.Context
	config Config
	folder *shaderfolder.Folder
}

// Edited returns the names of the files whose code is not the built-in one.
func (s *EditedShaders) Edited() []string { return s.folder.Edited() }

// TryWithout hands try the same shaders with the edits to one file undone. It fails if those do not compile.
func (s *EditedShaders) TryWithout(name string, try func(GL) error) error {
	shaders := s.folder.Without(name)
	if shaders == nil {
		return errors.New(name + ": there is no built-in shader to take its place")
	}
	dir, err := os.MkdirTemp("", "glview-shaders-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }() // At worst it stays among the temporary files.
	for _, shader := range shaders {
		path := filepath.Join(dir, shader.Name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, shader.Content, 0o666)); err != nil {
			return err
		}
	}
	renderer, err := worker.Start(s.life, gpu.Config{Shaders: dir, Device: s.config.Device}, s.config.Timeout)
	if err != nil {
		return err
	}
	defer renderer.Close()
	return try(renderer)
}
