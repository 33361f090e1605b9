package bench

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"glview/internal/opengl"
)

// race makes up the log ratios of a noisy machine: its speed drifts, each frame jitters, one in twenty stalls,
// and whoever goes first pays a little more.
func race(random *rand.Rand, pairs int, ratio float64) []float64 {
	var times [2][]float64
	drift := 1.0
	for round := range pairs {
		drift *= math.Exp(0.3 * random.NormFloat64())
		for side, cost := range [2]float64{ratio, 1} {
			elapsed := cost * drift * math.Exp(0.05*random.NormFloat64())
			if random.IntN(20) == 0 {
				elapsed *= 5
			}
			if side == round%2 {
				elapsed *= 1.02
			}
			times[side] = append(times[side], elapsed)
		}
	}
	return logRatios(times[0], times[1])
}

func TestTrimmedFollowsTheSignTest(t *testing.T) {
	// The intervals run from the 1st of 6, the 3rd of 12, the 6th of 20, the 40th of 100 and the 956th of 2000.
	for n, want := range map[int]int{6: 0, 12: 2, 20: 5, 100: 39, 2000: 955} {
		if got := trimmed(n); got != want {
			t.Errorf("of %d, %d are left out at each end, want %d", n, got, want)
		}
	}
}

func TestVerdictsOnMadeUpTimes(t *testing.T) {
	const trials = 1000
	oneScene := func(pairs int) func(*rand.Rand, float64) Ratio {
		return func(random *rand.Rand, ratio float64) Ratio { return estimate(race(random, pairs, ratio)) }
	}
	// The scene with most pairs must not outweigh the other, whose ratio cancels its own.
	twoScenes := func(random *rand.Rand, ratio float64) Ratio {
		return overall([][]float64{race(random, 31, ratio/2), race(random, 200, ratio*2)})
	}
	for name, compare := range map[string]func(*rand.Rand, float64) Ratio{"12 pairs": oneScene(12), "100 pairs": oneScene(100), "overall": twoScenes} {
		for _, ratio := range []float64{0.7, 1, 1.4} {
			random := rand.New(rand.NewPCG(1, 2))
			covered, called := 0, 0
			for range trials {
				r := compare(random, ratio)
				if r.Low <= ratio && ratio <= r.High {
					covered++
				}
				if r.BeyondNoise {
					called++
				}
			}
			if covered < trials*94/100 || ratio == 1 && called > trials*5/100 || ratio != 1 && called < trials*90/100 {
				t.Errorf("%s, true ratio %g: of %d intervals %d hold it, and %d are beyond the noise", name, ratio, trials, covered, called)
			}
		}
	}
}

func TestDuelNamesTheFaster(t *testing.T) {
	for ratio, want := range map[float64]string{
		0.8: "a is faster: 20% less time", 2: "b is faster: 50% less time", 1.005: "no difference beyond the noise",
	} {
		d := &Duel{Shaders: "a", Against: "b"}
		logs := slices.Repeat([]float64{math.Log(ratio)}, fewestPairs)
		for range 2 {
			d.add(Bout{Verdict: d.verdict(estimate(logs)), logs: logs})
		}
		if table := d.table(); strings.Count(table, want) != 3 {
			t.Errorf("at a ratio of %g, want %q for both scenes and overall:\n%s", ratio, want, table)
		}
	}
}

func TestShaderMedians(t *testing.T) {
	ran := func(file string, ms time.Duration, dispatches int) opengl.ShaderTime {
		return opengl.ShaderTime{File: file, Time: ms * time.Millisecond, Dispatches: dispatches}
	}
	got := shaderMedians([]opengl.Timing{
		{Shaders: []opengl.ShaderTime{ran("mine/raster.comp", 9, 2)}},
		{Shaders: []opengl.ShaderTime{ran("pyramid.comp", 7, 5), ran("mine/raster.comp", 1, 3)}},
		{Shaders: []opengl.ShaderTime{ran("mine/raster.comp", 2, 2)}},
	})
	if want := []ShaderTime{{"raster.comp", 2, 3}, {"pyramid.comp", 0, 5}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
