// Package demo plays captioned lessons, by setting the window's state as a user might.
package demo

import (
	"bytes"
	"errors"
	"math"
	"os"
	"path/filepath"
	"slices"
	"time"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/onefile"
	"glview/cmd/glview/internal/viewer/internal/screen"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/internal/geom"
	"glview/scene"
)

// Names lists the lessons.
func Names() (names []string) {
	for _, l := range lessons {
		names = append(names, l.name)
	}
	return names
}

// A Player goes through lessons, round and round.
type Player struct {
	Paused bool

	lessons      []lesson
	lesson, step int
	elapsed      time.Duration // in this step
	released     bool          // the user has taken over the view

	items   []*state.Item
	right   backend.Name
	scratch string // the folder of the faulty shader
}

// New returns a player of the named lessons, or of all. The caller must Close it.
func New(names []string) (*Player, error) {
	p := &Player{items: state.Scenes(input.Examples()), right: backend.GPU}
	for _, name := range names {
		if i := slices.Index(Names(), name); i >= 0 {
			p.lessons = append(p.lessons, lessons[i])
		}
	}
	if len(p.lessons) == 0 {
		p.lessons = slices.Clone(lessons)
	}
	return p, p.plantFault()
}

func (p *Player) plantFault() (err error) {
	right, wrong := []byte("vec2(pixel) + samplePosition(s)"), []byte("vec2(pixel) + samplePosition(s) - 0.5")
	if !bytes.Contains(onefile.Starter(), right) {
		return errors.New("the starter shader has no place for the demo's fault")
	}
	if p.scratch, err = os.MkdirTemp("", "glview-demo-"); err != nil {
		return err
	}
	return os.WriteFile(p.faultyShader(), bytes.Replace(onefile.Starter(), right, wrong, 1), 0o666)
}

func (p *Player) faultyShader() string { return filepath.Join(p.scratch, "planted.comp") }

// Close removes the faulty shader. At worst it stays among the temporary files.
func (p *Player) Close() { _ = os.RemoveAll(p.scratch) }

// DoWithoutGPU has the reference stand on the right, and drops the lesson that needs a shader, unless it is the only one.
// It reports whether that changed anything.
func (p *Player) DoWithoutGPU() bool {
	if p.right != backend.GPU {
		return false
	}
	p.right = backend.Reference
	if rest := slices.DeleteFunc(slices.Clone(p.lessons), func(l lesson) bool { return l.faulty }); len(rest) > 0 {
		p.lessons, p.lesson, p.step = rest, 0, 0
	}
	return true
}

func (p *Player) current() (lesson, step) {
	return p.lessons[p.lesson], p.lessons[p.lesson].steps[p.step]
}

// Lesson says where the player stands.
func (p *Player) Lesson() *screen.Lesson {
	l, s := p.current()
	return &screen.Lesson{
		Title: l.title, Caption: s.caption, Number: p.lesson, Count: len(p.lessons), Step: p.step, Steps: len(l.steps),
		OfTexels: l.ofTexels, Paused: p.Paused,
	}
}

// Move goes one step on, or back.
func (p *Player) Move(by int) {
	p.step += by
	if l := p.lessons[p.lesson]; p.step < 0 || p.step >= len(l.steps) {
		p.lesson = (p.lesson + by + len(p.lessons)) % len(p.lessons)
		p.step = 0
		if by < 0 {
			p.step = len(p.lessons[p.lesson].steps) - 1
		}
	}
}

// Begin starts the current step, and returns its state.
func (p *Player) Begin() state.State {
	l, s := p.current()
	sides := [2]state.Side{{Backend: backend.CPU, Options: s.left}, {Backend: p.right, Options: s.right}}
	if l.faulty {
		sides[state.Right].Backend, sides[state.Right].Shaders = backend.GPU, p.faultyShader()
	}
	now := state.New(p.items, sides)
	now.Current = slices.IndexFunc(p.items, func(i *state.Item) bool { return i.Source.Relative == l.example })
	now.Layout, now.Rows, now.Panel, now.Gain = s.layout, l.rows, state.PanelHidden, 1
	if l.camera.Zoom != 0 {
		now.Camera = l.camera
	}
	now.Flipped = state.Right
	now.Inspecting, now.Probe = s.probe != nil, state.Probe{Side: state.Right}
	p.elapsed, p.released = 0, false
	return now
}

// Release pauses, and leaves the view to the user until the next step.
func (p *Player) Release() { p.Paused, p.released = true, true }

// Released reports whether the user has taken over the view.
func (p *Player) Released() bool { return p.released }

// A step lets its first picture sink in, then moves, and lasts as long as its caption takes to read.
const (
	stillness = 300 * time.Millisecond
	zoomTime  = 1400 * time.Millisecond
	probeTime = 4 * time.Second
)

// Remaining returns how long the step still lasts, and for how much of that something moves.
func (p *Player) Remaining() (all, moving time.Duration) {
	const toLook, perLetter = 2 * time.Second, 40 * time.Millisecond
	_, s := p.current()
	switch {
	case p.released:
	case s.probe != nil:
		moving = stillness + probeTime
	case p.lookBefore() != s.look:
		moving = stillness + zoomTime
	}
	return max(toLook+perLetter*time.Duration(len(s.caption)), moving) - p.elapsed, moving - p.elapsed
}

// Advance lets time pass.
func (p *Player) Advance(by time.Duration) { p.elapsed += by }

// Begun reports whether any time has passed in this step.
func (p *Player) Begun() bool { return p.elapsed > 0 }

// lookBefore returns the look that the step moves from. If its panes are not the last step's, it does not move.
func (p *Player) lookBefore() look {
	l, s := p.current()
	if p.step == 0 {
		return look{}
	}
	if last := l.steps[p.step-1]; last.layout == s.layout && (last.probe == nil) == (s.probe == nil) {
		return last.look
	}
	return s.look
}

// progress runs from 0 to 1 over a movement, and starts and ends gently.
func (p *Player) progress(over time.Duration) float64 {
	t := min(max(float64(p.elapsed-stillness)/float64(over), 0), 1)
	return t * t * (3 - 2*t)
}

// Animate puts the lens and the probe where they are at this moment.
func (p *Player) Animate(now *state.State, mount state.Mount, drawn *scene.Scene) {
	if p.released || drawn == nil {
		return
	}
	_, s := p.current()
	view := now.Camera.View(drawn, mount.Picture)
	lensFor := func(l look) state.Lens {
		if l.rows == 0 {
			return state.Lens{}
		}
		return state.Centering(mount, math.Round(float64(mount.Pane.Y)/l.rows), view.Apply(l.at))
	}
	from, to, t := lensFor(p.lookBefore()), lensFor(s.look), p.progress(zoomTime)
	now.Lens = to
	if t < 1 { // The point looked at glides across the pane, while the scale grows by equal factors.
		point := view.Apply(s.look.at)
		if s.look.rows == 0 {
			point = view.Apply(p.lookBefore().at)
		}
		scale := from.ScaleIn(mount) * math.Pow(to.ScaleIn(mount)/from.ScaleIn(mount), t)
		now.Lens = state.Showing(mount, scale, point, geom.Lerp(from.Placement(mount).Apply(point), to.Placement(mount).Apply(point), t))
	}
	if s.probe != nil {
		along := p.progress(probeTime) * float64(len(s.probe)-1)
		leg := min(int(along), len(s.probe)-2)
		point := view.Apply(geom.Lerp(s.probe[leg], s.probe[leg+1], along-float64(leg)))
		now.Probe.Pixel.X, now.Probe.Pixel.Y, now.Probe.Pinned = int(point.X), int(point.Y), true
	}
}
