package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/suite"
	"glview/cmd/glview/internal/verify"
	"glview/scene"
)

func (a *app) verifyCommand() *cobra.Command {
	var f batchFlags
	command := &cobra.Command{
		Use:   "verify [PATH...]",
		Short: "Check a back end against the reference",
		Long: `Draw scenes on a back end and on the reference, and compare the bytes. Each scene is drawn at every
sample count and, if it has textures, in all six texture modes; a flag that is given fixes its mode.
Without --samples, three more modes try standard patterns, shading once a pixel and anisotropy, except on hw.
With no PATH, run the built-in suite, which aims at each rule.
Each failure is shrunk to a minimal SVG, and saved with the command that reproduces it.`,
		Example: `  glview verify
  glview verify --shaders my-shaders --fuzz 200 --report report.html
  glview verify --course svg/ --samples 16 --junit junit.xml`,
		RunE: func(_ *cobra.Command, args []string) error { return a.verify(args, f) },
	}
	f.add(command.Flags())
	a.addSceneFlags(command, backend.GPU)
	return command
}

func (a *app) verifyCases(paths []string, f batchFlags) ([]suite.Case, error) {
	if err := f.checkFuzz(); err != nil {
		return nil, err
	}
	sources, err := input.Find(paths, a.stdin)
	if err != nil {
		return nil, err
	}
	var cases []suite.Case
	if len(paths) == 0 {
		cases = suite.BuiltIn()
	}
	modes := suite.AtSamples(scene.Options{}, suite.AllSamples()...)
	// A sample count asks for one sampling, as a failure's command does. And how hw does these is up to the driver.
	if a.options.Samples == 0 && a.backendOr(backend.GPU) != backend.Hardware {
		modes = append(modes, suite.GPUModes()...)
	}
	for _, source := range sources {
		cases = append(cases, suite.Case{Source: source, Modes: modes})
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

func (a *app) verify(paths []string, f batchFlags) error {
	cases, err := a.verifyCases(paths, f)
	if err != nil {
		return err
	}
	b, err := backend.Open(a.backendOr(backend.GPU), a.backends)
	if err != nil {
		return err
	}
	defer b.Close()
	report := a.verifyOn(b, cases, f)
	a.writeReports(f, report)
	return printJSON(a, report)
}

// verifyOn checks the cases, tells each result as it comes, and sets the exit status.
func (a *app) verifyOn(b *backend.Backend, cases []suite.Case, f batchFlags) *verify.Report {
	verifier := verify.Verifier{
		Backend: b, Reading: a.reading, Shaders: a.backends.Shaders, Device: a.backends.Device, SaveTo: f.failures, Pictures: f.html != "",
	}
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
	return report
}
