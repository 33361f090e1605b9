//go:build cgo

package opengl

import (
	"embed"
	"time"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/stopwatch"
)

// A timer times the dispatches of one frame. A nil timer does nothing.
type timer struct {
	timing  Timing
	queries []query       // with TimerQueries
	file    string        // of the dispatch under way
	started time.Duration // with HostClock
}

type query struct {
	id   uint32
	file string
}

// Time runs frame, and returns how long each shader that it dispatched took. The context must be current.
func (p *Programs) Time(frame func() error) (timing Timing, err error) {
	if p.clock == "" {
		if p.clock, err = chooseClock(); err != nil {
			return Timing{}, err
		}
	}
	p.timer = &timer{timing: Timing{Clock: p.clock}}
	defer func() { p.timer = nil }()
	err = frame()
	return p.timer.read(), err
}

func (t *timer) begin(p *Programs) {
	if t == nil {
		return
	}
	t.file = locate(p.Files, p.inUse, 0).file
	if t.timing.Clock == HostClock {
		gl.Finish()
		t.started = stopwatch.Now()
		return
	}
	q := query{file: t.file}
	gl.GenQueries(1, &q.id)
	gl.BeginQuery(gl.TIME_ELAPSED, q.id)
	t.queries = append(t.queries, q)
}

func (t *timer) end() {
	if t == nil {
		return
	}
	if t.timing.Clock == HostClock {
		gl.Finish()
		t.timing.add(t.file, stopwatch.Now()-t.started)
		return
	}
	gl.EndQuery(gl.TIME_ELAPSED)
}

// read waits for the queries' results, and frees them.
func (t *timer) read() Timing {
	for _, q := range t.queries {
		var nanoseconds int64
		gl.GetQueryObjecti64v(q.id, gl.QUERY_RESULT, &nanoseconds)
		gl.DeleteQueries(1, &q.id)
		t.timing.add(q.file, time.Duration(nanoseconds))
	}
	return t.timing
}

//go:embed busy.comp
var busyShader embed.FS

// chooseClock tries whether timer queries see compute shaders. llvmpipe's do not: they time its triangle queue,
// which a dispatch goes around. So a shader is given more and more work, until the wait for it is long beside the
// cost of a call. Queries are trusted if they account for most of some such wait.
func chooseClock() (Clock, error) {
	const longEnough, tries, mostRows = 5 * time.Millisecond, 3, 1 << 12
	busy := Programs{Files: busyShader, clock: TimerQueries}
	defer busy.Delete()
	if err := busy.Use("", "busy.comp"); err != nil {
		return "", err
	}
	var result Buffer
	defer result.Delete()
	result.Bind(gl.SHADER_STORAGE_BUFFER, 0)

	for rows, misses := 1, 0; misses < tries && rows <= mostRows; {
		gl.Finish()
		start := stopwatch.Now()
		timing, err := busy.Time(func() error {
			defer gl.Finish()
			return busy.Dispatch(16, rows, 1)
		})
		waited := stopwatch.Now() - start
		switch {
		case err != nil:
			return "", err
		case waited < longEnough:
			rows *= 2
		case timing.Shaders[0].Time > waited/2:
			return TimerQueries, Check()
		default:
			misses++ // It may also be that the driver was still compiling, or the machine busy.
		}
	}
	return HostClock, Check()
}
