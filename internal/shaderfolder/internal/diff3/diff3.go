// Package diff3 merges two sets of changes to one text, line by line, by git's rule:
// changes to the same lines, or to neighbouring ones, conflict unless they are the same change.
package diff3

import "slices"

// A Span is the lines from Start up to, but not including, End. They count from 0.
type Span struct{ Start, End int }

// Of returns the span's part of a text.
func (s Span) Of(lines []string) []string { return lines[s.Start:s.End] }

// A Choice says whose lines a chunk puts into the merge.
type Choice int

// The choices.
const (
	Ours     Choice = iota // they changed nothing here, or the same as we did
	Theirs                 // only they changed something
	Conflict               // both did, in different ways
)

// A Chunk is one stretch of the text, as each version has it.
type Chunk struct {
	Base, Ours, Theirs Span
	Take               Choice
}

// Merge cuts three versions into chunks, which cover each of them in order.
// A line that all three have is an anchor. What lies between two anchors is taken from the side that changed it.
func Merge(base, ours, theirs []string) []Chunk {
	inOurs, inTheirs := match(base, ours), match(base, theirs)
	var chunks []Chunk
	var last Chunk
	cutAt := func(baseEnd, oursEnd, theirsEnd int) {
		last = Chunk{Base: Span{last.Base.End, baseEnd}, Ours: Span{last.Ours.End, oursEnd}, Theirs: Span{last.Theirs.End, theirsEnd}}
		last.Take = choose(last.Base.Of(base), last.Ours.Of(ours), last.Theirs.Of(theirs))
		chunks = append(chunks, last)
	}
	for i := range base {
		if inOurs[i] != gone && inTheirs[i] != gone {
			cutAt(i, inOurs[i], inTheirs[i])       // what lies before the anchor, often nothing
			cutAt(i+1, inOurs[i]+1, inTheirs[i]+1) // the anchor
		}
	}
	cutAt(len(base), len(ours), len(theirs))
	return chunks
}

func choose(base, ours, theirs []string) Choice {
	switch {
	case slices.Equal(theirs, base), slices.Equal(theirs, ours):
		return Ours
	case slices.Equal(ours, base):
		return Theirs
	}
	return Conflict
}
