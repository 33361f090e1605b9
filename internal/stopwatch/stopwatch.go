// Package stopwatch shares a frame's time out among its stages.
package stopwatch

import (
	"slices"
	"time"
)

// A Stage is the time spent under one name.
type Stage struct {
	Name string
	Time time.Duration
}

// A Watch adds up laps. A nil Watch does nothing, so frames that nobody times pay nothing.
type Watch struct {
	Stages  []Stage // in order of first appearance
	last    time.Duration
	workers []*Watch
}

// Start begins a lap.
func (w *Watch) Start() {
	if w != nil {
		w.last = Now()
	}
}

// Lap gives the time since the last lap to a stage, and begins the next.
func (w *Watch) Lap(stage string) {
	if w != nil {
		w.add(stage, w.split())
	}
}

// Add takes in stages that were timed elsewhere, and begins the next lap.
func (w *Watch) Add(stages []Stage) {
	for _, stage := range stages {
		w.add(stage.Name, stage.Time)
	}
	w.Start()
}

// Worker returns the watch for one of several goroutines that work side by side.
func (w *Watch) Worker(index int) *Watch {
	if w == nil {
		return nil
	}
	for len(w.workers) <= index {
		w.workers = append(w.workers, new(Watch))
	}
	return w.workers[index]
}

// LapOfWorkers divides the time since the last lap among the workers' stages, as they divided theirs.
func (w *Watch) LapOfWorkers() {
	if w == nil {
		return
	}
	elapsed, busy := w.split(), time.Duration(1)
	for _, worker := range w.workers {
		busy += worker.Total()
	}
	for _, worker := range w.workers {
		for _, stage := range worker.Stages {
			w.add(stage.Name, time.Duration(float64(elapsed)*float64(stage.Time)/float64(busy)))
		}
		worker.Stages = worker.Stages[:0]
	}
}

// Total returns the time of all stages.
func (w *Watch) Total() (total time.Duration) {
	for _, stage := range w.Stages {
		total += stage.Time
	}
	return total
}

func (w *Watch) split() time.Duration {
	start := w.last
	w.last = Now()
	return w.last - start
}

func (w *Watch) add(name string, elapsed time.Duration) {
	i := slices.IndexFunc(w.Stages, func(s Stage) bool { return s.Name == name })
	if i < 0 {
		i, w.Stages = len(w.Stages), append(w.Stages, Stage{Name: name})
	}
	w.Stages[i].Time += elapsed
}
