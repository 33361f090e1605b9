package css

import (
	"math"
	"slices"
	"strings"

	"glview/internal/limit"
)

// A layer is one of @layer's. The sheet itself is the outermost.
type layer struct {
	// rank orders layers from weakest to strongest: it is the layer's place among its siblings, after those of
	// the layers around it. A last, highest number puts its own rules after those of the layers within.
	rank  []int
	named map[string]*layer
	count int
}

func outermostLayer() *layer { return &layer{rank: []int{math.MaxInt}} }

// sublayer finds or adds the layer with a name such as "a.b". Each without a name is new.
func (b *Budget) sublayer(l *layer, path string) *layer {
	for name := range strings.SplitSeq(strings.TrimSpace(path), ".") {
		if len(l.rank) > limit.SyntaxNesting {
			break
		}
		inner := l.named[name]
		if inner == nil || name == "" {
			inner = &layer{rank: slices.Concat(l.rank[:len(l.rank)-1], []int{l.count, math.MaxInt})}
			if l.named == nil {
				l.named = map[string]*layer{}
			}
			l.named[name] = inner
			l.count++
			b.parts += len(inner.rank)
		}
		l = inner
	}
	return l
}

func compareLayers(a, b *layer) int {
	if a == b {
		return 0
	}
	return slices.Compare(a.rank, b.rank)
}
