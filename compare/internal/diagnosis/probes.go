package diagnosis

import (
	"image"
	"math/rand/v2"
)

// A probe is a pixel of the picture on which hypotheses are tried.
type probe = image.Point

// pick returns up to count of the pixels that are wanted, at random, but the same each time (reservoir sampling).
func (j *judge) pick(count int, wanted func(probe) bool) []probe {
	random, seen := rand.New(rand.NewPCG(1, uint64(count))), 0
	var picked []probe
	for y := range j.Picture.Rect.Dy() {
		for x := range j.Picture.Rect.Dx() {
			at := image.Pt(x, y)
			if !wanted(at) || j.subject.Ignores(at) {
				continue
			}
			seen++
			if len(picked) < count {
				picked = append(picked, at)
			} else if place := random.IntN(seen); place < count {
				picked[place] = at
			}
		}
	}
	random.Shuffle(len(picked), func(a, b int) { picked[a], picked[b] = picked[b], picked[a] })
	return picked
}

// interleave takes probes from two lists in turn, so that any first few hold some of each.
func interleave(a, b []probe) []probe {
	var both []probe
	for i := range max(len(a), len(b)) {
		both = append(both, a[min(i, len(a)):min(i+1, len(a))]...)
		both = append(both, b[min(i, len(b)):min(i+1, len(b))]...)
	}
	return both
}

func channelsAt(picture *image.RGBA, at probe) [4]uint8 {
	return [4]uint8(picture.Pix[at.Y*picture.Stride+4*at.X:])
}

// errorAt returns the most by which a channel of the picture differs from one of ours.
func (j *judge) errorAt(ours *image.RGBA, at probe) (largest int) {
	a, b := channelsAt(j.Picture, at), channelsAt(ours, at)
	if a == b {
		return 0
	}
	for i := range a {
		largest = max(largest, int(max(a[i], b[i])-min(a[i], b[i])))
	}
	return largest
}

// isBusy reports whether a pixel differs from a neighbour. Most faults show only at such pixels.
func isBusy(picture *image.RGBA, at probe) bool {
	own, last := channelsAt(picture, at), picture.Rect.Max.Sub(image.Pt(1, 1))
	return own != channelsAt(picture, image.Pt(min(at.X+1, last.X), min(at.Y+1, last.Y))) ||
		own != channelsAt(picture, image.Pt(max(at.X-1, 0), max(at.Y-1, 0)))
}

// isBlank reports whether the picture has one colour all over.
func (j *judge) isBlank() bool {
	return len(j.pick(1, func(at probe) bool { return isBusy(j.Picture, at) })) == 0
}
