//go:build cgo

package gpu

import "glview/internal/opengl"

// A queue gathers dispatches into submissions, each as large as a driver's watchdog is sure to allow.
type queue struct {
	proof   opengl.Proof
	pending int // the work since the last flush
}

// admit makes room for some work, by a flush if need be. It takes storage binding 0.
func (q *queue) admit(work int, b budget) (err error) {
	if q.pending > 0 && q.pending+work > b.work {
		q.pending, err = 0, q.proof.Flush()
	}
	q.pending += work
	return err
}

// finish waits for the GPU, and checks that it ran every submission.
func (q *queue) finish() error {
	q.pending = 0
	return q.proof.Finish()
}
