package studio

import (
	"cmp"
	"errors"
	"image"

	"glview/cmd/glview/internal/onefile"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/gpu"
	"glview/internal/opengl"
	"glview/scene"
)

// An Order is what the window wants now.
type Order struct {
	State    *state.State
	Document Document
	Size     image.Point     // of the pictures
	Moving   bool            // the view, or a corner
	Closeup  image.Rectangle // the pixels whose samples are wanted
}

// Results are what there is to show. Any pointer may be nil.
type Results struct {
	Sides       [2]Side
	Comparison  *Comparison // the newest of this item
	Compared    bool        // and it is of two finished pictures, which are the sides' own
	Judging     bool        // a side is someone else's work, so check is asked
	Judgement   *Judgement  // of that side's finished picture
	Rules       *Rules
	Explanation *Explanation
	Settled     bool // nothing that was ordered is still to come
}

// Fill passes an order on, and returns what is finished.
func (s *Studio) Fill(o Order) Results {
	r := Results{Settled: !o.Document.Loading && !o.Moving}
	explainer := s.explainer(o.State)
	for _, which := range state.BothSides {
		r.Sides[which] = s.fillSide(o, which, which == explainer, &r)
	}
	s.shown = r.Sides
	s.fillComparison(o, &r)
	s.fillJudgement(&r)
	s.fillRules(o, &r)
	return r
}

func (s *Studio) request(o Order, which state.Content) Request {
	d := &o.Document
	r := Request{Item: d.Item, Scene: d.Scene, Image: d.Images[which], Side: o.State.Side(which), Size: o.Size, Camera: o.State.Camera}
	if _, saves := s.watcher.edits(); r.Side.Shaders != "" {
		r.saves = saves + s.reloads
	}
	return r
}

func (s *Studio) fillSide(o Order, which state.Content, explains bool, results *Results) Side {
	if !o.State.Frozen[which] {
		s.frozen[which] = nil
	} else if last := s.shown[which]; s.frozen[which] == nil && last.Status == Current {
		s.frozen[which] = &last.Asked
	}
	d, r := &o.Document, s.request(o, which)
	if frozen := s.frozen[which]; frozen != nil {
		r = *frozen
	} else if d.Loading || r.Image == nil && (r.Scene == nil || r.Side.Image != "") {
		return s.unreadSide(d, which, r)
	}
	probe := o.State.Probe
	j := job{Request: r, moving: o.Moving, closeup: o.Closeup.Intersect(image.Rectangle{Max: r.Size})}
	if explains && probe.Pinned && probe.Stages && r.Scene != nil {
		j.explaining, j.explainAt = true, probe.Pixel
	}
	e := s.painters[which].ask(j)
	results.Settled = results.Settled && e.done == j
	if j.explaining && e.explanation.isOf(r, j.explainAt) {
		results.Explanation = e.explanation
	}
	side := e.sideFor(r)
	switch {
	case s.frozen[which] != nil && side.Status == Current:
		side.Status = Frozen
	case d.Err != nil && r.Image == nil:
		side.Status, side.Err = Failed, d.Err
	}
	return side
}

// unreadSide is a side whose files are being read, or cannot be.
func (s *Studio) unreadSide(d *Document, which state.Content, r Request) Side {
	side := Side{Asked: r, Driver: s.shown[which].Driver}
	if last := s.shown[which].Picture; last != nil && last.Item == d.Item {
		side.Picture = last
	}
	if !d.Loading {
		side.Status, side.Err = Failed, cmp.Or(d.ImageErrs[which], d.Err)
	}
	return side
}

// sideFor says how what is on the easel stands to a request. A picture of another item is never shown.
func (e easel) sideFor(r Request) Side {
	side := Side{Asked: r, Driver: e.driver, Warnings: e.warnings}
	if e.picture != nil && e.picture.Item == r.Item {
		side.Picture = e.picture
		if e.closeup.covers(e.picture, image.Rectangle{}) {
			side.Closeup = e.closeup
		}
		if e.timed == e.picture.anywhere() {
			side.Time = e.time
		}
	}
	switch failed := e.err != nil && e.failed.anywhere() == r.anywhere(); {
	case failed && (errors.Is(e.err, opengl.ErrUnavailable) || errors.Is(e.err, gpu.ErrUnsupported)):
		return Side{Status: Refused, Asked: r, Err: e.err}
	case failed:
		side.Status, side.Err = Failed, e.err
	case side.Picture != nil && side.Picture.Request == r && !side.Picture.Draft:
		side.Status = Current
	case e.compiling:
		side.Status = Compiling
	case side.Picture != nil && side.Picture.Draft && side.Picture.Side == r.Side && side.Picture.saves == r.saves:
		side.Status = Draft
	}
	return side
}

func (s *Studio) fillComparison(o Order, r *Results) {
	left, right := r.Sides[state.Left], r.Sides[state.Right]
	newest := s.comparer.newest()
	if left.Picture.alignedWith(right.Picture) {
		var fits bool
		newest, fits = s.comparer.ask(comparing{left.Picture, right.Picture, o.State.Gain})
		r.Compared, r.Settled = fits && left.Finished() && right.Finished(), r.Settled && fits
	}
	if newest != nil && newest.Item == o.Document.Item {
		r.Comparison = newest
	} else {
		r.Compared = false
	}
}

// fillJudgement has check judge an image or a one-file shader. Our own rasterizers must agree to the bit instead.
func (s *Studio) fillJudgement(r *Results) {
	for _, side := range []Side{r.Sides[state.Right], r.Sides[state.Left]} {
		asked := side.Asked
		if asked.Scene == nil || asked.Side.Options.Show != scene.ShowPicture || asked.Image == nil && !s.isOneFile(asked.engineKey()) {
			continue
		}
		r.Judging = true
		if side.Finished() {
			judgement, fits := s.judge.ask(side.Picture)
			r.Settled = r.Settled && fits
			if fits {
				r.Judgement = judgement
			}
		}
		return
	}
}

func (s *Studio) isOneFile(key engineKey) bool {
	if _, known := s.oneFile[key]; !known {
		s.oneFile[key] = onefile.Is(key.shaders)
	}
	return s.oneFile[key]
}

func (s *Studio) fillRules(o Order, r *Results) {
	probe := o.State.Probe
	asked := r.Sides[probe.Side].Asked
	if asked.Image != nil {
		asked = r.Sides[probe.Side.Other()].Asked
	}
	if !o.State.Probing() || asked.Scene == nil {
		return
	}
	rules, fits := s.inspector.ask(inspecting{asked, probe.Pixel})
	r.Settled = r.Settled && fits
	if rules != nil && rules.Request == asked {
		r.Rules = rules
	}
}
