package studio

import (
	"context"
	"image"
	"sync"
	"time"

	"glview/cmd/glview/internal/backend"
	"glview/internal/drawlist"
)

// A job is all that is wanted of one side.
type job struct {
	Request
	moving     bool            // the next request will come soon, so a draft may do
	closeup    image.Rectangle // the pixels whose samples are wanted
	explaining bool
	explainAt  image.Point
}

// An easel holds what a painter has finished.
type easel struct {
	done        job // the last that was carried through
	picture     *Picture
	closeup     *Closeup
	explanation *Explanation

	failed Request
	err    error
	timed  Request
	time   time.Duration

	compiling bool
	driver    string
	warnings  []string
}

// A painter draws one side, on its own goroutine, and so never waits for the other.
type painter struct {
	life   context.Context
	config backend.Config
	wake   func()
	jobs   mailbox[job]
	asked  job

	mutex  sync.Mutex // The painter's goroutine takes it only to change these two.
	easel  easel
	engine *engine

	builder drawlist.Builder
	pace    pace
}

func startPainter(life context.Context, config backend.Config, wake func()) *painter {
	p := &painter{life: life, config: config, wake: wake, jobs: make(mailbox[job], 1)}
	p.engine = newEngine(life, engineKey{}, config)
	go p.run()
	return p
}

// ask returns at once, with what is finished so far. It stops an engine that is no longer wanted, wherever that is.
func (p *painter) ask(j job) easel {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if j != p.asked {
		p.asked = j
		p.jobs.post(j)
		if p.engine.engineKey != j.engineKey() {
			p.engine.stop(errDismissed)
		}
	}
	return p.easel
}

func (p *painter) publish(change func(*easel)) {
	p.mutex.Lock()
	change(&p.easel)
	p.mutex.Unlock()
	p.wake()
}

func (p *painter) overtaken() bool { return len(p.jobs) > 0 || p.life.Err() != nil }

func (p *painter) run() {
	defer func() { p.engine.close() }()
	var idle <-chan time.Time
	for {
		select {
		case <-p.life.Done():
			return
		case j := <-p.jobs:
			p.do(j)
			idle = time.After(time.Second)
		case <-idle:
			p.timeAgain()
		}
	}
}

// do goes through a job's steps, the most urgent first, until a newer job is waiting.
func (p *painter) do(j job) {
	err := p.paint(j)
	if picture := p.easel.picture; err == nil && picture != nil && picture.Request == j.Request && !picture.Draft {
		err = p.lookCloser(j, picture)
	}
	if err != nil && p.engine.dismissed() {
		return // A newer job is waiting.
	}
	p.publish(func(e *easel) { e.done, e.failed, e.err, e.compiling = j, j.Request, err, false })
}

func (p *painter) paint(j job) error {
	if j.Image == nil {
		p.changeEngine(j.engineKey())
	}
	if last := p.easel.picture; last != nil && last.Request == j.Request && !last.Draft {
		return nil
	}
	if j.Image != nil {
		p.show(&Picture{Request: j.Request, Pixels: j.Image, View: j.Camera.View(j.Scene, j.Size)})
		return nil
	}
	if err := p.warmUp(j.Request); err != nil {
		return err
	}
	if p.wantsDraft(j) {
		if err := p.drawDraft(j); err != nil || j.moving || p.overtaken() {
			return err
		}
	}
	return p.drawInFull(j.Request)
}

func (p *painter) show(picture *Picture) {
	p.publish(func(e *easel) { e.picture, e.err, e.compiling = picture, nil, false })
}

func (p *painter) changeEngine(key engineKey) {
	old := p.engine
	if old.engineKey == key && !old.dismissed() {
		return
	}
	old.close()
	fresh := newEngine(p.life, key, p.config)
	p.publish(func(e *easel) { p.engine, e.compiling = fresh, key.backend.UsesGL() })
	fresh.open()
	p.pace = pace{}
	p.publish(func(e *easel) {
		e.driver, e.warnings = fresh.driver(), nil
		if fresh.gl != nil {
			e.warnings = fresh.gl.Warnings()
		}
	})
}

func (p *painter) lookCloser(j job, picture *Picture) error {
	if last := p.easel.closeup; !j.closeup.Empty() && j.Scene != nil && !p.overtaken() && !last.covers(picture, j.closeup) {
		closeup, err := p.drawCloseup(picture, j.closeup)
		if err != nil {
			return err
		}
		p.publish(func(e *easel) { e.closeup = closeup })
	}
	if last := p.easel.explanation; j.explaining && !p.overtaken() && !last.isOf(j.Request, j.explainAt) {
		explanation := p.explain(j.Request, j.explainAt)
		p.publish(func(e *easel) { e.explanation = explanation })
	}
	return nil
}
