// Package studio does the window's slow work, each kind on its own goroutine: reading files, drawing each side,
// comparing, judging and tracing. The window says what it wants on every frame, and gets at once what there is.
package studio

import (
	"context"
	"image"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/scene/svg"
)

// A Studio is for one goroutine, and none of its methods waits.
type Studio struct {
	stop context.CancelFunc
	wake func()

	watcher *watcher
	reloads int
	oneFile map[engineKey]bool
	frozen  [2]*Request
	shown   [2]Side // in the last results

	library     *task[reading, Document]
	painters    [2]*painter
	comparer    *task[comparing, *Comparison]
	judge       *task[*Picture, *Judgement]
	inspector   *task[inspecting, *Rules]
	thumbnailer *task[thumbnailing, thumbnail]
	thumbnails  map[thumbnailing]*image.RGBA
}

// New starts a studio. It calls wake, from any goroutine, whenever it has something new.
func New(options svg.Options, backends backend.Config, wake func()) *Studio {
	life, stop := context.WithCancel(context.Background())
	return &Studio{
		stop: stop, wake: wake, oneFile: map[engineKey]bool{}, thumbnails: map[thumbnailing]*image.RGBA{},
		library:     startTask(life, wake, (&library{options: options}).read),
		painters:    [2]*painter{startPainter(life, backends, wake), startPainter(life, backends, wake)},
		comparer:    startTask(life, wake, compareSides),
		judge:       startTask(life, wake, judge),
		inspector:   startTask(life, wake, new(inspector).inspect),
		thumbnailer: startTask(life, wake, func(q thumbnailing) thumbnail { return drawThumbnail(q, options) }),
	}
}

// Watch has scenes, images and a file or folder of shaders read again whenever they are saved.
func (s *Studio) Watch(shaders string) (err error) {
	s.watcher, err = newWatcher(shaders, s.wake)
	return err
}

// Reload acts as if every file had been saved.
func (s *Studio) Reload() { s.reloads++ }

// Close stops the child processes. It does not wait for work that is under way.
func (s *Studio) Close() {
	s.stop()
	s.watcher.close()
}

// Read returns the current item's document, or what there is of it so far.
func (s *Studio) Read(now *state.State) Document {
	saves, _ := s.watcher.edits()
	images := [2]string{now.Side(state.Left).Image, now.Side(state.Right).Image}
	d, fits := s.library.ask(reading{now.Item(), now.Course, images, saves + s.reloads})
	if d.Item != now.Item() {
		d = Document{Item: now.Item()}
	}
	d.Loading = !fits
	if fits {
		s.watcher.watch(d.files)
	}
	return d
}
