package viewer

import (
	"image"
	"time"

	"glview/cmd/glview/internal/viewer/internal/demo"
	"glview/cmd/glview/internal/viewer/internal/screen"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/scene"
)

// slide is the size that lessons are laid out for.
var slide = image.Pt(1280, 720)

// A classroom is the demo, while it plays.
type classroom struct {
	player   *demo.Player // nil outside the lessons
	outside  state.State  // to come back to
	recorded bool
}

func (s *session) startLessons() error {
	player, err := demo.New(s.config.Lessons)
	if err == nil {
		s.classroom = classroom{player: player, outside: s.state}
		s.beginStep()
	}
	return err
}

func (s *session) leaveLessons() {
	if c := s.classroom; c.player != nil {
		c.player.Close()
		s.classroom = classroom{}
		s.replaceState(c.outside)
	}
}

func (s *session) beginStep() {
	s.sculpture = sculpture{}
	s.replaceState(s.classroom.player.Begin())
}

func (s *session) replaceState(next state.State) {
	next.FullScreen = s.state.FullScreen
	s.state, s.frame.Settled = next, false
}

func (s *session) lessonKey(key string) (handled bool) {
	player := s.classroom.player
	if player == nil {
		if key == "F5" {
			if err := s.startLessons(); err != nil {
				s.state.Notice = err.Error()
			}
		}
		return key == "F5"
	}
	switch key {
	case "F5":
		s.leaveLessons()
	case "Space":
		player.Paused = !player.Paused
		if !player.Paused && player.Released() {
			s.beginStep()
		}
	case "→", "↓", "PgDn": // A presenter's remote sends the last.
		player.Move(1)
		s.beginStep()
	case "←", "↑", "PgUp":
		player.Move(-1)
		s.beginStep()
	default:
		return false
	}
	return true
}

// passTime moves a lesson on, and reports whether that shows. A step's time starts once its pictures are there.
func (s *session) passTime(by time.Duration) (changed bool) {
	player := s.classroom.player
	if player == nil || !player.Begun() && !s.frame.Settled {
		return false
	}
	all, moving := player.Remaining()
	switch {
	case moving > 0 || all > 0 && !player.Paused:
		player.Advance(by)
	case !player.Paused:
		player.Move(1)
		s.beginStep()
		return true
	}
	return moving > 0
}

func (c *classroom) release() {
	if c.player != nil {
		c.player.Release()
	}
}

// animate returns nil outside the lessons.
func (c *classroom) animate(now *state.State, mount state.Mount, drawn *scene.Scene) *screen.Lesson {
	if c.player == nil {
		return nil
	}
	c.player.Animate(now, mount, drawn)
	lesson := c.player.Lesson()
	lesson.Recorded = c.recorded
	return lesson
}
