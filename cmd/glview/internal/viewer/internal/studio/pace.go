package studio

import (
	"image"
	"math"
	"time"

	"glview/internal/drawlist"
	"glview/scene"
)

const (
	// frameTime is what a picture may take while the view moves.
	frameTime = 16 * time.Millisecond
	// longWait is what one may take with no draft to look at meanwhile.
	longWait = 300 * time.Millisecond
)

// A pace is what a painter has learnt of its engine's speed. It makes no difference to a finished picture.
type pace struct {
	warm      Request // with any view: the last for which shaders were compiled
	drawn     Request // with any view: the last that was drawn in full
	perSample float64 // seconds, in the last picture in full; 0 if there was none of this item
	// fromDraft is the same in the last draft. It errs on the slow side, and so serves for limits.
	fromDraft float64
}

func seconds(s float64) time.Duration { return time.Duration(s * float64(time.Second)) }

func (p *pace) expected(r Request) time.Duration {
	if p.drawn.Item != r.Item {
		return time.Hour
	}
	return seconds(p.perSample * r.samples())
}

// warmUp draws a few pixels on OpenGL, so that compiling is not taken for a hang.
func (p *painter) warmUp(r Request) error {
	if p.engine.gl == nil || p.pace.warm.Item == r.Item && p.pace.warm.Side == r.Side {
		return p.engine.broken
	}
	p.pace.warm = r
	p.publish(func(e *easel) { e.compiling = true })
	defer p.publish(func(e *easel) { e.compiling = false })
	const side = 16
	r.Size = image.Pt(side, side)
	_, _, err := p.draw(r, p.engine.compileLimit())
	if p.engine.inSoftware() { // Not before: someone who has just saved is waiting to hear whether it works.
		p.engine.gl.GiveWay()
	}
	return err
}

func (p *painter) wantsDraft(j job) bool {
	last, expected := p.easel.picture, p.pace.expected(j.Request)
	switch {
	case j.moving:
		return expected > frameTime
	case last != nil && last.Request == j.Request: // That is its draft.
		return false
	case p.engine.cpu != nil && p.pace.drawn.Item != j.Item: // It is most likely quick.
		return false
	}
	return expected > longWait
}

// drawDraft draws with fewer pixels. On the processor it first gives up samples, which a GPU would have to compile for.
func (p *painter) drawDraft(j job) error {
	const mostShrunk = 6
	lesser, expected, allowed := j.Request, p.pace.expected(j.Request), longWait
	if j.moving {
		allowed = frameTime
	}
	if p.engine.gl == nil {
		lesser.Side.Options.Samples, lesser.Side.Options.Pattern = 1, scene.PatternGrid
		expected /= time.Duration(max(j.Options().Samples/2, 1))
	}
	shrink := min(int(math.Ceil(math.Sqrt(float64(expected)/float64(allowed)))), mostShrunk)
	lesser.Size = j.Size.Add(image.Pt(shrink-1, shrink-1)).Div(max(shrink, 1))
	picture, elapsed, err := p.draw(lesser, patience)
	if err != nil {
		return err
	}
	p.pace.fromDraft = elapsed.Seconds() / lesser.samples()
	picture.Request, picture.Draft = j.Request, true
	p.show(picture)
	if j.moving && p.engine.inSoftware() {
		const rest = 3 // times as long as it worked, which leaves the cores to the other side and the controls
		time.Sleep(min(rest*elapsed, longWait))
	}
	return nil
}

func (p *painter) drawInFull(r Request) error {
	const margin = 4
	limit := patience + seconds(margin*max(p.pace.fromDraft, p.pace.perSample)*r.samples())
	picture, elapsed, err := p.draw(r, limit)
	if err != nil {
		return err
	}
	// Shaders are compiled and mip levels made as late as can be, so only a second picture of its kind is sure to hold none of that.
	if p.pace.drawn == r.anywhere() {
		p.publish(func(e *easel) { e.timed, e.time = r.anywhere(), elapsed })
	}
	p.pace.drawn, p.pace.perSample = r.anywhere(), elapsed.Seconds()/r.samples()
	if last := p.easel.picture; last == nil || last.Request != r || last.Draft {
		p.show(picture)
	}
	return nil
}

// timeAgain draws the picture a second time, if its time is not yet known.
func (p *painter) timeAgain() {
	last := p.easel.picture
	if last != nil && last.anywhere() == p.pace.drawn && !last.Draft && p.easel.timed != p.pace.drawn {
		_ = p.drawInFull(last.Request) // The picture that is shown stays good, and the next job meets any failure again.
	}
}

func (p *painter) draw(r Request, limit time.Duration) (*Picture, time.Duration, error) {
	start := time.Now()
	list, err := p.build(r)
	if err != nil {
		return nil, 0, err
	}
	building := time.Since(start)
	pixels, drawing, err := p.engine.draw(list, limit)
	return &Picture{Request: r, Pixels: pixels, View: r.Camera.View(r.Scene, r.Size)}, building + drawing, err
}

// build gives OpenGL the inventory of the whole scene too, so that no later view has to compile or upload.
func (p *painter) build(r Request) (*drawlist.List, error) {
	list, err := r.build(&p.builder)
	if err == nil && p.engine.gl != nil {
		list.TakeInventory(r.Scene, r.Side.Options)
		list.Inventory.Moving = true
	}
	return list, err
}
