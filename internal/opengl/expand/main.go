// Expand writes every shader under the given folders, with its includes in place, for glslangValidator.
//
//	expand OUT DIR...
package main

import (
	"io/fs"
	"log"
	"os"
	"path"
	"path/filepath"
	"slices"

	"glview/internal/opengl"
)

func main() {
	if len(os.Args) < 3 {
		log.Fatal("usage: expand OUT DIR...")
	}
	for _, dir := range os.Args[2:] {
		files := os.DirFS(dir)
		err := fs.WalkDir(files, ".", func(name string, _ fs.DirEntry, err error) error {
			if err != nil || !slices.Contains([]string{".comp", ".vert", ".frag"}, path.Ext(name)) {
				return err
			}
			source, err := opengl.Expand(files, name)
			if err != nil {
				return err
			}
			return os.WriteFile(filepath.Join(os.Args[1], path.Base(name)), []byte(source.Text), 0o666)
		})
		if err != nil {
			log.Fatal(err)
		}
	}
}
