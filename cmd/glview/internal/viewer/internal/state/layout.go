package state

import "cmp"

// A Layout is an arrangement of panes. Tab goes through them in this order.
type Layout int

// The layouts.
const (
	ThreePanes Layout = iota
	SideBySide
	OnePane
	Wipe
	DifferenceAlone
	layoutCount
)

// A Content is what a pane shows. The first two index the sides.
type Content int

// The contents.
const (
	Left Content = iota
	Right
	Both
	Difference
)

// BothSides is for ranging over.
var BothSides = [2]Content{Left, Right}

// Other returns the opposite side.
func (c Content) Other() Content { return Right - c }

// Panes returns what the layout shows, from left to right.
func (s *State) Panes() []Content {
	return [layoutCount][]Content{
		ThreePanes: {Left, Right, Difference}, SideBySide: {Left, Right},
		OnePane: {s.Flipped}, Wipe: {Both}, DifferenceAlone: {Difference},
	}[s.Layout]
}

// StepLayout goes to another layout, round the list.
func (s *State) StepLayout(by Layout) { s.Layout = (s.Layout + by + layoutCount) % layoutCount }

// Flip shows the other side, in one pane.
func (s *State) Flip() { s.Layout, s.Flipped = OnePane, s.Flipped.Other() }

// ToggleDifference adds the difference to the layout, or takes it away.
func (s *State) ToggleDifference() {
	switch s.Layout {
	case ThreePanes:
		s.Layout = SideBySide
	case SideBySide:
		s.Layout = ThreePanes
	case DifferenceAlone:
		s.Layout = cmp.Or(s.beforeDifference, OnePane)
	default:
		s.Layout, s.beforeDifference = DifferenceAlone, s.Layout
	}
}
