// Package crew shares the steps of a frame out among goroutines.
//
// A frame can be shorter than it takes to wake a thread. So the caller works too and never waits for a step that
// has not begun, and a goroutine that runs out of steps looks for more for a moment before it ends.
package crew

import (
	"math"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sys/cpu"
)

// linger is long enough to bridge the serial parts of a frame.
const linger = 200 * time.Microsecond

// A Job is work in numbered steps, which may run at once and in any order.
type Job interface {
	// Step does one. No two steps at a time have the same member, which is below the largest size the crew has had.
	Step(member, index int)
}

// A Crew does one job at a time. The zero value is the caller alone.
//
// Each member starts on a share of the steps, which is the same in every frame, so its core's cache still holds that
// part of the picture. It then takes steps from the far ends of the others' shares.
type Crew struct {
	members atomic.Pointer[[]*member] // the caller is the first
	size    atomic.Int32
	job     Job

	_          cpu.CacheLinePad // What follows changes all the time, and must not slow down what lies beside it.
	jobs       atomic.Uint32
	unfinished atomic.Int32
	done       sync.WaitGroup
	_          cpu.CacheLinePad
}

type member struct {
	share   atomic.Uint64 // the first step that is left in the low half, and the end in the high one
	running atomic.Bool
	start   func() // bound once, so that starting it allocates nothing
	_       cpu.CacheLinePad
}

// Resize sets the number of members, counting the caller.
func (c *Crew) Resize(size int) {
	if len(c.all()) < size {
		members := slices.Clone(c.all())
		for len(members) < size {
			m, index := new(member), len(members)
			m.start = func() { c.help(m, index) }
			members = append(members, m)
		}
		c.members.Store(&members)
	}
	if size != int(c.size.Load()) {
		c.size.Store(int32(size))
	}
}

func (c *Crew) all() []*member {
	if members := c.members.Load(); members != nil {
		return *members
	}
	return nil
}

// Size returns the number of members.
func (c *Crew) Size() int { return max(int(c.size.Load()), 1) }

// Do returns when all of a job's steps are done.
func (c *Crew) Do(job Job, steps int) {
	size := min(c.Size(), steps)
	if size <= 1 {
		for index := range steps {
			job.Step(0, index)
		}
		return
	}
	c.job = job
	c.done.Add(1)
	c.unfinished.Store(int32(steps))
	members := c.all()[:size]
	for i, m := range members {
		m.share.Store(uint64(i*steps/size) | uint64((i+1)*steps/size)<<32)
	}
	c.jobs.Add(1)
	wake(members[1:])
	c.work(0)
	// The last steps are nearly done, and to sleep and wake takes longer.
	spinWhile(func() bool { return c.unfinished.Load() > 0 })
	c.done.Wait()
	c.job = nil
}

func wake(helpers []*member) {
	woken := false
	for _, h := range helpers {
		if !h.running.Load() && h.running.CompareAndSwap(false, true) {
			go h.start()
			woken = true
		}
	}
	if woken {
		// The goroutine started last is kept for this core, and others may take it only after a pause.
		go func() {}()
	}
}

// claim takes the first or the last step of a member's share.
func (m *member) claim(first bool) (index int, ok bool) {
	for {
		share := m.share.Load()
		from, end := share&math.MaxUint32, share>>32
		switch {
		case from == end:
			return 0, false
		case first && m.share.CompareAndSwap(share, share+1):
			return int(from), true
		case !first && m.share.CompareAndSwap(share, share-1<<32):
			return int(end - 1), true
		}
	}
}

func (c *Crew) work(self int) {
	finished, size := int32(0), c.Size()
	members := c.all()
	for i := range size {
		owner := members[(self+i)%size]
		for index, ok := owner.claim(i == 0); ok; index, ok = owner.claim(i == 0) {
			c.job.Step(self, index)
			finished++
		}
	}
	if finished > 0 && c.unfinished.Add(-finished) == 0 {
		c.done.Done()
	}
}

func (c *Crew) help(m *member, self int) {
	var seen uint32
	idle := func() bool { return c.jobs.Load() == seen || self >= c.Size() }
	for {
		if spinWhile(idle) {
			seen = c.jobs.Load()
			c.work(self)
			continue
		}
		m.running.Store(false)
		// A job that came just now has seen this helper running, and has not started another.
		if idle() || !m.running.CompareAndSwap(false, true) {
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
