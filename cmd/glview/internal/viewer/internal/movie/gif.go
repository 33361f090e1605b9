package movie

import (
	"image"
	"image/color"
	"image/gif"
	"io"
	"time"

	"glview/cmd/glview/internal/atomicfile"
)

// A gifWriter keeps of each frame only the pixels that changed, with a palette of their own.
type gifWriter struct {
	path string
	last *image.RGBA
	gif  gif.GIF
}

func (*gifWriter) Interval() time.Duration { return 80 * time.Millisecond }
func (*gifWriter) Discard()                {}

func (w *gifWriter) Finish() error {
	return atomicfile.Write(w.path, func(file io.Writer) error { return gif.EncodeAll(file, &w.gif) })
}

func (w *gifWriter) Add(frame *image.RGBA, shown time.Duration) error {
	if w.last == nil {
		w.last = image.NewRGBA(frame.Rect) // It is transparent, so every pixel of the first frame is a change.
	}
	delay := int(shown / (10 * time.Millisecond))
	var changed image.Rectangle
	counts := map[color.RGBA]int{}
	w.eachChange(frame, func(x, y int, c color.RGBA) {
		changed = changed.Union(image.Rect(x, y, x+1, y+1))
		counts[c]++
	})
	if changed.Empty() {
		w.gif.Delay[len(w.gif.Delay)-1] += delay
		return nil
	}
	palette, indices := quantize(counts)
	patch := image.NewPaletted(changed, palette)
	w.eachChange(frame, func(x, y int, c color.RGBA) { patch.SetColorIndex(x, y, indices[c]) })
	copy(w.last.Pix, frame.Pix)
	w.gif.Image, w.gif.Delay, w.gif.Disposal = append(w.gif.Image, patch), append(w.gif.Delay, delay), append(w.gif.Disposal, gif.DisposalNone)
	return nil
}

func (w *gifWriter) eachChange(frame *image.RGBA, visit func(x, y int, c color.RGBA)) {
	for y := range frame.Rect.Max.Y {
		for x := range frame.Rect.Max.X {
			if c := frame.RGBAAt(x, y); c != w.last.RGBAAt(x, y) {
				visit(x, y, c)
			}
		}
	}
}
