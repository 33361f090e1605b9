package main

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/modes"
	"glview/internal/csscolor"
	"glview/internal/drawlist"
	"glview/internal/limit"
	"glview/scene"
	"glview/scene/svg"
	"glview/texture"
)

// settings holds the flags that commands share. Zero stands for a flag that was not given.
type settings struct {
	reading  svg.Options
	options  scene.Options
	lists    modes.Lists
	size     image.Point
	backend  backend.Name
	backends backend.Config
	json     bool
}

// A parsed is a flag whose text goes to a function.
type parsed struct {
	form  string
	parse func(text string) error
}

func (p parsed) Set(text string) error { return p.parse(text) }
func (p parsed) Type() string          { return p.form }
func (parsed) String() string          { return "" }

// into makes a flag that stores what parse returns.
func into[T comparable](target *T, form string, parse func(string) (T, error)) pflag.Value {
	return parsed{form, func(text string) (err error) {
		*target, err = parse(text)
		return err
	}}
}

// listInto is into for a comma list.
func listInto[T comparable](target *[]T, parse func(string) (T, error)) pflag.Value {
	return parsed{"LIST", func(text string) error {
		*target = nil
		for item := range strings.SplitSeq(text, ",") {
			value, err := parse(strings.TrimSpace(item))
			if err != nil {
				return err
			}
			*target = append(*target, value)
		}
		return nil
	}}
}

func oneOf[T fmt.Stringer](choices ...T) func(string) (T, error) {
	return func(text string) (chosen T, err error) {
		var names []string
		for _, choice := range choices {
			names = append(names, choice.String())
			if choice.String() == text {
				return choice, nil
			}
		}
		return chosen, errors.New("want " + strings.Join(names, " or "))
	}
}

const (
	patternUsage    = "where the samples lie: grid (default), or standard, as in Vulkan and Metal (4 samples by default)"
	shadingUsage    = "work out paints at each sample (default) or once a pixel; with --pattern standard, pixel is MSAA"
	anisotropyUsage = "the most taps along a stretched footprint: 1 (default) to 16"
)

// addListFlags is for the commands that go through several modes.
func (s *settings) addListFlags(flags *pflag.FlagSet, samplesUsage string) {
	flags.Var(listInto(&s.lists.Samples, parseSamples), "samples", samplesUsage)
	flags.Var(listInto(&s.lists.Patterns, parsePattern), "pattern", patternUsage)
	flags.Var(listInto(&s.lists.Shadings, parseShading), "shading", shadingUsage)
	flags.Var(listInto(&s.lists.Anisotropies, parseAnisotropy), "anisotropy", anisotropyUsage)
}

// checkSampling refuses --samples that do not suit --pattern, which is known only when all flags are in.
func (s *settings) checkSampling(command *cobra.Command) error {
	single := modes.Lists{Patterns: []scene.SamplePattern{s.options.Pattern}, Samples: []int{s.options.Samples}}
	if err := cmp.Or(single.Check(), s.lists.Check()); err != nil {
		return usageError(command, fmt.Errorf("--samples does not suit --pattern: %w", err))
	}
	return nil
}

// addModeFlags adds the flags that one pane of the window can have to itself.
func addModeFlags(flags *pflag.FlagSet, o *scene.Options) {
	if flags.Lookup("samples") == nil {
		flags.Var(into(&o.Samples, "N", parseSamples), "samples",
			"samples per pixel: 1, 4, 9 … 64 (default 16; 1 with --course), or 2, 4 or 8 with --pattern standard")
	}
	if flags.Lookup("pattern") == nil {
		flags.Var(into(&o.Pattern, "PATTERN", parsePattern), "pattern", patternUsage)
		flags.Var(into(&o.Shading, "RATE", parseShading), "shading", shadingUsage)
		flags.Var(into(&o.Anisotropy, "N", parseAnisotropy), "anisotropy", anisotropyUsage)
	}
	flags.Var(into(&o.Filter, "FILTER", oneOf(texture.Bilinear, texture.Nearest)), "pixel",
		"texel filter: bilinear (default) or nearest (default with --course)")
	flags.Var(into(&o.Level, "MODE", oneOf(texture.LevelLinear, texture.LevelZero, texture.LevelNearest)), "level",
		"mip level: linear (default), zero (default with --course) or nearest")
	flags.Var(into(&o.Grid, "GRID", oneOf(texture.GridCenter, texture.GridCorner)), "texel-grid",
		"center (default) or corner (default with --course)")
	flags.Var(into(&o.LODBias, "X", parseNumber), "lod-bias", "added to the mip level; log2(N) measures the footprint per pixel")
	flags.BoolVar(&o.Affine, "affine", o.Affine, "ignore ws, to show why perspective needs correcting")
	flags.Var(into(&o.Show, "VIEW", parseShow), "show", "a rule at work: level, taps, barycentric, uv, overdraw, tiles or wireframe")
}

// addSceneFlags adds the flags that say how scenes are read and drawn.
// A command that takes a list for a mode, --backend or --threads adds that flag first.
func (s *settings) addSceneFlags(command *cobra.Command, defaultBackend backend.Name) {
	flags := command.Flags()
	flags.SortFlags = false
	command.PreRunE = func(command *cobra.Command, _ []string) error {
		if err := s.checkSampling(command); err != nil {
			return err
		}
		if command.HasParent() { // The window has a second side, which may use them.
			s.warnOfUnusedShaders()
		}
		return s.checkDevice()
	}
	if flags.Lookup("backend") == nil {
		flags.Var(into(&s.backend, "NAME", backend.Parse), "backend", "cpu, gpu, reference or hw (default "+string(defaultBackend)+")")
	}
	flags.Var(into(&s.size, "WxH", parseSize), "size", "fit and centre the scene in this size; Wx or xH keeps its proportions (default its own)")
	addModeFlags(flags, &s.options)
	flags.Var(parsed{"COLOUR", s.setBackground}, "background", "none (default; white with --course) or a CSS colour")
	flags.Var(into(&s.options.Zoom, "X", parseZoom), "zoom", "magnify the view (default 1)")
	flags.Var(into(&s.options.Center, "X,Y", parsePoint), "center", "the middle of the view, in scene units")
	flags.BoolVar(&s.reading.Course, "course", false, "read and draw as the CS184 course's program does")
	flags.BoolVar(&s.reading.Strict, "strict", false, "make a warning an error")
	flags.BoolVar(&s.reading.NoFiles, "no-files", false, "let scenes read no other file")
	flags.BoolVar(&s.options.NoWorkLimit, "no-work-limit", false, "draw a scene however much it paints, and however long that takes")
	flags.StringArrayVar(&s.reading.FontDirs, "font-dir", nil, "look for fonts in `DIR` too; may be repeated")
	if flags.Lookup("threads") == nil {
		flags.Var(into(&s.backends.Threads, "N", parseCount), "threads", "threads of the cpu back end (default one for each core)")
	}
	flags.BoolVar(&s.backends.Portable, "no-vector", false, "keep the cpu back end from using vector instructions")
	s.addCommonFlags(command)
	if flags.Lookup("timeout") == nil {
		flags.Var(into(&s.backends.Timeout, "TIME", parseTimeout), "timeout",
			fmt.Sprintf("stop your shader or program after this long over one picture (default %v; more for a large one)", backend.DefaultTimeout))
	}
	for name, values := range map[string]string{
		"backend": "cpu gpu reference hw", "samples": "1 2 4 8 9 16 25 36 49 64", "pixel": "bilinear nearest", "level": "linear zero nearest",
		"texel-grid": "center corner", "show": "level taps barycentric uv overdraw tiles wireframe",
		"pattern": "grid standard", "shading": "sample pixel", "anisotropy": "1 2 4 8 16",
	} {
		// Each of these flags was just added, so this cannot fail.
		_ = command.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(strings.Fields(values), cobra.ShellCompDirectiveNoFileComp))
	}
}

func (s *settings) addCommonFlags(command *cobra.Command) {
	command.Flags().StringVar(&s.backends.Shaders, "shader", "", "draw with your own shader `FILE`, as glview new writes it; makes gpu the default back end")
	command.Flags().StringVar(&s.backends.Shaders, "shaders", "", "the same for a `DIR` of our shaders, as glview shaders writes it; each flag takes both")
	command.MarkFlagsMutuallyExclusive("shader", "shaders")
	command.Flags().StringVar(&s.backends.Device, "device", "", "use this `GPU`: its number in glview info, or part of its name (default a discrete one)")
	command.Flags().BoolVar(&s.json, "json", false, "print results as JSON")
}

func (s *settings) warnOfUnusedShaders() {
	if name := s.backendOr(backend.GPU); s.backends.Shaders != "" && name != backend.GPU {
		s.backends.Warn(fmt.Sprintf("%s is not used: only the gpu back end runs shaders, and this is %s", s.backends.Shaders, name))
	}
}

// backendOr returns the back end that the flags choose.
func (s *settings) backendOr(usual backend.Name) backend.Name {
	switch {
	case s.backend != "":
		return s.backend
	case s.backends.Shaders != "", s.backends.Device != "" && usual == backend.CPU:
		return backend.GPU
	}
	return usual
}

func (s *settings) setBackground(text string) (err error) {
	if text == "none" {
		text = "transparent"
	}
	s.options.Background, err = csscolor.Parse(text)
	return err
}

func parseCount(text string) (int, error) {
	count, err := strconv.Atoi(text)
	if err != nil || count < 1 {
		return 0, fmt.Errorf("%q is not a whole number above 0", text)
	}
	return count, nil
}

// parseSamples takes a count that some pattern has.
func parseSamples(text string) (int, error) {
	samples, err := parseCount(text)
	if err == nil && samples != 2 && samples != 8 {
		_, err = drawlist.SamplesPerSide(samples)
	}
	return samples, err
}

func parsePattern(text string) (scene.SamplePattern, error) {
	return oneOf(scene.PatternGrid, scene.PatternStandard)(text)
}

func parseShading(text string) (scene.Shading, error) {
	return oneOf(scene.ShadingSample, scene.ShadingPixel)(text)
}

func parseAnisotropy(text string) (int, error) {
	taps, err := parseCount(text)
	if err != nil || taps > limit.Anisotropy {
		return 0, fmt.Errorf("want a whole number from 1 to %d", limit.Anisotropy)
	}
	return taps, nil
}

func parseNumber(text string) (float64, error) {
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return 0, fmt.Errorf("%q is not a number", text)
	}
	return value, nil
}

func parseTimeout(text string) (time.Duration, error) {
	timeout, err := time.ParseDuration(text)
	if err != nil || timeout <= 0 {
		return 0, errors.New("want a time above 0 with its unit, as in 10s or 2m")
	}
	return timeout, nil
}

func parseZoom(text string) (float64, error) {
	zoom, err := parseNumber(text)
	if err == nil && zoom <= 0 {
		err = errors.New("it must be above 0")
	}
	return zoom, err
}

func parsePoint(text string) (*scene.Point, error) {
	first, second, _ := strings.Cut(text, ",")
	x, xError := parseNumber(first)
	y, yError := parseNumber(second)
	if xError != nil || yError != nil {
		return nil, errors.New("want two numbers, as in 120,80.5")
	}
	return &scene.Point{X: x, Y: y}, nil
}

func parseShow(text string) (scene.Show, error) {
	return scene.Show(text), drawlist.CheckShow(scene.Show(text))
}

func parseSize(text string) (size image.Point, err error) {
	width, height, found := strings.Cut(strings.ToLower(strings.ReplaceAll(text, "×", "x")), "x")
	if width != "" {
		size.X, err = parseCount(width)
	}
	if height != "" && err == nil {
		size.Y, err = parseCount(height)
	}
	if err != nil || !found || size == (image.Point{}) {
		return size, errors.New("want pixels, as in 800x600, 800x or x600")
	}
	return size, drawlist.CheckSize(image.Pt(max(size.X, 1), max(size.Y, 1)))
}
