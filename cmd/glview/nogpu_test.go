package main

import (
	"testing"

	"glview/cmd/glview/internal/bench"
	"glview/cmd/glview/internal/explain"
)

// These commands use the GPU by default. The tests here give them another back end, and so never skip.

func TestVerifyNeedsNoGPUForTheCPU(t *testing.T) {
	expect(t, 0, "verify example:plane --size 30x30 --samples 4 --backend cpu", "ok    example:plane (6 modes)")
}

func TestExplainNeedsNoGPUForTheReference(t *testing.T) {
	e := decode[*explain.Explanation](t, expect(t, 0, "explain example:triangle 240 290 --samples 4 --backend reference --json"))
	// The pixel is at the triangle's centroid.
	if last := e.Elements[1]; last.Element != "colortri" || len(last.Samples) != 4 || int(100*last.Samples[3].Reference.Weights[0]) != 33 {
		t.Errorf("%+v", e)
	}
}

func TestBenchNeedsNoGPUForTheCPU(t *testing.T) {
	t.Chdir(t.TempDir())
	const line = "bench example:wheel --backend cpu --size 32x32 --samples 1,4 --frames 2 --time 0 --json --plot plot.svg"
	if report := decode[*bench.Report](t, expect(t, 0, line)); len(report.Results) != 2 {
		t.Errorf("%+v", report.Results)
	}
	expect(t, 0, "render plot.svg --strict -o plot.png")
}
