package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/report"
	"glview/shaders"
)

type shadersReport struct {
	Written []string `json:"written"`
	Changed []string `json:"changed"` // and therefore kept
}

func (a *app) shadersCommand() *cobra.Command {
	var force bool
	command := &cobra.Command{
		Use:   "shaders DIR",
		Short: "Write the built-in shaders out, to edit",
		Long:  "Write the compute rasterizer's GLSL into a folder, for --shaders. A file that was changed is kept, unless --force is given.",
		Example: `  glview shaders my-shaders
  glview --shaders my-shaders`,
		Args: arguments(1, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			files, err := writeShaders(args[0], force)
			if err != nil {
				return err
			}
			a.say(fmt.Sprintf("wrote %s to %s", report.Count(len(files.Written), "file"), args[0]))
			if len(files.Changed) > 0 {
				a.trouble(fmt.Errorf("%s: kept your changes to %s; --force replaces them", args[0], strings.Join(files.Changed, ", ")))
			}
			return printJSON(a, files)
		},
	}
	command.Flags().BoolVarP(&force, "force", "f", false, "replace files that were changed")
	command.Flags().BoolVar(&a.json, "json", false, "print results as JSON")
	return command
}

func writeShaders(dir string, force bool) (shadersReport, error) {
	files := shadersReport{Written: []string{}, Changed: []string{}}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return files, atomicfile.Named(dir, err)
	}
	// Neither the pattern nor an embedded file can fail.
	names, _ := fs.Glob(shaders.BuiltIn(), "*.*")
	for _, name := range names {
		builtIn, _ := fs.ReadFile(shaders.BuiltIn(), name)
		path := filepath.Join(dir, name)
		switch old, err := os.ReadFile(path); {
		case bytes.Equal(old, builtIn):
		case force || errors.Is(err, fs.ErrNotExist):
			if err := atomicfile.WriteBytes(path, builtIn); err != nil {
				return files, err
			}
			files.Written = append(files.Written, name)
		default:
			files.Changed = append(files.Changed, name)
		}
	}
	return files, nil
}
