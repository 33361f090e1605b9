package main

import (
	"errors"
	"fmt"
	"image"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/atomicfile"
	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/input"
	"glview/scene"
	"glview/scene/svg"
)

type renderReport struct {
	Backend backend.Name   `json:"backend"`
	Driver  string         `json:"driver,omitempty"`
	Results []renderResult `json:"results"`
}

type renderResult struct {
	Scene    string   `json:"scene"`
	Output   string   `json:"output"`
	Width    int      `json:"width"`
	Height   int      `json:"height"`
	Warnings []string `json:"warnings"`
	Error    string   `json:"error,omitempty"`
}

func (a *app) renderCommand() *cobra.Command {
	var output string
	command := &cobra.Command{
		Use:   "render SCENE... -o OUT",
		Short: "Draw scenes to PNG files, with no display",
		Long: `Draw a scene to a PNG file; "-" is standard input or output.
Several scenes, or a folder of them, are drawn in parallel into the folder OUT.`,
		Example: `  glview render drawing.svg -o drawing.png --size 1024x
  glview render --course --backend gpu svg/ -o pictures/
  glview render example:plane --show level -o levels.png`,
		Args: arguments(1, math.MaxInt),
		RunE: func(command *cobra.Command, args []string) error {
			if output == "" {
				return usageError(command, errors.New("say where the picture goes, as in -o out.png"))
			}
			return a.render(args, output)
		},
	}
	command.Flags().StringVarP(&output, "output", "o", "", "the PNG `FILE`, or the folder for several")
	a.addSceneFlags(command, backend.CPU)
	return command
}

func (a *app) render(paths []string, output string) error {
	if output == "-" && a.json {
		return errors.New("the picture and --json cannot both go to standard output")
	}
	sources, err := input.Find(paths, a.stdin)
	if err != nil {
		return err
	}
	outputs, err := outputsFor(sources, output, isFolder(paths[0]))
	if err != nil {
		return err
	}
	b, err := backend.Open(a.backendOr(backend.CPU), a.backends)
	if err != nil {
		return err
	}
	defer b.Close()

	// Each goroutine reads and saves its own scene; they take turns at the back end, which uses all cores itself.
	report := renderReport{b.Name, b.Driver(), make([]renderResult, len(sources))}
	bar, slots := a.newProgress(len(sources), "rendering"), make(chan struct{}, runtime.GOMAXPROCS(0))
	var group sync.WaitGroup
	var reporting sync.Mutex
	var interrupted atomic.Bool
	for i, source := range sources {
		slots <- struct{}{}
		if interrupted.Load() {
			report.Results[i] = renderResult{Scene: source.Name, Output: outputs[i], Warnings: []string{}, Error: atomicfile.ErrInterrupted.Error()}
			<-slots
			continue
		}
		group.Go(func() {
			defer func() { <-slots }()
			result := &report.Results[i]
			warnings, err := a.renderOne(b, source, outputs[i], result)
			interrupted.CompareAndSwap(false, errors.Is(err, atomicfile.ErrInterrupted))
			reporting.Lock()
			defer reporting.Unlock()
			bar.step(func() {
				a.warn(warnings)
				if err != nil {
					result.Error = err.Error()
					a.trouble(err)
				}
			})
		})
	}
	group.Wait()
	return printJSON(a, report)
}

func (a *app) renderOne(b *backend.Backend, source input.Source, output string, result *renderResult) ([]svg.Warning, error) {
	*result = renderResult{Scene: source.Name, Output: output, Warnings: []string{}}
	doc, err := source.Load(a.reading)
	if err != nil {
		return nil, err
	}
	for _, warning := range doc.Warnings {
		result.Warnings = append(result.Warnings, warning.String())
	}
	size := backend.SizeFor(doc.Scene, a.size)
	result.Width, result.Height = size.X, size.Y
	picture, err := backend.Draw(b, doc.Scene, size, a.options)
	if err != nil {
		return doc.Warnings, err
	}
	return doc.Warnings, a.save(output, picture)
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// outputsFor names each scene's picture, and makes the folders for them.
func outputsFor(sources []input.Source, output string, fromFolder bool) ([]string, error) {
	several, namedPNG := len(sources) > 1 || fromFolder, strings.EqualFold(filepath.Ext(output), ".png")
	if !several && !isFolder(output) && !os.IsPathSeparator(output[len(output)-1]) {
		if input.IsSceneName(output) || imagefile.IsImageName(output) && !namedPNG {
			return nil, fmt.Errorf("%s: glview writes PNG only; give the file that extension", output)
		}
		return []string{output}, nil
	}
	if output == "-" || namedPNG && !isFolder(output) {
		return nil, fmt.Errorf("%d scenes cannot go to %s: name a folder", len(sources), output)
	}
	outputs, taken := make([]string, len(sources)), map[string]string{}
	for i, source := range sources {
		outputs[i] = filepath.Join(output, source.Relative+".png")
		if other, ok := taken[outputs[i]]; ok {
			return nil, fmt.Errorf("%s and %s would both go to %s: name the folder that holds them both", other, source.Name, outputs[i])
		}
		taken[outputs[i]] = source.Name
		if err := os.MkdirAll(filepath.Dir(outputs[i]), 0o777); err != nil {
			return nil, atomicfile.Named(filepath.Dir(outputs[i]), err)
		}
	}
	return outputs, nil
}

// save writes a picture to a file, or to standard output.
func (a *app) save(output string, picture *image.RGBA) error {
	if output == "-" {
		return atomicfile.Named("standard output", imagefile.Encode(a.stdout, picture))
	}
	return imagefile.Save(output, picture)
}

// load reads a scene and shows its warnings.
func (a *app) load(source input.Source) (*scene.Scene, error) {
	doc, err := source.Load(a.reading)
	if err != nil {
		return nil, err
	}
	a.warn(doc.Warnings)
	return doc.Scene, nil
}

// loadOne reads the one scene that a path names.
func (a *app) loadOne(path string) (*scene.Scene, error) {
	if isFolder(path) {
		return nil, fmt.Errorf("%s: it is a folder; name one scene", path)
	}
	sources, err := input.Find([]string{path}, a.stdin)
	if err != nil {
		return nil, err
	}
	return a.load(sources[0])
}
