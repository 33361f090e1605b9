package screen

import (
	"image"
	"math"

	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/studio"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/scene"
)

// Sizes, in points.
const (
	panelWidth = 280
	paneGap    = 4

	roomForPanel = 1100 // the window's width from which the panel is shown unasked
	compactBelow = 520  // its height under which the bars shrink
)

// bars has the heights of what lies above and below a pane, in points.
type bars struct{ top, header, footer float64 }

var (
	usualBars, compactBars        = bars{48, 52, 32}, bars{40, 32, 28}
	lessonBars, compactLessonBars = bars{56, 48, 96}, bars{40, 32, 56}
)

func (b bars) height(k *ui.Kit) int { return k.Pt(b.top) + k.Pt(b.header) + k.Pt(b.footer) }

// A Geometry says where everything is in the window.
//
//	+--------------------------------------+
//	| top bar                              |
//	+-------+---------+---------+----------+
//	| panel | header  | header  | header   |
//	|       | pane    | pane    | pane     |
//	|       +---------+---------+----------+
//	|       | inspector                    |
//	|       +------------------------------+
//	|       | footer, or a lesson's caption|
//	+-------+------------------------------+
type Geometry struct {
	Window, TopBar, Panel, Inspector, Footer image.Rectangle
	Panes                                    []Pane
	Mount                                    state.Mount
	compact                                  bool
	scale                                    float64
}

// A Pane shows a picture. All have one size.
type Pane struct {
	Content      state.Content
	Header, Area image.Rectangle
}

// Arrange lays out a window.
func Arrange(k *ui.Kit, size image.Point, s *state.State, d *studio.Document, inLesson bool) Geometry {
	rest := image.Rectangle{Max: size}
	g := Geometry{Window: rest, compact: size.Y < k.Pt(compactBelow), scale: k.Scale()}
	heights := usualBars
	switch {
	case inLesson && g.compact:
		heights = compactLessonBars
	case inLesson:
		heights = lessonBars
	case g.compact:
		heights = compactBars
	}
	g.TopBar = ui.CutTop(&rest, k.Pt(heights.top))
	if s.Panel == state.PanelShown || s.Panel == state.PanelIfRoom && size.X >= k.Pt(roomForPanel) {
		g.Panel = ui.CutLeft(&rest, k.Pt(panelWidth))
	}
	g.Footer = ui.CutBottom(&rest, k.Pt(heights.footer))
	switch {
	case s.Probing() && inLesson && s.Layout == state.OnePane: // Two large figures, side by side.
		g.Inspector = ui.CutRight(&rest, rest.Dx()/2)
	case s.Probing():
		g.Inspector = ui.CutBottom(&rest, min(max(rest.Dy()/3, k.Pt(232)), rest.Dy()/2))
	}
	contents := s.Panes()
	for i, area := range ui.Columns(rest, len(contents), k.Pt(paneGap)) {
		top := ui.CutTop(&area, k.Pt(heights.header))
		g.Panes = append(g.Panes, Pane{contents[i], top, area})
	}
	g.mount(s, d)
	return g
}

// mount works out the size of the pictures.
func (g *Geometry) mount(s *state.State, d *studio.Document) {
	pane := g.Panes[0].Area.Size()
	pane = image.Pt(max(pane.X, 1), max(pane.Y, 1))
	g.Mount = state.Mount{Picture: pane, Pane: pane, Fit: 1}
	switch held, holds := d.ImageSize(); {
	case holds:
		g.Mount.Picture, g.Mount.Fit = held, min(float64(pane.X)/float64(held.X), float64(pane.Y)/float64(held.Y))
		if g.Mount.Fit > 1 {
			g.Mount.Fit = math.Floor(g.Mount.Fit)
		}
	case s.Rows > 0:
		enlarged := max((min(pane.X, pane.Y)+s.Rows/2)/s.Rows, 1)
		g.Mount.Picture, g.Mount.Fit = image.Pt(max(pane.X/enlarged, 1), max(pane.Y/enlarged, 1)), float64(enlarged)
	case !s.Inspecting: // A click opened the inspector. At another size, its pixel would be another.
		g.Mount.Picture.Y += g.Inspector.Dy()
	}
}

// WindowFor returns the size of a window whose three panes have a size.
func WindowFor(pane image.Point, scale float64) image.Point {
	k := ui.NewKit(scale)
	size := image.Pt(3*pane.X+2*k.Pt(paneGap), pane.Y+usualBars.height(k))
	if size.X >= k.Pt(roomForPanel) {
		size.X += k.Pt(panelWidth)
	}
	if size.Y < k.Pt(compactBelow) {
		size.Y = pane.Y + compactBars.height(k)
	}
	return size
}

// PaneAt returns the pane at a point of the window, if there is one, and otherwise the first.
func (g *Geometry) PaneAt(at image.Point) (Pane, bool) {
	for _, p := range g.Panes {
		if at.In(p.Area) {
			return p, true
		}
	}
	return g.Panes[0], false
}

// Placement returns the transform from the pictures' pixels to the window's, in one pane.
func (g *Geometry) Placement(p Pane, lens state.Lens) scene.Matrix {
	return scene.Translate(float64(p.Area.Min.X), float64(p.Area.Min.Y)).Mul(lens.Placement(g.Mount))
}

// Divide returns the column of the window at which a wipe changes sides.
func (p Pane) Divide(s *state.State) int { return p.Area.Min.X + int(s.Divide*float64(p.Area.Dx())) }

// Closeup returns the pixels whose samples can be seen: all in view once they are large, or else those in the inspector.
func (g *Geometry) Closeup(s *state.State) image.Rectangle {
	if s.Lens.ScaleIn(g.Mount) < closeupFrom*g.scale {
		if s.Probing() {
			return ui.Pixel(s.Probe.Pixel).Inset(-loupeReach)
		}
		return image.Rectangle{}
	}
	back, _ := s.Lens.Placement(g.Mount).Invert()
	const grain = 8 // With a margin, and in whole blocks, a small pan needs no new samples.
	seen := ui.Snap(image.Rectangle{Max: g.Mount.Pane}, back).Inset(-grain / 2)
	return image.Rectangle{Min: seen.Min.Div(grain).Mul(grain), Max: seen.Max.Div(grain).Add(image.Pt(1, 1)).Mul(grain)}
}
