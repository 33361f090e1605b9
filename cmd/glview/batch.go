package main

import (
	"fmt"
	"io"

	"github.com/spf13/pflag"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/suite"
)

// batchFlags are those that verify and check share.
type batchFlags struct {
	junit, html, failures string
	fuzz                  int
	seed                  uint64
	only                  string
}

func (f *batchFlags) add(flags *pflag.FlagSet) {
	flags.IntVar(&f.fuzz, "fuzz", 0, "add `N` random scenes")
	flags.Uint64Var(&f.seed, "seed", 1, "the `SEED` of the random scenes")
	flags.StringVar(&f.only, "only", "", "run only the scenes whose name holds `TEXT`")
	flags.StringVar(&f.junit, "junit", "", "write JUnit XML to `FILE`")
	flags.StringVar(&f.html, "report", "", "write a page with each failure's pictures to `FILE.html`")
	flags.StringVar(&f.failures, "failures", "glview-failures", "save shrunk failures in `DIR`; \"\" saves none")
}

func (f *batchFlags) checkFuzz() error {
	if f.fuzz < 0 || f.fuzz > suite.MostRandom {
		return fmt.Errorf("--fuzz %d: want from 0 to %d scenes", f.fuzz, suite.MostRandom)
	}
	return nil
}

type batchReport interface {
	WriteJUnit(io.Writer) error
	WriteHTML(io.Writer) error
}

// writeReports writes the files that the flags ask for.
func (a *app) writeReports(f batchFlags, r batchReport) {
	for _, file := range []struct {
		path  string
		write func(io.Writer) error
	}{{f.junit, r.WriteJUnit}, {f.html, r.WriteHTML}} {
		if file.path == "" {
			continue
		}
		if err := atomicfile.Write(file.path, file.write); err != nil {
			a.trouble(err)
		}
	}
}
