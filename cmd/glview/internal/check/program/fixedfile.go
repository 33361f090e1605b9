package program

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"time"

	"glview/cmd/glview/internal/atomicfile"
)

// A fixedFile is the one name, such as test.png, under which a program saves every picture. What was there before
// is the user's: it must be neither judged nor lost. It stays in its place, since the scene may use it.
type fixedFile struct {
	path    string
	before  fs.FileInfo // nil if there was no file
	content []byte
}

// longAgo marks the earlier file. Its own time would not do, since a file system's clock may not tick between two writes.
func longAgo() time.Time { return time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC) }

func watch(path string) (*fixedFile, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return &fixedFile{path: path}, nil
	case err != nil:
		return nil, atomicfile.Named(path, err)
	case !info.Mode().IsRegular():
		return nil, fmt.Errorf("%s: it is not a file", path)
	}
	content, err := os.ReadFile(path)
	if err == nil {
		err = os.Chtimes(path, time.Time{}, longAgo())
	}
	return &fixedFile{path, info, content}, atomicfile.Named(path, err)
}

func (f *fixedFile) wasWritten() bool {
	info, err := os.Stat(f.path)
	return err == nil && info.Mode().IsRegular() && !info.ModTime().Equal(longAgo())
}

// restore leaves the file as watch found it, as far as the program has left that possible.
func (f *fixedFile) restore() {
	if f.before == nil {
		_ = os.Remove(f.path)
		return
	}
	if info, err := os.Stat(f.path); err != nil || !info.ModTime().Equal(longAgo()) {
		// Not atomicfile, which gives up at Ctrl-C: that is when this is needed most.
		_ = os.WriteFile(f.path, f.content, f.before.Mode().Perm())
	}
	_ = os.Chtimes(f.path, time.Time{}, f.before.ModTime())
}
