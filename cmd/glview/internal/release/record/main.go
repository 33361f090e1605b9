// Record stores what a released binary does, for later versions to be tested against. Run it in the project's
// top folder, on a machine with OpenGL 4.3, when COMMIT is released:
//
//	go run ./cmd/glview/internal/release/record BINARY COMMIT
//
// It writes the release's shaders for glview to embed, and for the tests COMMIT.json, the outcomes of runs.txt,
// and COMMIT.zip, the files that those runs read.
package main

import (
	"archive/zip"
	"bytes"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"glview/cmd/glview/internal/release"
	"glview/examples"
)

const (
	recordsFolder = "cmd/glview/testdata/releases"
	shadersFolder = "internal/shaderfolder/released"
)

//go:embed runs.txt
var runs string

//go:embed scenes
var scenes embed.FS

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: record BINARY COMMIT")
	}
	if err := record(os.Args[1], os.Args[2]); err != nil {
		log.Fatal(err)
	}
}

func record(binary, commit string) error {
	binary, err := filepath.Abs(binary)
	if err != nil {
		return err
	}
	if _, err := os.Stat(recordsFolder); err != nil {
		return fmt.Errorf("run this in the project's top folder: %w", err)
	}
	dir, err := os.MkdirTemp("", "glview-release")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	glview := release.Glview(func(args ...string) *exec.Cmd {
		command := exec.Command(binary, args...)
		command.Dir = dir
		return command
	})

	if err := prepare(glview, dir); err != nil {
		return err
	}
	archive, err := pack(os.DirFS(dir))
	if err != nil {
		return err
	}
	outcomes, err := observe(glview)
	if err != nil {
		return err
	}
	stem := filepath.Join(recordsFolder, commit)
	return errors.Join(
		os.WriteFile(stem+".zip", archive, 0o666),
		os.WriteFile(stem+".json", outcomes, 0o666),
		keepShaders(os.DirFS(filepath.Join(dir, "untouched")), commit))
}

// prepare makes what a user of the release may have stored: scenes, two shader folders, and a saved failure.
func prepare(glview release.Glview, dir string) error {
	err := errors.Join(
		os.CopyFS(dir, scenes),
		os.CopyFS(filepath.Join(dir, "examples"), examples.Files()),
		glview("shaders", "untouched").Run(),
		glview("shaders", "mine").Run())
	if err != nil {
		return err
	}

	// This is the edit of docs/shaders.md.
	filter := filepath.Join(dir, "mine", "filter.glsl")
	source, err := os.ReadFile(filter)
	if err != nil {
		return err
	}
	if err := os.WriteFile(filter, bytes.Replace(source, []byte("position -= 128;"), []byte("position -= 0;"), 1), 0o666); err != nil {
		return err
	}
	outcome, messages, err := glview.Run("verify --shaders mine --only texels")
	if err == nil && outcome.Status != 1 {
		err = fmt.Errorf("the edit to filter.glsl should fail verify, but the exit status is %d\n%s", outcome.Status, messages)
	}
	return err
}

func pack(files fs.FS) ([]byte, error) {
	var archive bytes.Buffer
	writer := zip.NewWriter(&archive)
	err := errors.Join(writer.AddFS(files), writer.Close())
	return archive.Bytes(), err
}

// observe returns the release.Record as JSON.
func observe(glview release.Glview) ([]byte, error) {
	var r release.Record
	var err error
	if r.Interface, err = glview.Interface(); err != nil {
		return nil, err
	}
	for line := range strings.Lines(runs) {
		line = strings.TrimSpace(line)
		if line == "" || strings.HasPrefix(line, "#") {
			continue
		}
		var run release.Run
		var messages string
		run.Line, run.NeedsGL = strings.CutPrefix(line, "gl: ")
		if run.Outcome, messages, err = glview.Run(run.Line); err != nil {
			return nil, fmt.Errorf("%s: %w", line, err)
		}
		fmt.Printf("%d  %s\n%s", run.Status, run.Line, messages)
		r.Runs = append(r.Runs, run)
	}
	text, err := json.MarshalIndent(r, "", "\t")
	return append(text, '\n'), err
}

// keepShaders numbers the releases, since their order matters. One that is there already stays as it is.
func keepShaders(files fs.FS, commit string) error {
	earlier, err := os.ReadDir(shadersFolder)
	if err != nil {
		return err
	}
	for _, folder := range earlier {
		if strings.HasSuffix(folder.Name(), "-"+commit) {
			return nil
		}
	}
	return os.CopyFS(filepath.Join(shadersFolder, fmt.Sprintf("%02d-%s", len(earlier)+1, commit)), files)
}
