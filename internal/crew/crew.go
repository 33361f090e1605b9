// Package crew shares the steps of a frame out among goroutines.
//
// A frame can be shorter than it takes to wake a thread. So the caller works too and never waits for a step that
// has not begun, and a goroutine that runs out of steps looks for more for a moment before it ends.
package crew

import (
	"runtime"
	"sync"
	"sync/atomic"
	"time"
)

// linger is long enough to bridge the serial parts of a frame.
const linger = 200 * time.Microsecond

// A Job is work in numbered steps, which may run at once and in any order.
type Job interface {
	// Step does one. No two steps at a time have the same member, which is below the largest size the crew has had.
	Step(member, index int)
}

// A Crew does one job at a time. The zero value is the caller alone.
type Crew struct {
	helpers []*helper
	size    atomic.Int32

	job                   Job
	steps                 int32
	unclaimed, unfinished atomic.Int32
	done                  sync.WaitGroup
}

type helper struct {
	running atomic.Bool
	start   func() // bound once, so that starting it allocates nothing
}

// Resize sets the number of members, counting the caller.
func (c *Crew) Resize(size int) {
	for len(c.helpers) < size-1 {
		h, member := new(helper), len(c.helpers)+1
		h.start = func() { c.help(h, member) }
		c.helpers = append(c.helpers, h)
	}
	c.size.Store(int32(size))
}

// Size returns the number of members.
func (c *Crew) Size() int { return max(int(c.size.Load()), 1) }

// Do returns when all of a job's steps are done.
func (c *Crew) Do(job Job, steps int) {
	c.job, c.steps = job, int32(steps)
	c.done.Add(steps)
	c.unfinished.Store(c.steps)
	c.unclaimed.Store(c.steps)
	c.wake(min(c.Size(), steps) - 1)
	c.work(0)
	// The last steps are nearly done, and to sleep and wake takes longer.
	spinWhile(func() bool { return c.unfinished.Load() > 0 })
	c.done.Wait()
	c.job = nil
}

func (c *Crew) wake(helpers int) {
	woken := false
	for _, h := range c.helpers[:max(helpers, 0)] {
		if h.running.CompareAndSwap(false, true) {
			go h.start()
			woken = true
		}
	}
	if woken {
		// The goroutine started last is kept for this core, and others may take it only after a pause.
		go func() {}()
	}
}

func (c *Crew) work(member int) {
	for {
		left := c.unclaimed.Load()
		if left == 0 {
			return
		}
		if c.unclaimed.CompareAndSwap(left, left-1) {
			c.job.Step(member, int(c.steps-left))
			c.unfinished.Add(-1)
			c.done.Done()
		}
	}
}

func (c *Crew) help(h *helper, member int) {
	idle := func() bool { return c.unclaimed.Load() == 0 || member >= c.Size() }
	for {
		if spinWhile(idle) {
			c.work(member)
			continue
		}
		h.running.Store(false)
		// A job that came just now has seen this helper running, and has not started another.
		if idle() || !h.running.CompareAndSwap(false, true) {
			return
		}
	}
}

// spinWhile reports whether a condition ended in time. It gives way to goroutines that have work.
func spinWhile(condition func() bool) (ended bool) {
	const turns = 20_000 // A few microseconds.
	if !condition() {
		return true
	}
	for start := time.Now(); time.Since(start) < linger; runtime.Gosched() {
		for range turns {
			if !condition() {
				return true
			}
		}
	}
	return false
}
