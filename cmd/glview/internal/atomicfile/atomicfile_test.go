//go:build unix

package atomicfile

import (
	"errors"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"syscall"
	"testing"

	"glview/internal/testenv"
)

func expectFiles(t *testing.T, dir string, want map[string]string) {
	t.Helper()
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if content, _ := os.ReadFile(filepath.Join(dir, entry.Name())); string(content) != want[entry.Name()] {
			t.Errorf("%s holds %q, want %q", entry.Name(), content, want[entry.Name()])
		}
	}
	if len(entries) != len(want) {
		t.Errorf("%d files, want %d", len(entries), len(want))
	}
}

func TestAFailedOrInterruptedWriteLeavesTheOldFile(t *testing.T) {
	interrupt := func() error {
		delivered := make(chan os.Signal, 1)
		signal.Notify(delivered, os.Interrupt)
		defer signal.Stop(delivered) // Which waits until every channel has had it.
		err := syscall.Kill(os.Getpid(), syscall.SIGINT)
		<-delivered
		return err
	}
	for want, halfway := range map[error]func() error{syscall.ENOSPC: func() error { return syscall.ENOSPC }, ErrInterrupted: interrupt} {
		path := testenv.Save(t, filepath.Join(t.TempDir(), "out.png"), "old")
		err := Write(path, func(w io.Writer) error {
			_, _ = io.WriteString(w, "half")
			return halfway()
		})
		if !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
		expectFiles(t, filepath.Dir(path), map[string]string{"out.png": "old"})
	}
}

func TestWriteKeepsLinksAndModes(t *testing.T) {
	dir := t.TempDir()
	target, link := testenv.Save(t, filepath.Join(dir, "target"), "old"), filepath.Join(dir, "link")
	if err := errors.Join(os.Chmod(target, 0o600), os.Symlink("target", link), WriteBytes(link, []byte("new"))); err != nil {
		t.Fatal(err)
	}
	expectFiles(t, dir, map[string]string{"target": "new", "link": "new"})
	if info, _ := os.Stat(target); info.Mode().Perm() != 0o600 {
		t.Errorf("the mode is now %v", info.Mode())
	}
}

func TestWriteNewNeverReplaces(t *testing.T) {
	dir := t.TempDir()
	for _, content := range []string{"a", "b", "c"} {
		if _, err := WriteNew(filepath.Join(dir, "shot.png"), func(w io.Writer) error {
			_, err := io.WriteString(w, content)
			return err
		}); err != nil {
			t.Fatal(err)
		}
	}
	expectFiles(t, dir, map[string]string{"shot.png": "a", "shot-2.png": "b", "shot-3.png": "c"})
}

func TestContentIsSyncedBeforeTheRenameAndTheFolderAfter(t *testing.T) {
	defer func() { syncFile = (*os.File).Sync }()
	path := testenv.Save(t, filepath.Join(t.TempDir(), "out.png"), "old")
	var seen []string
	syncFile = func(file *os.File) error {
		synced, _ := os.ReadFile(file.Name()) // A folder reads as nothing.
		named, _ := os.ReadFile(path)
		seen = append(seen, string(synced)+" while "+string(named))
		return syscall.EINVAL // As from a file system that cannot sync.
	}
	if err := WriteBytes(path, []byte("new")); err != nil || !slices.Equal(seen, []string{"new while old", " while new"}) {
		t.Errorf("synced %q: %v", seen, err)
	}
	syncFile = func(*os.File) error { return syscall.EIO }
	if err := WriteBytes(path, []byte("lost")); !errors.Is(err, syscall.EIO) {
		t.Errorf("got %v", err)
	}
	expectFiles(t, filepath.Dir(path), map[string]string{"out.png": "new"})
}
