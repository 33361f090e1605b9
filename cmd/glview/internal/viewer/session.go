package viewer

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"io"
	"math"
	"slices"
	"strings"
	"time"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/viewer/internal/screen"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/studio"
	"glview/internal/opengl"
	"glview/scene"
)

// A session is the window without its display. It belongs to one goroutine, and none of its methods waits.
type session struct {
	config Config
	state  state.State
	studio *studio.Studio
	screen *screen.Screen
	frame  screen.Frame // as of the last update

	size         image.Point
	displayScale float64

	now        time.Time
	movedAt    time.Time // when the view, or a corner, last moved
	pointer    pointer
	sculpture  sculpture
	classroom  classroom
	told       []string // the errors and warnings that the terminal has had
	explained  *studio.Explanation
	knowsNoGPU bool

	wantsScreenshot, quitting bool
}

// newSession calls wake, from any goroutine, when the next update will have something new.
func newSession(c Config, wake func()) (*session, error) {
	s := &session{config: c, state: state.New(c.Items, c.Sides), studio: studio.New(c.Reading, c.Backends, wake)}
	s.pointer.at = scene.Point{X: float64(screen.Nowhere.X), Y: float64(screen.Nowhere.Y)}
	s.state.Course, s.state.FullScreen = c.Reading.Course, c.FullScreen
	s.state.Camera.Zoom, s.state.Lens.Scale = cmp.Or(c.Zoom, 1), c.Magnify
	if c.Center != nil {
		s.state.Camera.Center, s.state.Camera.Panned = *c.Center, true
	}
	for i := range s.state.Sides {
		s.state.Sides[i].Shaders = c.Backends.Shaders
	}
	if err := s.studio.Watch(c.Backends.Shaders); err != nil {
		s.tell("files will not be reloaded, since they cannot be watched: " + err.Error())
	}
	if c.Demo {
		if err := s.startLessons(); err != nil {
			s.close()
			return nil, err
		}
	}
	return s, nil
}

func (s *session) close() {
	s.studio.Close()
	s.leaveLessons()
}

// resize sets the window's size in pixels, and how many of those the display takes for a point.
func (s *session) resize(size image.Point, displayScale float64) {
	s.size, s.displayScale = size, displayScale
}

// scale returns the pixels to a point. A lesson is a slide, and so grows with the window unless --ui-scale says otherwise.
func (s *session) scale() float64 {
	if s.classroom.player == nil || s.config.UIScale != 0 {
		return s.displayScale * cmp.Or(s.config.UIScale, 1)
	}
	const steps = 4 // to each whole scale, since every other one needs its glyphs drawn anew
	growth := min(float64(s.size.X)/float64(slide.X), float64(s.size.Y)/float64(slide.Y))
	return max(math.Floor(growth*steps)/steps, s.displayScale)
}

// moving reports whether the view moved a moment ago, and so is likely to go on.
func (s *session) moving() bool {
	const moment = 150 * time.Millisecond
	return s.now.Sub(s.movedAt) < moment
}

// update orders what the state calls for, and gathers what is finished into the frame.
func (s *session) update(now time.Time) {
	s.now = now
	if s.screen == nil || s.screen.Scale() != s.scale() {
		s.screen = screen.New(s.scale())
	}
	document := s.sculpture.shape(s.studio.Read(&s.state))
	geometry := screen.Arrange(s.screen.Kit, s.size, &s.state, &document, s.classroom.player != nil)
	if s.frame.Document.Item == document.Item && s.frame.Mount.Picture != geometry.Mount.Picture {
		s.followResize(document.Scene, geometry)
	}
	lesson := s.classroom.animate(&s.state, geometry.Mount, document.Scene)
	order := studio.Order{State: &s.state, Document: document, Size: geometry.Mount.Picture, Moving: s.moving(), Closeup: geometry.Closeup(&s.state)}
	s.frame = screen.Frame{
		Geometry: geometry, Results: s.studio.Fill(order), State: &s.state, Document: document, Lesson: lesson,
		Pointer: s.pointer.pixel(), Edited: s.sculpture.edited != nil, Press: s.press, Zoom: s.zoomAtMiddle,
		Thumbnail: func(item *state.Item, side int) *image.RGBA { return s.studio.Thumbnail(item, s.state.Course, side) },
	}
	s.frame.Corners, s.frame.Grabbed = s.handles()
	s.report()
	if s.adaptToNoGPU() {
		s.update(now)
	}
}

// followResize keeps the lens on its part of the scene when the pictures change size. The probe's pixel is another now.
func (s *session) followResize(drawn *scene.Scene, geometry screen.Geometry) {
	from, to := s.frame.Mount.Picture, geometry.Mount.Picture
	growth := s.state.Camera.View(drawn, to)[0] / s.state.Camera.View(drawn, from)[0]
	s.state.Lens.Offset = s.state.Lens.Offset.Mul(growth)
	s.state.Probe = state.Probe{Side: s.state.Probe.Side, Pixel: to.Div(2)}
	s.frame.Geometry = geometry
	if s.classroom.player == nil {
		s.probeAtPointer()
	}
}

// adaptToNoGPU gives the room to the side that can draw, the first time that OpenGL turns out to be too old.
func (s *session) adaptToNoGPU() (changed bool) {
	for _, which := range state.BothSides {
		if !errors.Is(s.frame.Sides[which].Err, opengl.ErrUnavailable) {
			continue
		}
		if player := s.classroom.player; player != nil && player.DoWithoutGPU() {
			s.beginStep()
			return true
		}
		if !s.knowsNoGPU && s.classroom.player == nil && s.frame.Sides[which.Other()].Err == nil {
			s.knowsNoGPU, s.state.Layout, s.state.Flipped = true, state.OnePane, which.Other()
			return true
		}
	}
	return false
}

// compose draws the frame. The next call reuses the image.
func (s *session) compose() *image.RGBA {
	picture := s.screen.Compose(&s.frame)
	if s.wantsScreenshot {
		s.wantsScreenshot = false
		s.saveScreenshot(picture)
		picture = s.screen.Compose(&s.frame)
	}
	return picture
}

func (s *session) saveScreenshot(picture *image.RGBA) {
	name, err := atomicfile.WriteNew(time.Now().Format("glview-20060102-150405.png"), func(file io.Writer) error {
		return imagefile.Encode(file, picture)
	})
	s.state.Notice = "saved " + name
	if err != nil {
		s.state.Notice = "no screenshot: " + err.Error()
	}
	s.tell(s.state.Notice)
}

// report repeats on the terminal what is new in the frame.
func (s *session) report() {
	messages := s.frame.Warnings()
	for _, side := range s.frame.Sides {
		if side.Err != nil {
			messages = append(messages, side.Err.Error())
		}
	}
	for _, message := range messages {
		if !slices.Contains(s.told, message) {
			s.told = append(s.told, message)
			s.tell(message)
		}
	}
	if s.frame.Settled { // What has been mended is news again if it comes back.
		s.told = messages
	}
	if e := s.frame.Explanation; e != nil && e != s.explained {
		s.explained = e
		_, _ = fmt.Fprintln(s.config.Output, strings.Join(e.Lines, "\n"))
	}
}

// tell writes a line on the terminal, if there is one.
func (s *session) tell(message string) { _, _ = fmt.Fprintln(s.config.Messages, "glview:", message) }
