package crew

import (
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

type tally struct {
	done    [40]int
	busy    [5]atomic.Bool
	clashes atomic.Int32
}

func (t *tally) Step(member, index int) {
	if t.busy[member].Swap(true) {
		t.clashes.Add(1)
	}
	t.done[index]++
	t.busy[member].Store(false)
}

func TestEachStepIsDoneOnce(t *testing.T) {
	var c Crew
	for round := range 3000 {
		job, steps := new(tally), round%41
		c.Resize(1 + round/7%5)
		c.Do(job, steps)
		for index, times := range job.done {
			if (times == 1) != (index < steps) || times > 1 || job.clashes.Load() > 0 {
				t.Fatalf("of %d steps, %d was done %d times, with %d clashes", steps, index, times, job.clashes.Load())
			}
		}
	}
}

// A meeting ends only if its steps run at once.
type meeting struct{ sync.WaitGroup }

func (m *meeting) Step(int, int) {
	m.Done()
	m.Wait()
}

func TestHelpersJoinWheneverAJobComes(t *testing.T) {
	var c Crew
	c.Resize(3)
	for round := range 60 {
		m := new(meeting)
		m.Add(3)
		c.Do(m, 3)
		time.Sleep(linger * time.Duration(round) / 30)
		if c.unfinished.Load() != 0 {
			t.Fatal("it returned early")
		}
	}
}
