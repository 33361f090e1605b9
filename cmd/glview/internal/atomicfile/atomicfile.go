// Package atomicfile writes files so that an error, a full disk, Ctrl-C or a power cut leaves the earlier file
// as it was, or the new one whole.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
)

// ErrInterrupted says that a signal came during a write. The caller should stop.
var ErrInterrupted = errors.New("interrupted")

// Write fills a new file beside path, and then renames it.
func Write(path string, fill func(io.Writer) error) error {
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() { // A device or a pipe must not be replaced.
		return Named(path, fillFile(path, os.O_WRONLY, func(file *os.File) error { return fill(file) }))
	}
	return Named(path, viaTemporary(target, fill, func(temporary string) error {
		if old != nil {
			if err := os.Chmod(temporary, old.Mode().Perm()); err != nil {
				return err
			}
		}
		return os.Rename(temporary, target)
	}))
}

// WriteBytes is Write for content that is already there.
func WriteBytes(path string, content []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}

// WriteNew is Write that never replaces a file: it puts -2, -3 … before the extension. It returns the name used.
func WriteNew(path string, fill func(io.Writer) error) (name string, err error) {
	err = viaTemporary(path, fill, func(temporary string) error {
		extension := filepath.Ext(path)
		name = path
		for number := 2; ; number++ {
			claim := fillFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, func(*os.File) error { return nil })
			if claim == nil {
				return os.Rename(temporary, name)
			}
			if !errors.Is(claim, fs.ErrExist) {
				return claim
			}
			name = fmt.Sprintf("%s-%d%s", strings.TrimSuffix(path, extension), number, extension)
		}
	})
	return name, Named(path, err)
}

func viaTemporary(path string, fill func(io.Writer) error, commit func(temporary string) error) error {
	// A signal waits until the temporary file can be removed.
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	defer signal.Stop(signals)

	temporary := filepath.Join(filepath.Dir(path), ".glview-"+rand.Text()[:12]+".tmp")
	err := fillFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, func(file *os.File) error {
		if err := fill(file); err != nil {
			return err
		}
		return flush(file) // Or the new name could reach the disk before the content does.
	})
	if len(signals) > 0 {
		err = ErrInterrupted
	}
	if err == nil {
		err = commit(temporary)
	}
	if err != nil {
		_ = os.Remove(temporary) // It may never have been made.
		return err
	}
	return flushFolder(filepath.Dir(path))
}

// syncFile is a variable so that tests can watch it, and make it fail.
var syncFile = (*os.File).Sync

// flush waits for the disk, on the file systems that can.
func flush(file *os.File) error {
	err := syncFile(file)
	if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.EINVAL) {
		return nil
	}
	return err
}

// flushFolder makes a rename last. Windows has no way to, and neither has a folder that may not be read.
func flushFolder(path string) error {
	if runtime.GOOS == "windows" {
		return nil
	}
	folder, err := os.Open(path)
	if errors.Is(err, fs.ErrPermission) {
		return nil
	}
	if err != nil {
		return err
	}
	return errors.Join(flush(folder), folder.Close())
}

func fillFile(path string, flags int, fill func(*os.File) error) error {
	file, err := os.OpenFile(path, flags, 0o666)
	if err != nil {
		return err
	}
	err = fill(file)
	if closeError := file.Close(); err == nil {
		err = closeError
	}
	return err
}

// Named words an error as "path: cause", without the system call or a temporary name. It keeps nil.
func Named(path string, err error) error {
	if err == nil {
		return nil
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	} else if linkError, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkError.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}
