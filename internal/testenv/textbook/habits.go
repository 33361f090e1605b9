package textbook

import (
	"fmt"
	"strings"
)

// Habits are choices that leave a rasterizer correct. They combine freely.
type Habits struct {
	SnapBits    int  // vertices are rounded to this many bits of a pixel; 0 leaves them
	Truncate    bool // a value becomes 8 bits by truncation, not by rounding
	ByteBuffer  bool // samples are stored in 8 bits, not as floats
	Ties        Ties
	Lines       Lines
	AreaPyramid bool // a mip texel is the mean of the area it covers, not of 2×2 texels
	Differences bool // derivatives are finite differences, not exact
	Quads       bool // or those at the first of each 2×2 samples, as on a GPU
	MaxNorm     bool // a footprint's length is its largest derivative, the least that OpenGL allows,
	SumNorm     bool // or else u's larger derivative plus v's, the most
	PerPixel    bool // the footprint is a pixel's, as when OpenGL multisamples, not a sample's
}

// Ties say which triangle gets a sample that lies on an edge.
type Ties int

// The rules for ties.
const (
	TopLeft Ties = iota
	BottomRight
	Inclusive  // both do, which is harmless only if they are opaque
	FirstComer // the first to have it on an edge does, which is harmless unless two meshes overlap there
)

// Lines name a way to draw a line.
type Lines int

// The ways.
const (
	DDA Lines = iota
	Bresenham
	DiamondExit
)

// habitWords name each way in which Habits can differ from their zero value.
var habitWords = []struct {
	word  string
	adopt func(*Habits)
}{
	{"snap4", func(h *Habits) { h.SnapBits = 4 }},
	{"snap8", func(h *Habits) { h.SnapBits = 8 }},
	{"truncate", func(h *Habits) { h.Truncate = true }},
	{"bytes", func(h *Habits) { h.ByteBuffer = true }},
	{"bottom-right", func(h *Habits) { h.Ties = BottomRight }},
	{"inclusive", func(h *Habits) { h.Ties = Inclusive }},
	{"first-comer", func(h *Habits) { h.Ties = FirstComer }},
	{"bresenham", func(h *Habits) { h.Lines = Bresenham }},
	{"diamond-exit", func(h *Habits) { h.Lines = DiamondExit }},
	{"area-pyramid", func(h *Habits) { h.AreaPyramid = true }},
	{"differences", func(h *Habits) { h.Differences = true }},
	{"quads", func(h *Habits) { h.Quads = true }},
	{"max-norm", func(h *Habits) { h.MaxNorm = true }},
	{"sum-norm", func(h *Habits) { h.SumNorm = true }},
	{"per-pixel", func(h *Habits) { h.PerPixel = true }},
}

// Adopt takes on the habit that a word names, such as "snap4" or "truncate".
func (h *Habits) Adopt(word string) error {
	var known []string
	for _, habit := range habitWords {
		if habit.word == word {
			habit.adopt(h)
			return nil
		}
		known = append(known, habit.word)
	}
	return fmt.Errorf("habit %q: want one of %s", word, strings.Join(known, ", "))
}

// String lists the words that give these habits, between commas.
func (h Habits) String() string {
	var words []string
	for _, habit := range habitWords {
		with := h
		habit.adopt(&with)
		if with == h {
			words = append(words, habit.word)
		}
	}
	return strings.Join(words, ",")
}
