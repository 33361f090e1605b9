package typeset

import (
	"slices"
	"testing"

	"github.com/go-text/typesetting/bidi"
)

func TestLevels(t *testing.T) {
	for _, c := range []struct {
		line Line
		want []bidi.Level
	}{
		{Line{Text: []rune("א 1.5 a")}, []bidi.Level{1, 1, 2, 2, 2, 0, 0}},
		{Line{Text: []rune("a 1"), RightToLeft: true}, []bidi.Level{2, 2, 2}},
		{Line{Text: []rune("ab!c"), Embeddings: []Embedding{{Start: 1, End: 3, RightToLeft: true}}}, []bidi.Level{0, 2, 1, 0}},
		{Line{Text: []rune("אb!ב"), Embeddings: []Embedding{{Start: 1, End: 3, Isolate: true}}}, []bidi.Level{1, 2, 2, 1}},
	} {
		if got := c.line.levels(); !slices.Equal(got, c.want) {
			t.Errorf("%q: got %v, want %v", string(c.line.Text), got, c.want)
		}
	}
}
