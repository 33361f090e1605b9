package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/onefile"
	"glview/cmd/glview/internal/report"
)

func (a *app) newCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "new FILE.comp",
		Short: "Write a rasterizer in one compute shader, to start from",
		Long: `Write a short rasterizer in GLSL that is right, to read, break and make your own. It never replaces a file.
--shader then makes it the gpu back end.`,
		Example: `  glview new mine.comp
  glview check --shader mine.comp
  glview --shader mine.comp`,
		Args: arguments(1, 1),
		RunE: func(_ *cobra.Command, args []string) error { return a.writeStarter(args[0]) },
	}
	command.Flags().BoolVar(&a.json, "json", false, "print results as JSON")
	return command
}

func (a *app) writeStarter(path string) error {
	if filepath.Ext(path) != ".comp" {
		return fmt.Errorf("%s: give the file the extension of a compute shader, as in mine.comp", path)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return atomicfile.Named(filepath.Dir(path), err)
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s: it is there already, and was left as it is; choose another name", path)
	}
	if err != nil {
		return atomicfile.Named(path, err)
	}
	_, err = file.Write(onefile.Starter())
	if err := errors.Join(err, file.Close()); err != nil {
		_ = os.Remove(path) // Half a shader would only be in the way of the next try.
		return atomicfile.Named(path, err)
	}
	word := report.ShellWord(path)
	a.say(fmt.Sprintf("wrote %s\n  glview check --shader %s   judges it\n  glview --shader %s         draws with it, again at each save", path, word, word))
	return printJSON(a, shadersReport{Written: []string{path}, Changed: []string{}, Outdated: []string{}})
}

// refuseOneFileShader sends its author from the two commands that are about our own integer rules to the one for theirs.
func (a *app) refuseOneFileShader(command *cobra.Command, _ []string) error {
	why, refused := map[string]string{
		"verify":  "verify wants the reference's very bytes, which floats do not give",
		"explain": "explain traces only our own shaders; without this one it tells what the rules make of the pixel",
	}[command.Name()]
	if path := a.backends.Shaders; refused && onefile.Is(path) {
		return fmt.Errorf("%s: %s. `glview check --shader %s` judges a one-file shader, and names its faults", path, why, report.ShellWord(path))
	}
	return nil
}
