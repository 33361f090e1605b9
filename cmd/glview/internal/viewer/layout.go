//go:build cgo

package viewer

import "image"

// A layout is an arrangement of panes. Tab goes through them in this order.
type layout int

const (
	threePanes layout = iota
	sideBySide
	onePane
	wipe
	differenceAlone
	layoutCount
)

// A content is what a pane shows. The first two index the sides.
type content int

const (
	leftSide content = iota
	rightSide
	bothSides
	theDifference
)

type pane struct {
	content content
	area    image.Rectangle // in the window; all panes have one size
}

// A geometry is where things are in the window, in pixels.
type geometry struct {
	size       image.Point
	scale      float64 // pixels to a point
	lineHeight int
}

func (g geometry) points(length float64) int { return int(length*g.scale + 0.5) }

func (g geometry) labelHeight() int  { return g.lineHeight + g.points(8) }
func (g geometry) statusHeight() int { return 2*g.lineHeight + g.points(10) }

// stage returns the part of the window between the labels and the status bar.
func (g geometry) stage() image.Rectangle {
	top := g.labelHeight()
	return image.Rect(0, top, max(g.size.X, 1), max(g.size.Y-g.statusHeight(), top+1))
}

const paneGap = 4

func (g geometry) panes(s *state) []pane {
	contents := [layoutCount][]content{
		threePanes: {leftSide, rightSide, theDifference}, sideBySide: {leftSide, rightSide},
		onePane: {s.flipped}, wipe: {bothSides}, differenceAlone: {theDifference},
	}[s.layout]
	stage, gap := g.stage(), g.points(paneGap)
	width := max((stage.Dx()+gap)/len(contents)-gap, 1)
	panes := make([]pane, len(contents))
	for i, c := range contents {
		panes[i] = pane{c, image.Rect(i*(width+gap), stage.Min.Y, i*(width+gap)+width, stage.Max.Y)}
	}
	return panes
}

// paneAt returns the pane in the column of a point.
func paneAt(panes []pane, at image.Point) pane {
	for _, p := range panes {
		if at.X < p.area.Max.X {
			return p
		}
	}
	return panes[len(panes)-1]
}
