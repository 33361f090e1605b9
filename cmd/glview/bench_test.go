package main

import (
	"slices"
	"strings"
	"testing"

	"glview/cmd/glview/internal/bench"
	"glview/internal/testenv"
)

const briefly = " example:triangle --size 16x16 --samples 1 --frames 1 --time 0"

func TestBenchAgainst(t *testing.T) {
	needGL(t)
	t.Chdir(t.TempDir())
	expect(t, exitSame, "new a.comp")
	testenv.Save(t, "blank.comp", "#version 430\n#include \"glview.glsl\"\nlayout(local_size_x = 8) in;\nvoid main() {}\n")

	got := expect(t, exitSame, "bench --json --shader blank.comp --against built-in"+briefly, "blank.comp and built-in draw different pictures")
	report := decode[*bench.Report](t, got)
	if bout := report.Duel.Results[0]; bout.Pairs != 12 || bout.DifferingPixels == 0 || bout.Low <= 0 || bout.High < bout.Low {
		t.Errorf("%+v", bout)
	}
	for i, shader := range []string{"blank.comp", "raster.comp"} {
		timed := func(s bench.ShaderTime) bool { return s.Shader == shader && s.Dispatches > 0 }
		if r := report.Results[i]; !slices.ContainsFunc(r.ShaderTimes, timed) || r.ShaderClock == "" {
			t.Errorf("%s is not timed in %+v", shader, r)
		}
	}

	got = expect(t, exitSame, "bench --shader a.comp --against ./a.comp"+briefly, "ms in each shader", "time of a.comp ÷ ./a.comp")
	if strings.Contains(got.stdout+got.stderr, "pictures") {
		t.Errorf("a shader differs from itself:\n%s%s", got.stdout, got.stderr)
	}
	expect(t, exitTrouble, "bench --shader a.comp --against gone"+briefly, "gone")
}

func TestBenchAgainstNeedsTheGPUBackEnd(t *testing.T) {
	expect(t, exitTrouble, "bench --against built-in --backend cpu", "only the gpu back end")
}
