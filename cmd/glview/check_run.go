package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/check"
	"glview/cmd/glview/internal/check/program"
	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/report"
	"glview/compare"
)

// A checkRun is one `glview check`, from its cases to its report.
type checkRun struct {
	*app
	flags   checkFlags
	checker check.Checker
	cases   []check.Case
	report  check.Report
	onePair bool            // SCENE IMAGE, whose result stands alone
	outputs map[string]bool // the names that -o has used
}

func (a *app) check(args []string, f checkFlags) error {
	r := checkRun{app: a, flags: f, outputs: map[string]bool{}, checker: check.Checker{
		Reading: a.reading, Size: a.size, SaveTo: f.failures, Pictures: f.html != "",
		Options: compare.CheckOptions{Options: a.options, SubpixelBits: f.subpixelBits, Ignore: f.ignore},
	}}
	defer r.checker.Close()
	if err := r.findCases(args); err != nil {
		return err
	}
	if len(r.cases) > 1 && (f.output == "-" || imagefile.IsPictureName(f.output) && !isFolder(f.output)) {
		return fmt.Errorf("the classes of %d scenes cannot go to %s: name a folder", len(r.cases), f.output)
	}
	if err := r.openRasterizer(); err != nil {
		return err
	}
	if r.checker.Backend != nil {
		defer r.checker.Backend.Close()
	}
	if err := r.checkAll(); err != nil {
		return err
	}
	for _, path := range r.report.Unpaired {
		a.say("alone " + path + ": it has no partner in the other folder")
	}
	if len(r.report.Unpaired) > 0 && a.reading.Strict {
		a.trouble(errors.New("with --strict, every scene and picture must have a partner"))
	}
	if !r.onePair {
		a.say(r.report.Summary())
	}
	a.writeReports(f.batchFlags, &r.report)
	return printJSON(a, &r.report)
}

func (r *checkRun) findCases(args []string) (err error) {
	switch {
	case r.flags.run != "" || r.backendOr("") != "":
		r.cases, err = r.casesToDraw(args, r.flags.batchFlags)
	case isFolder(args[0]) && isFolder(args[1]):
		r.cases, r.report.Unpaired, err = casesInFolders(args[0], args[1], r.flags.only)
	default:
		r.cases, err = r.oneCase(args[0], args[1])
		r.onePair = true
	}
	if err != nil {
		return err
	}
	r.cases = slices.DeleteFunc(r.cases, func(c check.Case) bool { return !strings.Contains(c.Source.Name, r.flags.only) })
	if len(r.cases) == 0 {
		return fmt.Errorf("no scene's name holds %q", r.flags.only)
	}
	return nil
}

// openRasterizer starts whoever draws the cases, and notes the flags that choose them.
func (r *checkRun) openRasterizer() (err error) {
	var flags []string
	if r.flags.run != "" {
		if r.checker.Program, err = program.New(r.flags.run, r.flags.writes, cmp.Or(r.backends.Timeout, backend.DefaultTimeout)); err != nil {
			return fmt.Errorf("--run: %w", err)
		}
		flags = append(flags, "--run", report.ShellWord(r.flags.run))
		if r.flags.writes != coursePicture {
			flags = append(flags, "--writes", report.ShellWord(r.flags.writes))
		}
	} else if name := r.backendOr(""); name != "" {
		if r.checker.Backend, err = backend.Open(name, r.backends); err != nil {
			return err
		}
		r.report.Driver = r.checker.Backend.Driver()
		if r.backend != "" {
			flags = append(flags, "--backend", string(name))
		}
		if r.backends.Shaders != "" {
			flags = append(flags, "--shader", report.ShellWord(r.backends.Shaders))
		}
		if r.backends.Device != "" {
			flags = append(flags, "--device", report.ShellWord(r.backends.Device))
		}
	}
	if r.backends.Timeout != 0 {
		flags = append(flags, "--timeout", r.backends.Timeout.String())
	}
	r.checker.Flags = strings.Join(flags, " ")
	return nil
}

func (r *checkRun) checkAll() error {
	ctx, stop := r.untilInterrupted()
	defer stop()
	bar := r.newProgress(len(r.cases), "checking")
	for i, c := range r.cases {
		result := r.checker.Check(ctx, c)
		if ctx.Err() != nil {
			return atomicfile.ErrInterrupted
		}
		r.report.Add(result)
		bar.step(func() { r.tell(c, result) })
		// A lesson is drawn in an instant, so one time-out foretells many.
		if result.TimedOut && c.Lesson != nil {
			r.report.NotTried = len(r.cases) - i - 1
			break
		}
	}
	return nil
}

// untilInterrupted catches Ctrl-C if there is something to clean up: it does not reach a program, which is in
// a process group of its own, and there are temporary files. A second one ends glview at once.
func (r *checkRun) untilInterrupted() (context.Context, context.CancelFunc) {
	b := r.checker.Backend
	if b == nil && r.checker.Program == nil {
		return context.WithCancel(context.Background())
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	context.AfterFunc(ctx, func() {
		stop()
		if b != nil && b.Name == backend.GPU && r.backends.Shaders != "" {
			b.Close() // Such shaders run in a process of their own, which can be ended in the middle of a picture.
		}
	})
	return ctx, stop
}

func (r *checkRun) tell(c check.Case, result check.Result) {
	r.warn(result.Warnings)
	if err := r.saveClasses(c, result); err != nil {
		r.trouble(err)
	}
	if r.flags.output == "-" {
		r.stdout = r.stderr
	}
	if result.Verdict == compare.Wrong {
		r.differs()
	}
	switch {
	case result.Error != "" && r.onePair:
		r.trouble(errors.New(result.Error))
	case result.Error != "" && r.json:
		r.trouble(errors.New(strings.TrimPrefix(result.String(), "error ")))
	case result.Error != "":
		r.status = exitTrouble
		r.say(result.String()) // It is a rung like the others.
	case r.onePair:
		r.say(result.Alone())
	default:
		r.say(result.String())
	}
}

func (r *checkRun) saveClasses(c check.Case, result check.Result) error {
	path := r.flags.output
	if path == "" || result.Verdict == "" {
		return nil
	}
	if len(r.cases) > 1 || isFolder(path) || os.IsPathSeparator(path[len(path)-1]) {
		if err := os.MkdirAll(path, 0o777); err != nil {
			return atomicfile.Named(path, err)
		}
		path = filepath.Join(path, report.FreshName(r.outputs, c.Source.Relative)+".classes.png")
	}
	for _, given := range []string{c.Source.Path, c.PictureName} {
		if isSameFile(path, given) {
			return fmt.Errorf("%s: -o would replace a file that is being judged", path)
		}
	}
	return r.save(path, result.ClassPicture())
}

func isSameFile(a, b string) bool {
	first, firstError := os.Stat(a)
	second, secondError := os.Stat(b)
	return firstError == nil && secondError == nil && os.SameFile(first, second)
}
