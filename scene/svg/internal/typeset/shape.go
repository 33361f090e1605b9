package typeset

import (
	"sort"

	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/harfbuzz"

	"glview/scene"
)

func (t *Typesetter) appendGlyphs(glyphs []Glyph, r run) []Glyph {
	s := t.sources[r.Face]
	f, size := t.faceOf(s, &r.Font), t.sizeOf(s, &r.Font)
	t.buffer.Clear()
	if r.small {
		size *= smallCapsSize
		t.addCapitals(r)
	} else {
		t.buffer.AddRunes(r.Text, r.RunStart, r.RunEnd-r.RunStart)
	}
	t.buffer.Props = harfbuzz.SegmentProperties{Direction: harfbuzz.LeftToRight, Script: r.Script, Language: r.Input.Language}
	central := 0.0
	if r.upright {
		m := t.Metrics(r.Font)
		t.buffer.Props.Direction, central = harfbuzz.TopToBottom, float64((m.Ascent+m.Descent)/2)
	} else if r.level%2 == 1 {
		t.buffer.Props.Direction = harfbuzz.RightToLeft
	}
	t.buffer.Shape(f.shaper, r.features(s))

	scale := size / float64(f.Upem())
	drop := 0.0
	if r.Orientation == Mixed && !r.upright { // In a column, faces meet at their central baselines.
		m := t.Metrics(r.Font)
		if extents, ok := f.FontHExtents(); ok && s != t.choose(&r.Font).first() {
			drop = float64((float64(float64(extents.Ascender+extents.Descender)*scale) - m.Ascent - m.Descent) / 2)
		}
	}
	for i, info := range t.buffer.Info {
		position := t.buffer.Pos[i]
		g := Glyph{
			Char: info.Cluster, Advance: float64(float64(position.XAdvance) * scale),
			face: f, id: info.Glyph, scale: scale,
			offset: scene.Point{X: float64(position.XOffset), Y: -float64(position.YOffset)}.Mul(scale),
		}
		g.offset.Y += drop
		if r.upright {
			// The shaper's pen runs down the middle of the glyphs, which is the line's central baseline.
			g.upright, g.Advance = true, float64(-float64(position.YAdvance)*scale)
			// The middle of the face's height stands in the middle of the advance.
			extents, _ := f.FontHExtents()
			middle := float64(float64(extents.Ascender+extents.Descender) * scale / 2)
			g.offset = scene.Point{X: float64(g.Advance/2) + middle, Y: -g.offset.X - central}
		}
		glyphs = append(glyphs, g)
	}
	return glyphs
}

// features lists those of a run from the weakest to the strongest, in the order that CSS gives.
func (r run) features(s *source) []harfbuzz.Feature {
	var features []harfbuzz.Feature
	set := func(settings Settings, start, end int) {
		for tag, number := range settings.all() {
			features = append(features, harfbuzz.Feature{Tag: tag, Value: uint32(number), Start: start, End: end})
		}
	}
	settings := s.Features + s.planCaps(&r.Font).variants.features()
	if r.Font.NoKerning {
		settings = settings.with("kern", 0)
	}
	// A ligature has one paint, so none may reach from one span into the next. Marking a joint takes a pass over the run.
	const mostJoints = 64
	joints := r.jointsWithin()
	if r.NoLigatures || len(joints) > mostJoints {
		settings, joints = settings.with("liga", 0).with("clig", 0), nil
	}
	set(settings+r.Font.Features, harfbuzz.FeatureGlobalStart, harfbuzz.FeatureGlobalEnd)
	for _, joint := range joints {
		for _, tag := range [2]string{"liga", "clig"} {
			features = append(features, harfbuzz.Feature{Tag: opentype.MustNewTag(tag), Start: joint.End - 1, End: joint.End})
		}
	}
	return features
}

func (r run) jointsWithin() []Span {
	after := func(char int) int {
		return sort.Search(len(r.joints), func(i int) bool { return r.joints[i].End > char })
	}
	return r.joints[after(r.RunStart):after(r.RunEnd-1)]
}
