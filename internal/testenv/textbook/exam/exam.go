// Package exam makes random course scenes, with a size, modes and habits to draw each in.
package exam

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"

	"glview/internal/testenv/textbook"
)

// A Question is a scene on disk, and a correct way to draw it.
type Question struct {
	Seed    int
	Path    string
	Options textbook.Options
	Opaque  bool // nothing in it is translucent, so inclusive ties are harmless
}

// A writer makes up one scene.
type writer struct {
	*rand.Rand
	svg           bytes.Buffer
	files         map[string][]byte // the textures, by name
	width, height float64           // of the canvas
	step          float64           // between samples, on the canvas, if vertices can be put on samples; or else 0
	opaque        bool
	depth         *rand.Rand // picks ws and wraps; nil in a scene that keeps to what the course has
}

// Write saves the scene of a seed, with its textures, in a folder. One in depth has ws and wraps, which the course lacks.
func Write(folder string, seed int, inDepth bool) (Question, error) {
	w := &writer{Rand: rand.New(rand.NewPCG(uint64(seed), 184)), files: map[string][]byte{}}
	w.opaque = w.chance(0.5)
	if inDepth {
		w.depth = rand.New(rand.NewPCG(uint64(seed), 3))
	}
	q := Question{Seed: seed, Path: filepath.Join(folder, "scene.svg"), Opaque: w.opaque}
	q.Options.Modes = Modes(w.Rand)
	q.Options.Habits = Habits(w.Rand, w.opaque)
	q.Options.Quads = w.depth != nil && seed%2 == 0
	w.chooseSizes(&q.Options)

	w.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%g" height="%g">`, w.width, w.height)
	for range 1 + w.IntN(6) {
		w.node(0)
	}
	w.printf(`</svg>`)

	w.files["scene.svg"] = w.svg.Bytes()
	for name, content := range w.files {
		if err := os.WriteFile(filepath.Join(folder, name), content, 0o666); err != nil {
			return Question{}, err
		}
	}
	return q, nil
}

// Modes picks modes.
func Modes(r *rand.Rand) textbook.Modes {
	return textbook.Modes{
		Samples: pick(r, 1, 1, 4, 4, 9, 16),
		Pixel:   pick(r, "nearest", "bilinear"),
		Level:   pick(r, "zero", "nearest", "linear"),
		Grid:    pick(r, "corner", "center"),
	}
}

// Habits picks habits that are harmless for an opaque scene, or for any.
func Habits(r *rand.Rand, opaque bool) textbook.Habits {
	h := textbook.Habits{
		SnapBits:    pick(r, 0, 0, 4, 8),
		Truncate:    pick(r, false, true),
		ByteBuffer:  pick(r, false, true),
		Ties:        pick(r, textbook.TopLeft, textbook.BottomRight),
		Lines:       pick(r, textbook.DDA, textbook.Bresenham, textbook.DiamondExit),
		AreaPyramid: pick(r, false, true),
		Differences: pick(r, false, true),
	}
	norm := pick(r, "euclidean", "max", "euclidean", "sum")
	h.MaxNorm, h.SumNorm = norm == "max", norm == "sum"
	h.PerPixel = pick(r, false, false, false, true)
	if opaque && r.IntN(3) == 0 {
		h.Ties = textbook.Inclusive
	}
	return h
}

func (w *writer) chooseSizes(o *textbook.Options) {
	if w.chance(0.5) {
		o.Width, o.Height = 48+w.IntN(64), 48+w.IntN(64)
		w.width = math.Round(w.between(20, 900))
		w.height = math.Round(w.width * w.between(0.7, 1.4))
		return
	}
	// With the margin of 1.2, a unit is then a pixel, and the canvas starts at a pixel's corner.
	side := pick(w.Rand, 40, 60, 80)
	o.Width, o.Height = side*6/5, side*6/5
	w.width, w.height = float64(side), float64(side)
	w.step = 1 / math.Sqrt(float64(o.Samples))
}

func (w *writer) printf(format string, values ...any) { fmt.Fprintf(&w.svg, format+"\n", values...) }

func (w *writer) chance(p float64) bool { return w.Float64() < p }

func (w *writer) between(low, high float64) float64 { return low + (high-low)*w.Float64() }

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }
