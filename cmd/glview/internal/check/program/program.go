// Package program runs someone's rasterizer on a scene, and gets the picture that it drew.
package program

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/imagefile"
	"glview/scene"
)

// A Program is a command with placeholders. It runs in the working folder, with no shell.
type Program struct {
	Command string
	Timeout time.Duration // for each picture; zero for none
	Writes  string        // the file that a command with no {out} may write

	words []string
}

// New checks a command, and that its program exists.
func New(command, writes string, timeout time.Duration) (*Program, error) {
	words, err := parse(command)
	if err != nil {
		return nil, err
	}
	if _, err := exec.LookPath(words[0]); err != nil {
		if _, here := exec.LookPath("./" + words[0]); here == nil {
			return nil, fmt.Errorf("%s is in no folder of the PATH; write ./%[1]s", words[0])
		}
		return nil, atomicfile.Named(words[0], errors.Unwrap(err))
	}
	return &Program{Command: command, Timeout: timeout, Writes: writes, words: words}, nil
}

// Takes reports whether the command has a placeholder, such as "samples".
func (p *Program) Takes(name string) bool { return strings.Contains(p.Command, "{"+name+"}") }

// A Failure is a call that gave no picture to judge.
type Failure struct {
	Reason   string
	Output   string // the last that the program wrote
	Crashed  bool
	TimedOut bool
}

func (f *Failure) Error() string { return f.Reason }

// Draw runs the program once. Of the options, it passes on those that have a placeholder.
func (p *Program) Draw(ctx context.Context, scenePath string, size image.Point, o scene.Options) (*image.RGBA, error) {
	// Each call gets an empty folder, so that no earlier picture can be taken for its own.
	folder, err := os.MkdirTemp("", "glview-out-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	var fixed *fixedFile
	if !p.Takes("out") {
		if fixed, err = watch(p.Writes); err != nil {
			return nil, err
		}
		defer fixed.restore()
	}

	var output capture
	err = run(ctx, p.arguments(scenePath, filepath.Join(folder, "picture"), size, o), p.Timeout, &output)
	if ctx.Err() != nil {
		return nil, atomicfile.ErrInterrupted
	}
	var picture *image.RGBA
	if err == nil {
		picture, err = p.collect(folder, fixed, output.stdout)
	}
	if err == nil {
		err = p.checkSize(picture.Rect.Size(), size)
	}
	if err == nil {
		return picture, nil
	}
	failure := &Failure{Reason: err.Error(), Output: output.lastLines(), TimedOut: errors.Is(err, errTimedOut)}
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		failure.Reason, failure.Crashed = "the program ended with "+exit.Error(), true
	}
	return nil, failure
}

// arguments fills in the placeholders. {out} ends in .png unless the command gives it an extension.
func (p *Program) arguments(scenePath, outStem string, size image.Point, o scene.Options) []string {
	if strings.HasPrefix(scenePath, "-") {
		scenePath = "./" + scenePath // It would pass for a flag.
	}
	replacer := strings.NewReplacer(
		"{scene}", scenePath, "{out}.", outStem+".", "{out}", outStem+".png",
		"{width}", strconv.Itoa(size.X), "{height}", strconv.Itoa(size.Y),
		"{samples}", strconv.Itoa(o.Samples), "{pixel}", o.Filter.String(), "{level}", o.Level.String(),
		"{pattern}", o.Pattern.String(), "{shading}", o.Shading.String(), "{anisotropy}", strconv.Itoa(o.Anisotropy))
	words := slices.Clone(p.words)
	for i, word := range words {
		words[i] = replacer.Replace(word)
	}
	return words
}

// collect finds the picture: at {out}, whatever extension it got there; in the fixed file; or on standard output.
func (p *Program) collect(folder string, fixed *fixedFile, stdout []byte) (*image.RGBA, error) {
	var written []string
	entries, _ := os.ReadDir(folder) // If the program removed the folder, there is no picture in it.
	for _, entry := range entries {
		if entry.Type().IsRegular() {
			written = append(written, filepath.Join(folder, entry.Name()))
		}
	}
	if i := slices.IndexFunc(written, imagefile.IsPictureName); i >= 0 {
		written = written[i:]
	}
	if fixed != nil && fixed.wasWritten() {
		written = append(written, fixed.path)
	}
	if len(written) > 0 {
		picture, err := imagefile.LoadExact(written[0])
		if err != nil {
			return nil, fmt.Errorf("what the program wrote: %w", errors.Unwrap(err)) // The temporary name would tell nothing.
		}
		return picture, nil
	}

	picture, err := imagefile.DecodeExact(bytes.NewReader(stdout))
	switch {
	case err == nil:
		return picture, nil
	case !errors.Is(err, imagefile.ErrNotAPicture):
		return nil, atomicfile.Named("the program's standard output", err)
	case regexp.MustCompile(`(?m)^P[2356]\s+\d+\s|\x89PNG`).Match(stdout):
		return nil, errors.New("the program printed something before its picture; send that to standard error")
	case fixed == nil:
		return nil, errors.New("the program wrote no picture to {out}")
	}
	return nil, fmt.Errorf("the program wrote no picture to %s or to standard output; give it {out}, or name its file with --writes", fixed.path)
}

// checkSize holds the program to the sides that it was told.
func (p *Program) checkSize(got, asked image.Point) error {
	if p.Takes("width") && got.X != asked.X || p.Takes("height") && got.Y != asked.Y {
		return fmt.Errorf("the program's picture is %d×%d, and %d×%d was asked for", got.X, got.Y, asked.X, asked.Y)
	}
	return nil
}
