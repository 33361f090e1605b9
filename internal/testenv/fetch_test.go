//go:build unix

package testenv

import (
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// publish makes a repository of two commits, and returns the line of a list that pins the first.
func publish(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	git := func(args ...string) string {
		command := exec.Command(Program(t, "git"), append([]string{"-C", dir, "-c", "user.name=test", "-c", "user.email="}, args...)...)
		output, err := command.CombinedOutput()
		if err != nil {
			t.Fatalf("git %v: %v, %s", args, err, output)
		}
		return strings.TrimSpace(string(output))
	}
	commit := func(files map[string]string) string {
		for name, content := range files {
			Save(t, filepath.Join(dir, name), content)
		}
		git("add", ".")
		git("commit", "--message", "Add files")
		return git("rev-parse", "HEAD")
	}
	git("init")
	pinned := commit(map[string]string{"LICENSE": "terms", "t/a/x=1.svg": "one\r\n", "t/a/x=1.png": "\x89\x00", "t/Long.svg": "long", "t/other.svg": ""})
	commit(map[string]string{"t/a/x=1.svg": "changed since"})
	return "repository file://" + dir + " " + pinned + "\n"
}

// newFetcher returns a folder that does not exist yet, and a function that fetches a list into it.
func newFetcher(t *testing.T) (folder string, fetch func(list string) (string, error)) {
	// Keep the user's settings away from git, and git away from the network.
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
	t.Setenv("GIT_CONFIG_NOSYSTEM", "1")
	t.Setenv("GIT_ALLOW_PROTOCOL", "file")
	folder = filepath.Join(t.TempDir(), "the data")
	return folder, func(list string) (string, error) {
		script, file := filepath.Join(Root(t), "scripts", "testdata.sh"), Save(t, filepath.Join(t.TempDir(), "list.txt"), list)
		output, err := exec.Command(script, file, folder).CombinedOutput()
		return string(output), err
	}
}

// expectFiles also checks that nothing is left beside the folder.
func expectFiles(t *testing.T, folder string, want map[string]string) {
	t.Helper()
	got := map[string]string{}
	err := filepath.WalkDir(filepath.Dir(folder), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || entry.Name() == ".list" {
			return err
		}
		content, err := os.ReadFile(path)
		got[strings.TrimPrefix(path, folder+"/")] = string(content)
		return err
	})
	if err != nil || !maps.Equal(got, want) {
		t.Errorf("got %q, want %q; %v", got, want, err)
	}
}

func TestFetchingFollowsTheList(t *testing.T) {
	folder, fetch := newFetcher(t)
	repository := publish(t)
	list := "# A comment\n\n" + repository + "folder suite .\nfile LICENSE\nfolder suite/tests t\ncase a/x=1\nfile short.svg Long.svg"
	if output, err := fetch(list); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	expectFiles(t, folder, map[string]string{
		"suite/LICENSE": "terms", "suite/tests/a/x=1.svg": "one\r\n", "suite/tests/a/x=1.png": "\x89\x00", "suite/tests/short.svg": "long",
	})
	if output, err := fetch(list); err != nil || !strings.Contains(output, "up to date") {
		t.Errorf("the same list again: %v, %s", err, output)
	}
	if output, err := fetch(repository + "file LICENSE\n"); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	expectFiles(t, folder, map[string]string{"LICENSE": "terms"})
}

func TestAFailedFetchNamesItsLineAndLosesNothing(t *testing.T) {
	folder, fetch := newFetcher(t)
	repository := publish(t)
	if output, err := fetch(repository + "file LICENSE\n"); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	for line, want := range map[string]string{
		"file gone.svg": "has no gone.svg",
		"flie LICENSE":  `"flie" is not`,
		"repository file://" + t.TempDir() + " " + strings.Repeat("1", 40): "cannot fetch",
	} {
		if output, err := fetch(repository + line); err == nil || !strings.Contains(output, "list.txt:2: ") || !strings.Contains(output, want) {
			t.Errorf("%s: %v, %s", line, err, output)
		}
		expectFiles(t, folder, map[string]string{"LICENSE": "terms"})
	}
}

func TestFetchingLeavesSomeoneElsesFolderAlone(t *testing.T) {
	folder, fetch := newFetcher(t)
	Save(t, filepath.Join(folder, "mine.svg"), "precious")
	if output, err := fetch(publish(t) + "file LICENSE\n"); err == nil || !strings.Contains(output, "move it away") {
		t.Errorf("%v, %s", err, output)
	}
	expectFiles(t, folder, map[string]string{"mine.svg": "precious"})
}

func TestOurListPinsEveryRepository(t *testing.T) {
	list, err := os.ReadFile(filepath.Join(Root(t), "testdata", "outside.txt"))
	if err != nil {
		t.Fatal(err)
	}
	wellFormed := regexp.MustCompile(`^(|#.*|repository https://\S+ [0-9a-f]{40}|folder \S+ \S+|file \S+( \S+)?|case \S+)$`)
	for i, line := range strings.Split(string(list), "\n") {
		if !wellFormed.MatchString(line) {
			t.Errorf("outside.txt:%d: %s", i+1, line)
		}
	}
}
