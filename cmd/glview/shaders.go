package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/report"
	"glview/internal/shaderfolder"
)

type shadersReport struct {
	Written  []string `json:"written"`
	Changed  []string `json:"changed"`  // by the user, whose changes were kept
	Outdated []string `json:"outdated"` // from another version, and left for --upgrade

	// Only --upgrade fills these.
	Removed  []string `json:"removed,omitempty"`
	Backup   string   `json:"backup,omitempty"`
	Problems []string `json:"problems,omitempty"`
}

func (a *app) shadersCommand() *cobra.Command {
	var force, upgrade bool
	command := &cobra.Command{
		Use:   "shaders DIR",
		Short: "Write the built-in shaders out, to edit",
		Long: `Write the compute rasterizer's GLSL into a folder, for --shaders. A file that was changed is kept, unless --force is given.
The folder needs only the files that you change. Those from an older release go on working: they are merged with
today's in memory. --upgrade writes that merge, and keeps the old files in DIR/before-upgrade.`,
		Example: `  glview shaders my-shaders
  glview --shaders my-shaders
  glview shaders my-shaders --upgrade`,
		Args: arguments(1, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			if upgrade {
				return a.upgradeShaders(args[0])
			}
			return a.writeShaders(args[0], force)
		},
	}
	command.Flags().BoolVarP(&force, "force", "f", false, "replace files that were changed")
	command.Flags().BoolVar(&upgrade, "upgrade", false, "merge files from an older release with today's, and keep the old ones")
	command.Flags().BoolVar(&a.json, "json", false, "print results as JSON")
	command.MarkFlagsMutuallyExclusive("force", "upgrade")
	return command
}

func (a *app) writeShaders(dir string, force bool) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return atomicfile.Named(dir, err)
	}
	folder, err := shaderfolder.Read(dir)
	if err != nil {
		return err
	}
	differing := append(folder.Changed(), folder.Outdated()...)
	shaders := slices.DeleteFunc(shaderfolder.Fresh(), func(s shaderfolder.Shader) bool {
		replace := force && slices.Contains(differing, s.Name)
		return folder.Has(s.Name) && !replace
	})
	var r shadersReport
	if r.Written, err = saveShaders(dir, shaders); err != nil {
		return err
	}
	a.say(fmt.Sprintf("wrote %s to %s", report.Count(len(r.Written), "file"), dir))

	if folder, err = shaderfolder.Read(dir); err != nil {
		return err
	}
	r.Changed, r.Outdated = folder.Changed(), folder.Outdated()
	a.warnOfShaders(folder.Warnings())
	if len(r.Changed) > 0 {
		a.trouble(fmt.Errorf("%s: kept your changes to %s; --force replaces them", dir, strings.Join(r.Changed, ", ")))
	}
	return printJSON(a, r)
}

func (a *app) upgradeShaders(dir string) error {
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return fmt.Errorf("%s: it is a file; name its folder", dir)
	}
	folder, err := shaderfolder.Read(dir)
	if err != nil {
		return err
	}
	r := shadersReport{Written: []string{}}
	if upgrade := folder.Upgrade(); len(upgrade.Write)+len(upgrade.Remove) > 0 {
		r.Backup, r.Removed = filepath.Join(dir, upgrade.Backup), upgrade.Remove
		if r.Written, err = applyUpgrade(dir, upgrade); err != nil {
			return err
		}
		a.say(fmt.Sprintf("upgraded %s in %s; the old ones are in %s", report.Count(len(r.Written), "file"), dir, r.Backup))
	} else {
		a.say("nothing to upgrade in " + dir)
	}
	if len(r.Removed) > 0 {
		a.say("no longer used, and moved there: " + strings.Join(r.Removed, ", "))
	}

	// Reading it again gives the conflicts' lines as they now are on disk.
	if folder, err = shaderfolder.Read(dir); err != nil {
		return err
	}
	r.Changed, r.Outdated = folder.Changed(), folder.Outdated()
	a.warnOfShaders(folder.Warnings())
	if err := folder.Err(); err != nil {
		r.Problems = strings.Split(err.Error(), "\n")
		a.trouble(err)
	}
	return printJSON(a, r)
}

// applyUpgrade touches no file until all are backed up. Each file names its own base, so an upgrade that is cut short
// leaves a folder that works, and that a second one finishes.
func applyUpgrade(dir string, upgrade shaderfolder.Upgrade) (written []string, err error) {
	backup := filepath.Join(dir, upgrade.Backup)
	if err := os.Mkdir(backup, 0o777); err != nil {
		return nil, atomicfile.Named(backup, err)
	}
	if _, err := saveShaders(backup, upgrade.Keep); err != nil {
		return nil, err
	}
	if written, err = saveShaders(dir, upgrade.Write); err != nil {
		return nil, err
	}
	for _, name := range upgrade.Remove {
		path := filepath.Join(dir, name)
		if err := os.Remove(path); err != nil {
			return nil, atomicfile.Named(path, err)
		}
	}
	return written, nil
}

func saveShaders(dir string, shaders []shaderfolder.Shader) ([]string, error) {
	written := []string{}
	for _, shader := range shaders {
		path := filepath.Join(dir, shader.Name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return nil, atomicfile.Named(filepath.Dir(path), err)
		}
		if err := atomicfile.WriteBytes(path, shader.Content); err != nil {
			return nil, err
		}
		written = append(written, shader.Name)
	}
	return written, nil
}

func (a *app) warnOfShaders(warnings []string) {
	for _, warning := range warnings {
		a.note("warning: " + warning)
	}
}
