package viewer

import (
	"cmp"
	"image"
	"time"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/viewer/internal/movie"
	"glview/cmd/glview/internal/viewer/internal/studio"
)

// An offscreen is a session with no display, which can wait for its pictures.
type offscreen struct {
	*session
	woken chan struct{}
}

func newOffscreen(c Config) (*offscreen, error) {
	o := &offscreen{woken: make(chan struct{}, 1)}
	var err error
	o.session, err = newSession(c, func() {
		select {
		case o.woken <- struct{}{}:
		default:
		}
	})
	if err != nil {
		return nil, err
	}
	o.resize(cmp.Or(c.Size, slide), 1)
	return o, nil
}

// settle returns the window's image once nothing more is to come.
func (o *offscreen) settle() *image.RGBA {
	o.movedAt = time.Time{}
	for o.update(time.Now()); !o.frame.Settled; o.update(time.Now()) {
		<-o.woken
	}
	return o.compose()
}

// Record writes the demo to a GIF or an MP4, or each of its steps to a PNG. It needs no display.
// Every frame waits for both sides, so a slow machine gives the same film.
func Record(c Config, path string) error {
	c.Demo, c.Backends.Timeout = true, cmp.Or(c.Backends.Timeout, backend.DefaultTimeout)
	o, err := newOffscreen(c)
	if err != nil {
		return err
	}
	defer o.close()
	film, err := movie.Create(path, o.size)
	if err != nil {
		return err
	}
	defer film.Discard()
	o.classroom.recorded = true
	for {
		if err := o.recordStep(film); err != nil {
			return err
		}
		if l := o.frame.Lesson; l.Number == l.Count-1 && l.Step == l.Steps-1 {
			return film.Finish()
		}
		o.classroom.player.Move(1)
		o.beginStep()
	}
}

func (o *offscreen) recordStep(film movie.Writer) error {
	player := o.classroom.player
	for {
		all, moving := player.Remaining()
		if moving > 0 && film.Interval() == 0 {
			player.Advance(moving)
			continue
		}
		frame := o.settle()
		for _, side := range o.frame.Sides {
			if side.Status != studio.Current {
				return side.Err
			}
		}
		if moving <= 0 {
			return film.Add(frame, max(all, time.Second))
		}
		if err := film.Add(frame, film.Interval()); err != nil {
			return err
		}
		player.Advance(film.Interval())
	}
}
