//go:build cgo

package gpu

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
)

// A snapshotFS reads each file of a folder once. Variants of a shader are compiled as scenes
// need them, and must all come from the same text though someone is editing it.
type snapshotFS struct {
	fs.FS
	read map[string][]byte
}

func snapshot(dir string) (fs.FS, error) {
	if info, err := os.Stat(dir); err != nil || !info.IsDir() {
		return nil, fmt.Errorf("%s: no such folder; `glview shaders %s` writes the shaders there", dir, dir)
	}
	return snapshotFS{os.DirFS(dir), map[string][]byte{}}, nil
}

// ReadFile makes snapshotFS an fs.ReadFileFS.
func (s snapshotFS) ReadFile(name string) ([]byte, error) {
	if _, ok := s.read[name]; !ok {
		content, err := fs.ReadFile(s.FS, name)
		if err != nil {
			return nil, err
		}
		s.read[name] = content
	}
	return bytes.Clone(s.read[name]), nil
}
