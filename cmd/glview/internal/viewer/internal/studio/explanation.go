package studio

import (
	"image"
	"strings"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/explain"
	"glview/cmd/glview/internal/onefile"
	"glview/cmd/glview/internal/viewer/internal/state"
)

// An Explanation is what `glview explain` says of a pixel.
type Explanation struct {
	Lines   []string
	request Request
	pixel   image.Point
}

func (e *Explanation) isOf(r Request, pixel image.Point) bool {
	return e != nil && e.request == r && e.pixel == pixel
}

// explain traces the side's shaders if they can be traced, and otherwise tells the reference's story.
func (p *painter) explain(r Request, pixel image.Point) *Explanation {
	var tracer explain.Tracer
	if r.Image == nil && r.Side.Backend == backend.GPU && !onefile.Is(r.Side.Shaders) {
		tracer = p.engine.gl
	}
	e := &Explanation{request: r, pixel: pixel}
	list, err := p.build(r)
	var story *explain.Explanation
	if err == nil {
		story, err = explain.Pixel(list, pixel, tracer)
	}
	if err != nil {
		e.Lines = []string{err.Error()}
	} else {
		e.Lines = strings.Split(strings.TrimSpace(story.String()), "\n")
	}
	return e
}

// explainer returns the side that explains pixels: a working gpu if there is one, or else one that draws.
func (s *Studio) explainer(now *state.State) state.Content {
	best, bestRank := state.Left, -1
	for _, which := range state.BothSides {
		side, rank := now.Side(which), 0
		switch status := s.shown[which].Status; {
		case now.Frozen[which] || status == Failed || status == Refused || side.Image != "":
		case side.Backend == backend.GPU:
			rank = 2
		default:
			rank = 1
		}
		if rank > bestRank || rank == bestRank && which == now.Probe.Side {
			best, bestRank = which, rank
		}
	}
	return best
}
