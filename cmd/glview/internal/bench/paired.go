package bench

import (
	"math"
	"slices"
)

// method says how two sets of shaders are compared.
const method = "Both draw the same views in turns. The ratio is the median over those pairs of frames, with the sign test's " +
	"95% interval.\nA difference is beyond the noise if all of that interval is over 1% away from 1."

const (
	// fewestPairs lets the interval leave out two stray pairs at each end.
	fewestPairs = 12
	// Two processes that run the same code may differ slightly in every frame, which no number of pairs reveals.
	negligible = 1.01
)

// A Ratio is one contender's frame time over its rival's, with a 95% confidence interval.
type Ratio struct {
	Value       float64 `json:"ratio"`
	Low         float64 `json:"ratio_low"`
	High        float64 `json:"ratio_high"`
	BeyondNoise bool    `json:"beyond_noise"`
}

func newRatio(value, low, high float64) Ratio {
	return Ratio{Value: value, Low: low, High: high, BeyondNoise: low > negligible || high < 1/negligible}
}

// logRatios cancels whatever slowed both frames of a pair, and makes twice and half the time equally large.
func logRatios(times, rivalTimes []float64) []float64 {
	const shortest = 1e-6 // A coarse clock may give 0 ms.
	logs := make([]float64, len(times))
	for i := range logs {
		logs[i] = math.Log(max(times[i], shortest) / max(rivalTimes[i], shortest))
	}
	return logs
}

// estimate takes fewestPairs log ratios or more. It assumes nothing of their distribution: frame times have long tails.
func estimate(logs []float64) Ratio {
	sorted := slices.Sorted(slices.Values(logs))
	trim := trimmed(len(sorted))
	return newRatio(math.Exp(quantile(sorted, 0.5)), math.Exp(sorted[trim]), math.Exp(sorted[len(sorted)-1-trim]))
}

// trimmed returns how many of n sorted values the interval may leave out at each end. Each value falls below the true
// median as a coin falls heads. So the interval lies above it if n tosses give at most trim heads, which may have 2.5%.
func trimmed(n int) (trim int) {
	logFactorial := func(k int) float64 {
		value, _ := math.Lgamma(float64(k + 1))
		return value
	}
	chanceOf := func(heads int) float64 {
		return math.Exp(logFactorial(n) - logFactorial(heads) - logFactorial(n-heads) - float64(n)*math.Ln2)
	}
	for tail := chanceOf(0) + chanceOf(1); tail <= 0.025; tail += chanceOf(trim + 1) {
		trim++
	}
	return trim
}

// overall is the geometric mean of the scenes' ratios. For its interval, each scene's pairs are cut into fewestPairs runs.
// The first runs of all scenes give one mean, the second runs another, and so on. Those share no frame,
// and so can be treated as pairs are. The interval is widened if it misses the ratio itself.
func overall(scenes [][]float64) Ratio {
	if len(scenes) == 1 {
		return estimate(scenes[0])
	}
	mean, meansOfRuns := 0.0, make([]float64, fewestPairs)
	for _, logs := range scenes {
		mean += median(logs) / float64(len(scenes))
		for i := range meansOfRuns {
			run := logs[i*len(logs)/fewestPairs : (i+1)*len(logs)/fewestPairs]
			meansOfRuns[i] += median(run) / float64(len(scenes))
		}
	}
	runs := estimate(meansOfRuns)
	return newRatio(math.Exp(mean), min(runs.Low, math.Exp(mean)), max(runs.High, math.Exp(mean)))
}

func median(values []float64) float64 { return quantile(slices.Sorted(slices.Values(values)), 0.5) }
