package conformance

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/explain"
	"glview/cmd/glview/internal/suite"
	"glview/cmd/glview/internal/verify"
	"glview/internal/opengl"
	"glview/internal/testenv"
	"glview/internal/testenv/gltest"
)

// A mutant is a fault planted in one shader.
type mutant struct {
	name           string
	stage          explain.Stage
	file, old, new string
}

// mutants lists those of one stage together. Unless the full run is asked for, only the first of each is tried.
func mutants() []mutant {
	return []mutant{
		{"a dropped last primitive", explain.Binning, "bin_coarse.comp", "index >= frame.itemCount", "index >= frame.itemCount - 1"},
		{"a dropped last tile", explain.Binning, "bin_fine.comp", "column <= last", "column < last"},
		{"a dropped last bin", explain.Binning, "bin_coarse.comp", "row <= last.y", "row < max(last.y, 1)"},
		{"a later pass that starts over", explain.Binning, "bin_list.comp", "place = -job.skipped", "place = 0"},
		{"a tile rejected by the wrong corner", explain.Binning, "binning.glsl", "step.x > 0 ? box.z - 1 : box.x", "step.x > 0 ? box.x : box.z - 1"},
		{"a backdrop without direction", explain.Binning, "bin_backdrop.comp", "2 * directionOf(edge)", "2"},

		{"ties to the right edge", explain.Coverage, "coverage.glsl", "along.y > 0 ||", "along.y < 0 ||"},
		{"ties to the bottom edge", explain.Coverage, "coverage.glsl", "along.x < 0);", "along.x > 0);"},
		{"ties to both sides", explain.Coverage, "coverage.glsl", "ownsTies ? 0 : -1", "0"},
		{"even-odd read as nonzero", explain.Coverage, "coverage.glsl", "evenOdd ? winding & 1 : winding", "winding"},
		{"a hairline too thin", explain.Coverage, "coverage.glsl", "uint(max(hairlineLength(line), 1))", "uint(hairlineLength(line) / 2)"},
		{"a hairline too thick where a block is a pixel", explain.Coverage, "coverage.glsl", "uint(slope.value) < width ?", "uint(slope.value) < 2u * width ?"},
		{"a path's rows off by one", explain.Coverage, "coverage.glsl", "crossesRow(edge, block.y + row) ?", "crossesRow(edge, block.y + row - 1) ?"},

		{"a cover that ends inside the tile", explain.Coverage, "tile.glsl", " || !contains(item.bounds, box)", ""},
		{"a cover judged by its best corner", explain.Coverage, "tile.glsl", "highestCorner(box, -step)", "highestCorner(box, step)"},
		{"a cover with an edge in the tile", explain.Coverage, "tile.glsl", " && (backdrop & TOUCHED) == 0", ""},
		{"a cover with an even-odd hole", explain.Coverage, "tile.glsl", "isEvenOdd(item)", "false"},

		{"a lost borrow", explain.Coverage, "wide.glsl", "a.y - b.y - borrow", "a.y - b.y"},
		{"an even-odd flag in the wrong bit", explain.Coverage, "frame.glsl", "item.header & 64", "item.header & 128"},
		{"corners fetched twice", explain.Coverage, "fetch.glsl", "Item(first.xy, first.zw, second.xy", "Item(first.xy, first.zw, first.zw"},

		{"swapped weights", explain.Interpolation, "interpolate.glsl", "values[1] - values[0], rise2 = values[2]", "values[2] - values[0], rise2 = values[1]"},
		{"a truncated colour", explain.Interpolation, "interpolate.glsl", "(channels + 128) >> 8", "channels >> 8"},
		{"values taken at the sample's corner", explain.Interpolation, "interpolate.glsl", "samplePosition(ivec2(0)) - v[0]", "-v[0]"},
		{"a corner grid without its half texel", explain.Interpolation, "interpolate.glsl", "offset = 512", "offset = 0"},
		{"a coarser level never read", explain.Interpolation, "filter.glsl", "1 + sign(weight)", "1"},

		{"a level off by one", explain.Level, "level.glsl", "UNITS = 2 * 256", "UNITS = 256"},
		{"the shorter side of the footprint", explain.Level, "level.glsl", "longer = max(", "longer = min("},
		{"a truncated nearest level", explain.Level, "level.glsl", "(level + 128) & ~255", "level & ~255"},
		{"a forgotten bias", explain.Level, "level.glsl", "footprint + frame.lodBias", "footprint"},

		{"odd sizes that lose a row", explain.MipPyramid, "pyramid.comp", "size % 2 == 0", "size > 1"},
		{"a truncated mean", explain.MipPyramid, "pyramid.comp", "widen(area / 2)", "widen(0)"},

		{"a half-texel offset", explain.Filter, "filter.glsl", "position -= 128;", ""},
		{"swapped filter weights", explain.Filter, "filter.glsl", "weight = position & 255", "weight = position.yx & 255"},
		{"a clamp one texel short", explain.Filter, "filter.glsl", "clamp(x, 0, level.width - 1)", "clamp(x, 0, max(level.width - 2, 0))"},
		{"levels mixed the wrong way", explain.Filter, "shade.glsl", "mixColors(color, filtered, weight)", "mixColors(filtered, color, weight)"},

		{"reflect read as repeat", explain.Gradient, "gradient.glsl", "mode == SPREAD_REPEAT", "mode != SPREAD_PAD"},
		{"the wrong root", explain.Gradient, "gradient.glsl", "if (t > ramp.maxT) t = along - root;", ""},
		{"a search that stays at the last stop", explain.Gradient, "gradient.glsl", "while (low <= high)", "while (false)"},
		{"a truncated mix", explain.Gradient, "blend.glsl", "uint(weight) + HALVES", "uint(weight)"},
		{"a quotient rounded up", explain.Gradient, "divide.glsl", "remainder >= b", "remainder > 0"},
		{"a root that is one too large", explain.Gradient, "root.glsl", "return root;", "return root + 1u;"},

		{"truncation in blending", explain.Blend, "blend.glsl", "* opacity + HALVES", "* opacity"},
		{"swapped source and backdrop", explain.Blend, "raster.comp", "over(sources[i], colors[i])", "over(colors[i], sources[i])"},
		{"every paint taken as opaque", explain.Blend, "features.glsl", "(FEATURES & 32768) != 0", "false"},
		{"a block shaded as the image's first", explain.Blend, "raster.comp", "movedTo(paint.planes[p], block)", "paint.planes[p]"},
		{"a translucent cover", explain.Blend, "tile.glsl", "!isOccluder(item) || ", ""},

		{"a forgotten group opacity", explain.Layer, "layer.glsl", "fade(top, alphaOf(item.color))", "top"},
		{"swapped luminance weights", explain.Layer, "layer.glsl", "54 * c.r + 183 * c.g + 19 * c.b", "19 * c.r + 183 * c.g + 54 * c.b"},
		{"overlay read as hard light", explain.Layer, "blendmode.glsl", "hardLight(b, s)", "hardLight(s, b)"},

		{"a truncated resolve", explain.Resolve, "resolve.glsl", " + count / 2u", ""},
		{"a solid tile left unpainted", explain.Resolve, "bin_tiles.comp", "i < count;", "i < count - 1;"},
		{"a missed row of samples", explain.Resolve, "resolve.comp", "row < frame.n", "row < frame.n - 1"},
	}
}

func firstFailure(v *verify.Verifier, cases []suite.Case) (verify.Result, bool) {
	for _, c := range cases {
		if result := v.Check(c); result.Status != verify.Passed {
			return result, true
		}
	}
	return verify.Result{}, false
}

func TestTheBuiltInSuitePassesAsItIs(t *testing.T) {
	t.Parallel()
	for _, name := range []backend.Name{backend.CPU, backend.GPU} {
		t.Run(string(name), func(t *testing.T) {
			if result, failed := firstFailure(&verify.Verifier{Backend: open(t, name, "")}, suite.BuiltIn()); failed {
				t.Error(result)
			}
		})
	}
}

func TestMutantsAreCaughtAndTheirStageNamed(t *testing.T) {
	t.Parallel()
	tried := map[explain.Stage]bool{}
	for _, m := range mutants() {
		if tried[m.stage] && !testenv.Full() {
			continue
		}
		tried[m.stage] = true
		t.Run(m.name, func(t *testing.T) { m.expectCaught(t, suite.BuiltIn()...) })
	}
}

func (m mutant) expectCaught(t *testing.T, cases ...suite.Case) {
	t.Parallel()
	dir := gltest.Shaders(t)
	gltest.EditShader(t, dir, m.file, m.old, m.new)
	result, caught := firstFailure(&verify.Verifier{Backend: open(t, backend.GPU, dir)}, cases)
	switch {
	case !caught:
		t.Error("the suite passes")
	case result.Status != verify.Failed || result.Failure.Stage != m.stage:
		t.Errorf("want a failure in %s:\n%v", m.stage, result)
	case !strings.HasSuffix(result.Failure.Verdict, "See "+m.file+"."):
		t.Errorf("want %s blamed: %s", m.file, result.Failure.Verdict)
	}
}

func caseNamed(t *testing.T, name string) suite.Case {
	t.Helper()
	cases := suite.BuiltIn()
	index := slices.IndexFunc(cases, func(c suite.Case) bool { return c.Source.Relative == name })
	if index < 0 {
		t.Fatalf("the suite has no scene %q", name)
	}
	return cases[index]
}

func TestTheFaultyEditIsToldFromHarmlessOnes(t *testing.T) {
	t.Parallel()
	dir := gltest.Shaders(t)
	gltest.EditShader(t, dir, "filter.glsl", "position -= 128;", "position = position - 128;")
	gltest.EditShader(t, dir, "backdrop.glsl", "\n", "\n// Only a comment.\n")
	gltest.EditShader(t, dir, "blend.glsl", "uint(weight) + HALVES", "uint(weight)")
	result := (&verify.Verifier{Backend: open(t, backend.GPU, dir)}).Check(caseNamed(t, "texels"))
	if result.Failure == nil || !strings.HasSuffix(result.Failure.Verdict, "See blend.glsl.") {
		t.Error(result)
	}
}

// These faults may leave the picture right, so they must be errors.
func TestMutantsThatBreakTheHostsRulesAreStopped(t *testing.T) {
	t.Parallel()
	const setBit = "atomicOr(tileBits["
	for i, m := range []struct{ name, file, old, new, want string }{
		{"a write far outside", "bin_fine.comp", "if (entry == NO_ENTRY) return;", "tileBits[gl_WorkGroupID.x + 100000000u] = 1u; if (entry == NO_ENTRY) return;",
			`bin_fine.comp:\d+: a write out of bounds, to tileBits\[1000000`},
		{"a changed work group", "raster.comp", "local_size_x = 8", "local_size_x = 4", "raster.comp: its work group size is 4×8×1"},
		{"a loop that never ends", "raster.comp", "bits &= bits - 1u;", "", "raster.comp: a loop does not end|timed out"},
		{"a write before the start", "bin_fine.comp", setBit, setBit + "-1000 + ", `tileBits\[-`},
		{"a write just past the end", "setup.comp", "index >= frame.itemCount", "index > frame.itemCount", `setup.comp:\d+: .* to items\[`},
		{"a write led astray by an include", "binning.glsl", "+ (bin & 255); }", "+ (bin & 255) + 1; }", "out of bounds.*your changes to binning.glsl"},
		{"an endless loop in an include", "root.glsl", "root--;", "root += 0u; while (root != 0u) root |= 1u;", "your changes to root.glsl|timed out"},
	} {
		if i >= 3 && !testenv.Full() {
			break
		}
		t.Run(m.name, func(t *testing.T) {
			t.Parallel()
			dir := gltest.Shaders(t)
			gltest.EditShader(t, dir, m.file, m.old, m.new)
			b, err := backend.Open(backend.GPU, backend.Config{Shaders: dir})
			if errors.Is(err, opengl.ErrUnavailable) {
				gltest.Opened(t, err)
			}
			got := fmt.Sprint(err)
			if err == nil {
				defer b.Close()
				result, _ := firstFailure(&verify.Verifier{Backend: b}, suite.BuiltIn())
				got = result.Error
			}
			if !regexp.MustCompile(m.want).MatchString(got) {
				t.Errorf("got %q, want %q", got, m.want)
			}
		})
	}
}

func TestEveryMutantStillApplies(t *testing.T) {
	t.Parallel()
	for _, m := range mutants() {
		gltest.EditShader(t, t.TempDir(), m.file, m.old, m.new)
	}
	for _, m := range slices.Concat(aimedMutants(), filterMutants()) {
		gltest.EditShader(t, t.TempDir(), m.file, m.old, m.new)
	}
}
