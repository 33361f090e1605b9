package studio

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"github.com/fsnotify/fsnotify"
)

// settle is how long files must stay quiet, since one save is often several events.
const settle = 40 * time.Millisecond

// A watcher counts the saves of some files, and of the shaders. It watches their folders:
// an editor that saves by renaming replaces the file, and a watch on the old one sees nothing.
// A nil watcher counts none.
type watcher struct {
	events  *fsnotify.Watcher
	done    chan struct{}
	shaders string // a file or a folder

	mutex                  sync.Mutex
	asked                  []string
	files, shaderFolders   map[string]bool
	fileEdits, shaderEdits int
}

func newWatcher(shaders string, changed func()) (*watcher, error) {
	events, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, err
	}
	w := &watcher{events: events, done: make(chan struct{}), shaderFolders: map[string]bool{}}
	if shaders != "" {
		w.shaders = realPath(shaders)
		_ = filepath.WalkDir(w.shaders, func(path string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil: // What is missing is reported when it is read.
			case entry.IsDir():
				w.shaderFolders[path] = events.Add(path) == nil
			case path == w.shaders: // One file, whose includes lie beside it.
				w.shaderFolders[filepath.Dir(path)] = events.Add(filepath.Dir(path)) == nil
			}
			return nil
		})
	}
	go w.listen(changed)
	return w, nil
}

func (w *watcher) close() {
	if w != nil {
		_ = w.events.Close()
		<-w.done
	}
}

func realPath(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	} else if folder, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
		path = filepath.Join(folder, filepath.Base(path))
	}
	if absolute, err := filepath.Abs(path); err == nil {
		return absolute
	}
	return path
}

// watch replaces the files being watched. Empty paths are passed over.
func (w *watcher) watch(paths []string) {
	if w == nil || slices.Equal(paths, w.asked) {
		return
	}
	files, folders := map[string]bool{}, map[string]bool{}
	for _, path := range paths {
		if path != "" {
			files[realPath(path)], folders[filepath.Dir(realPath(path))] = true, true
		}
	}
	// A folder that cannot be watched only means that its files are not reloaded.
	for _, folder := range w.events.WatchList() {
		if !folders[folder] && !w.shaderFolders[folder] {
			_ = w.events.Remove(folder)
		}
	}
	for folder := range folders {
		_ = w.events.Add(folder)
	}
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.asked, w.files = paths, files
}

func (w *watcher) edits() (files, shaders int) {
	if w == nil {
		return 0, 0
	}
	w.mutex.Lock()
	defer w.mutex.Unlock()
	return w.fileEdits, w.shaderEdits
}

func (w *watcher) listen(changed func()) {
	defer close(w.done)
	var quiet <-chan time.Time
	var files, shaders int
	for {
		select {
		case event, open := <-w.events.Events:
			if !open {
				return
			}
			isFile, isShader := w.classify(event)
			if isFile {
				files, quiet = 1, time.After(settle)
			}
			if isShader {
				shaders, quiet = 1, time.After(settle)
			}
		case err := <-w.events.Errors:
			if errors.Is(err, fsnotify.ErrEventOverflow) { // Anything may have changed.
				files, shaders, quiet = 1, 1, time.After(settle)
			}
		case <-quiet:
			w.mutex.Lock()
			w.fileEdits, w.shaderEdits = w.fileEdits+files, w.shaderEdits+shaders
			w.mutex.Unlock()
			files, shaders = 0, 0
			changed()
		}
	}
}

// classify passes over what editors and screenshots leave in the same folders.
func (w *watcher) classify(event fsnotify.Event) (isFile, isShader bool) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	extension := filepath.Ext(event.Name)
	isGLSL := extension == ".glsl" || extension == ".comp" || event.Name == w.shaders
	return w.files[event.Name], isGLSL && w.shaderFolders[filepath.Dir(event.Name)]
}
