package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/suite"
	"glview/cmd/glview/internal/verify"
	"glview/scene"
)

type verifyFlags struct {
	junit, html, failures string
	fuzz                  int
	seed                  uint64
	only                  string
}

func (a *app) verifyCommand() *cobra.Command {
	var f verifyFlags
	command := &cobra.Command{
		Use:   "verify [PATH...]",
		Short: "Check a back end against the reference",
		Long: `Draw scenes on a back end and on the reference, and compare the bytes. Each scene is drawn at every
sample count and, if it has textures, in all six texture modes; a flag that is given fixes its mode.
With no PATH, run the built-in suite, which aims at each rule.
Each failure is shrunk to a minimal SVG, and saved with the command that reproduces it.`,
		Example: `  glview verify
  glview verify --shaders my-shaders --fuzz 200 --report report.html
  glview verify --course svg/ --samples 16 --junit junit.xml`,
		RunE: func(_ *cobra.Command, args []string) error { return a.verify(args, f) },
	}
	flags := command.Flags()
	flags.IntVar(&f.fuzz, "fuzz", 0, "add `N` random scenes")
	flags.Uint64Var(&f.seed, "seed", 1, "the `SEED` of the random scenes")
	flags.StringVar(&f.only, "only", "", "run only the scenes whose name holds `TEXT`")
	flags.StringVar(&f.junit, "junit", "", "write JUnit XML to `FILE`")
	flags.StringVar(&f.html, "report", "", "write a page with each failure's pictures to `FILE.html`")
	flags.StringVar(&f.failures, "failures", "glview-failures", "save shrunk failures in `DIR`; \"\" saves none")
	a.addSceneFlags(command, backend.GPU)
	return command
}

func (a *app) verifyCases(paths []string, f verifyFlags) ([]suite.Case, error) {
	if f.fuzz < 0 || f.fuzz > suite.MostRandom {
		return nil, fmt.Errorf("--fuzz %d: want from 0 to %d scenes", f.fuzz, suite.MostRandom)
	}
	sources, err := input.Find(paths, a.stdin)
	if err != nil {
		return nil, err
	}
	var cases []suite.Case
	if len(paths) == 0 {
		cases = suite.BuiltIn()
	}
	for _, source := range sources {
		cases = append(cases, suite.Case{Source: source, Modes: suite.AtSamples(scene.Options{}, suite.AllSamples()...)})
	}
	for i := range f.fuzz {
		cases = append(cases, suite.Random(f.seed, i))
	}
	cases = slices.DeleteFunc(cases, func(c suite.Case) bool { return !strings.Contains(c.Source.Name, f.only) })
	if len(cases) == 0 {
		return nil, fmt.Errorf("no scene's name holds %q", f.only)
	}
	return cases, nil
}

func (a *app) verify(paths []string, f verifyFlags) error {
	cases, err := a.verifyCases(paths, f)
	if err != nil {
		return err
	}
	b, err := backend.Open(a.backendOr(backend.GPU), a.backends)
	if err != nil {
		return err
	}
	defer b.Close()
	verifier := verify.Verifier{Backend: b, Reading: a.reading, Shaders: a.backends.Shaders, SaveTo: f.failures, Pictures: f.html != ""}
	report, bar := verifier.NewReport(), a.newProgress(len(cases), "verifying")
	for _, c := range cases {
		result := verifier.Check(c.With(a.options, a.size))
		report.Add(result)
		bar.step(func() {
			a.warn(result.Warnings)
			// The suite has scenes that hw is known to refuse. One that was asked for is trouble.
			if result.Status == verify.Trouble || result.Status == verify.Refused && !c.BuiltIn {
				a.trouble(errors.New(result.Error))
			} else {
				a.say(result.String())
			}
		})
	}
	a.say(report.Summary())
	if report.Failed > 0 {
		a.differs()
	}
	for _, file := range []struct {
		path  string
		write func(io.Writer) error
	}{{f.junit, report.WriteJUnit}, {f.html, report.WriteHTML}} {
		if file.path == "" {
			continue
		}
		if err := atomicfile.Write(file.path, file.write); err != nil {
			a.trouble(err)
		}
	}
	return printJSON(a, report)
}
