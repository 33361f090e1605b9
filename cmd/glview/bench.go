package main

import (
	"cmp"
	"image"
	"os"
	"runtime"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/bench"
	"glview/cmd/glview/internal/input"
	"glview/cpu"
	"glview/scene"
)

type benchFlags struct {
	names   []backend.Name
	threads []int
	plan    bench.Plan
	plot    string
	against string
}

func defaultBenchFlags() benchFlags {
	return benchFlags{
		names:   []backend.Name{backend.CPU, backend.GPU, backend.Hardware},
		threads: []int{runtime.GOMAXPROCS(0)}, plan: bench.Plan{Frames: 7, Time: 500 * time.Millisecond},
	}
}

func (a *app) benchCommand() *cobra.Command {
	f := defaultBenchFlags()
	command := &cobra.Command{
		Use:   "bench [PATH...]",
		Short: "Time whole frames on each back end",
		Long: `Time frames from a loaded scene and a new view to a finished picture. The back ends warm up, and then
take turns. With no PATH, time the built-in examples. For gpu it also times each shader.

With --against, time two sets of shaders in turns, and say which is faster and whether that is beyond the noise.`,
		Example: `  glview bench --size 1024x1024 --samples 1,4,16 --plot times.svg
  glview bench drawing.svg --backend cpu --threads 1,2,4 --no-vector
  glview bench example:floor --pattern standard --shading sample,pixel --anisotropy 1,16
  glview bench --shaders mine --against built-in
  glview bench example:floor --shader new.comp --against old.comp`,
		RunE: func(command *cobra.Command, args []string) error {
			if err := f.checkAgainst(command); err != nil {
				return err
			}
			return a.bench(args, f)
		},
	}
	flags := command.Flags()
	flags.Var(listInto(&f.names, backend.Parse), "backend", "back ends (default cpu,gpu,hw)")
	a.addListFlags(flags, "sample counts (default 16; 1 with --course); each pattern takes those that it has")
	flags.Var(listInto(&f.threads, parseCount), "threads", "thread counts of the cpu back end (default one for each core)")
	flags.Var(into(&f.plan.Frames, "N", parseCount), "frames", "the fewest frames to time (default 7)")
	flags.DurationVar(&f.plan.Time, "time", f.plan.Time, "the least time to spend on each scene and mode")
	flags.StringVar(&f.plot, "plot", "", "write time against samples to `FILE.svg`")
	flags.StringVar(&f.against, "against", "", "compare with other `SHADERS`: a file, a folder, or "+builtInShaders)
	a.addSceneFlags(command, backend.CPU)
	return command
}

func (a *app) bench(paths []string, f benchFlags) error {
	sources, err := a.scenesOrExamples(paths)
	if err != nil {
		return err
	}
	report := &bench.Report{Results: []bench.Result{}, Cores: runtime.NumCPU(), Vector: cpu.VectorInstructions()}
	if a.backends.Portable {
		report.Vector = "none"
	}
	var backends []*backend.Backend
	measure := bench.Measure
	if f.against == "" {
		backends, err = a.openContenders(f)
	} else {
		var scratch string
		if scratch, err = os.MkdirTemp("", "glview-shaders-"); err != nil {
			return err
		}
		defer func() { _ = os.RemoveAll(scratch) }() // At worst it stays among the temporary files.
		report.Duel, backends, err = a.openDuel(f.against, scratch)
		measure = report.Duel.Measure
	}
	for _, b := range backends {
		defer b.Close()
		report.Driver = cmp.Or(b.Driver(), report.Driver)
	}
	if err != nil {
		return err
	}
	bar := a.newProgress(len(sources), "timing")
	for _, source := range sources {
		results, notes, err := a.benchScene(source, backends, measure, f.plan)
		report.Results = append(report.Results, results...)
		bar.step(func() {
			for _, note := range notes {
				a.note(note)
			}
			if err != nil {
				a.trouble(err)
			}
		})
	}
	report.Finish()
	if len(report.Results) == 0 {
		a.status = exitTrouble
	} else if f.plot != "" {
		if err := atomicfile.WriteBytes(f.plot, report.Plot()); err != nil {
			a.trouble(err)
		}
	}
	if a.json || len(report.Results) == 0 {
		return printJSON(a, report)
	}
	return report.WriteTable(a.stdout)
}

// openContenders starts each back end, and cpu once for each thread count. The caller closes them, even after an error.
func (a *app) openContenders(f benchFlags) (backends []*backend.Backend, err error) {
	for _, name := range f.names {
		for _, a.backends.Threads = range f.threads {
			b, err := backend.Open(name, a.backends)
			if err != nil {
				return backends, err
			}
			backends = append(backends, b)
			if name != backend.CPU {
				break
			}
		}
	}
	return backends, nil
}

// A measurer is bench.Measure, or that of a bench.Duel.
type measurer func([]*backend.Backend, *scene.Scene, image.Point, scene.Options, bench.Plan, func(note string)) ([]bench.Result, error)

func (a *app) benchScene(source input.Source, backends []*backend.Backend, measure measurer, plan bench.Plan) (all []bench.Result, notes []string, err error) {
	s, err := a.load(source)
	if err != nil {
		return nil, nil, err
	}
	for _, o := range a.lists.Over(a.options) {
		results, err := measure(backends, s, backend.SizeFor(s, a.size), o, plan, func(note string) {
			notes = slices.Compact(append(notes, note))
		})
		if err != nil {
			return all, notes, err
		}
		all = append(all, results...)
	}
	return all, notes, nil
}
