// Glview draws SVG scenes on the CPU and with compute shaders, and shows that the two agree to the bit.
package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"glview/cmd/glview/internal/bench"
	"glview/cmd/glview/internal/check"
	"glview/cmd/glview/internal/explain"
	"glview/cmd/glview/internal/verify"
	"glview/internal/opengl"
	"glview/scene/svg"
)

// Exit statuses, as for diff(1).
const (
	exitSame      = 0
	exitDifferent = 1
	exitTrouble   = 2
)

// version is set by the linker in a release.
var version string

func main() {
	keepCompiledShaders()
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// keepCompiledShaders gives the cache of programs its usual folder, for this process and its children, unless the user chose.
// Only the command does so: a program that imports package gpu, or a test, writes nothing unasked.
func keepCompiledShaders() {
	if dir, err := os.UserCacheDir(); err == nil && os.Getenv(opengl.CacheVariable) == "" {
		_ = os.Setenv(opengl.CacheVariable, filepath.Join(dir, "glview", "shaders")) // At worst, shaders are compiled again.
	}
}

// An app is one run of the program.
type app struct {
	settings
	stdin          io.Reader
	stdout, stderr io.Writer
	status         int
	printedJSON    bool
	transcript     *strings.Builder // if set, gets a copy of each note
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{stdin: stdin, stdout: stdout, stderr: stderr}
	a.backends.Messages = stderr
	root := a.windowCommand()
	root.AddCommand(a.checkCommand(), a.renderCommand(), a.verifyCommand(), a.diffCommand(), a.explainCommand(), a.sheetCommand(),
		a.newCommand(), a.shadersCommand(), a.benchCommand(), a.infoCommand(), manualCommand())
	root.SetOut(stdout)
	root.SetErr(stderr)
	root.InitDefaultCompletionCmd()
	if completion, _, err := root.Find([]string{"completion"}); err == nil {
		completion.Example = "  source <(glview completion bash)"
	}
	root.Version, root.SilenceErrors, root.SilenceUsage = versionText(), true, true
	root.SetFlagErrorFunc(flagError)
	root.SetArgs(append([]string{}, args...)) // With nil, cobra would read os.Args.
	if err := root.Execute(); err != nil {
		a.trouble(err)
		a.troubleAsJSON(err, args)
	}
	return a.status
}

func versionText() string {
	if info, ok := debug.ReadBuildInfo(); version == "" && ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return cmp.Or(version, "0.1.0")
}

func usageError(command *cobra.Command, err error) error {
	return fmt.Errorf("%w; see `%s --help`", err, command.CommandPath())
}

// arguments accepts from least to most arguments, and otherwise shows the command's form.
func arguments(least, most int) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return usageError(command, errors.New("usage: "+command.UseLine()))
		}
		return nil
	}
}

// note writes a line for the user. There is nowhere to report that it failed.
func (a *app) note(text string) {
	_, _ = fmt.Fprintln(a.stderr, "glview:", text)
	if a.transcript != nil {
		a.transcript.WriteString(text + "\n")
	}
}

// trouble reports an error, after which a batch goes on.
func (a *app) trouble(err error) {
	a.note(err.Error())
	a.status = exitTrouble
}

func (a *app) differs() { a.status = max(a.status, exitDifferent) }

func (a *app) warn(warnings []svg.Warning) {
	for _, warning := range warnings {
		a.note("warning: " + warning.String())
	}
}

// say writes a line of results, unless they are wanted as JSON.
func (a *app) say(text string) {
	if a.json {
		return
	}
	if _, err := fmt.Fprintln(a.stdout, text); err != nil {
		a.trouble(err)
	}
}

// A jsonResult is what some command prints with --json.
type jsonResult interface {
	*verify.Report | *explain.Explanation | *bench.Report | renderReport | diffResult | diffReport | infoReport | shadersReport |
		*check.Report | lessonsReport | troubleReport
}

func printJSON[T jsonResult](a *app, result T) error {
	if !a.json {
		return nil
	}
	encoder := json.NewEncoder(a.stdout)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(result)
	a.printedJSON = err == nil
	return err
}

// A progress is a bar that shows on a terminal only.
type progress struct{ bar *progressbar.ProgressBar }

func (a *app) newProgress(total int, what string) progress {
	if file, ok := a.stderr.(*os.File); !ok || total < 2 || !term.IsTerminal(int(file.Fd())) {
		return progress{}
	}
	return progress{progressbar.NewOptions(total,
		progressbar.OptionSetWriter(a.stderr), progressbar.OptionSetDescription(what), progressbar.OptionShowCount(),
		progressbar.OptionClearOnFinish(), progressbar.OptionSetRenderBlankState(true))}
}

// step takes the bar away while report writes, and then moves it on.
func (p progress) step(report func()) {
	if p.bar == nil {
		report()
		return
	}
	_ = p.bar.Clear() // A bar that cannot be drawn is no reason to stop.
	report()
	_ = p.bar.Add(1)
}
