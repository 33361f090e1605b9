//go:build cgo

package gpu

import (
	"image"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/testenv/scenetest"
	"glview/scene"
	"glview/shaders"
)

func asACard(r *Renderer) { r.engine.(*compute).budget.cutsLoops = false }

func TestNoSubmissionNearsTheWatchdog(t *testing.T) {
	r, size := open(t, Config{}), image.Pt(1024, 1024)
	asACard(r)
	c := r.engine.(*compute)
	const images, texelsInTap, binSamples = 789, 8, 256 * 256
	var fetches, most, all int
	defer opengl.Observe(func(e opengl.Event) bool {
		if e.Call == opengl.FlushCall {
			fetches = 0
		}
		if e.Call != opengl.DispatchCall || e.Shader != "raster.comp" {
			return false
		}
		jobs := make([]job, e.Groups[0]/tilesInBin)
		opengl.Download(&c.jobs, wordsOf(jobs))
		for _, j := range jobs {
			fetches += int(j.count) * binSamples * texelsInTap
			all += int(j.count)
		}
		most = max(most, fetches)
		return true // To draw them would take llvmpipe minutes.
	})()
	mustRender(t, r, repeated(veil(t, rectangle(0, 0, 1024, 1024)), images, size), size, scene.Options{Samples: 16, NoWorkLimit: true})
	if most > 3e8 || all != images*256 {
		t.Errorf("a submission has %d fetches, and %d items were sent to bins", most, all)
	}
}

func TestWorkThatIsCutUpGivesTheSamePicture(t *testing.T) {
	r, size := open(t, Config{}), image.Pt(100, 70)
	r.engine.(*compute).budget.work = 4
	seen := tallyOf(func() {
		expectSame(t, r, repeated(veil(t, rectangle(1, 2, 95, 66)), 3, size), size, scene.Options{Samples: 16})
	})
	const bins, levels = 4, 5
	if jobs, strips := len(seen.dispatchesOf("raster.comp")), len(seen.dispatchesOf("pyramid.comp")); jobs != 3*bins || strips <= levels {
		t.Errorf("%d dispatches drew, and %d made mip levels", jobs, strips)
	}
}

func TestOnlyMesasSoftwareDriversCutPassesForLoops(t *testing.T) {
	for driver, cuts := range map[string]bool{
		"llvmpipe (LLVM 15.0.6, 256 bits)": true, "zink (llvmpipe (LLVM 15.0.6, 256 bits))": true, "softpipe": true,
		"AMD Radeon RX 6800 (navi21, LLVM 15.0.6, DRM 3.49)": false, "NVIDIA GeForce GTX 1060/PCIe/SSE2": false,
	} {
		b := budgetFor(opengl.Info{Renderer: driver, StorageBlockBytes: 16 << 20, BufferTexels: 1 << 27})
		if items := b.itemsPerJob(new(drawlist.List), hasPaths); items < 65535 != cuts {
			t.Errorf("%s takes %d items in a pass", driver, items)
		}
	}
}

func TestDispatchesKeepToTheMinimums(t *testing.T) {
	r, size := open(t, Config{}), image.Pt(64, 4088)
	needle := &scene.Shape{
		Path:  scene.Polygon(scene.Point{X: 1}, scene.Point{X: 3}, scene.Point{X: 2, Y: 4088}, scene.Point{X: 1.5, Y: 4088}),
		Paint: scene.Color{A: 255},
	}
	most := 0
	stop := opengl.Observe(func(e opengl.Event) bool {
		most = max(most, e.Groups[0], e.Groups[1], e.Groups[2])
		return e.Call == opengl.DispatchCall && e.Shader != "proof.comp" // Only their sizes matter.
	})
	err := render(r, repeated(needle, 8300, size), size, scene.Options{Samples: 16})
	stop()
	if err != nil || most < 65000 || most > 65535 {
		t.Errorf("got %v, with up to %d groups", err, most)
	}
	err = r.context.Do(func() error { return r.engine.(*compute).programs.Dispatch(1, 65536, 1) })
	if err == nil || !strings.Contains(err.Error(), "1×65536×1 work groups") {
		t.Errorf("too many groups gave %v", err)
	}
}

const everyOperation = `<filter id="f"><feTurbulence/><feDisplacementMap in="SourceGraphic"/><feGaussianBlur stdDeviation="7"/>
	<feMorphology radius="1"/><feConvolveMatrix order="1" kernelMatrix="1"/><feTile/><feColorMatrix/><feBlend mode="hue"/><feComposite/>
	<feComposite operator="arithmetic" k4="1"/><feDiffuseLighting><fePointLight/></feDiffuseLighting></filter>
	<rect width="9" height="9" filter="url(#f)"/><filter id="g"><feFlood/></filter><rect width="1" height="1" filter="url(#g)"/>`

// Which blocks count as active is the compiler's choice, so every one that is declared must have a buffer.
func TestEveryBlockHasABuffer(t *testing.T) {
	r, checked := open(t, Config{}), map[string]bool{}
	block := regexp.MustCompile(`binding = (\d+)\)[a-z ]* (buffer|uniform) (\w+) \{`)
	targets := map[string]uint32{"buffer": gl.SHADER_STORAGE_BUFFER_BINDING, "uniform": gl.UNIFORM_BUFFER_BINDING}
	defer opengl.Observe(func(e opengl.Event) bool {
		if e.Call != opengl.DispatchCall || e.Shader == "proof.comp" {
			return false
		}
		source, _ := opengl.Expand(shaders.BuiltIn(), e.Shader)
		for _, match := range block.FindAllStringSubmatch(source.Text, -1) {
			binding, _ := strconv.Atoi(match[1])
			var buffer int32
			gl.GetIntegeri_v(targets[match[2]], uint32(binding), &buffer)
			if buffer == 0 || match[3] == "Records" && uint32(buffer) != r.engine.(*compute).records.ID() {
				t.Errorf("%s: %s has buffer %d, which is none or an earlier stage's", e.Shader, match[3], buffer)
			}
			checked[e.Shader] = true
		}
		return false
	})()
	s := star(5)
	s.Children = append(s.Children, veil(t, rectangle(0, 0, 9, 9)))
	s.Children = append(s.Children, scenetest.Read(t, 24, 24, everyOperation).Children...)
	mustRender(t, r, s, image.Pt(24, 24), scene.Options{Samples: 9})
	if len(checked) != len(stageNames()) {
		t.Errorf("checked only %v", checked)
	}
}

func TestAnOrdinaryFrameWaitsOnlyAtItsEnd(t *testing.T) {
	r := open(t, Config{})
	r.engine.(*compute).budget.slabBins = 8 // Several regions.
	seen := tallyOf(func() { expectSame(t, r, star(301), image.Pt(200, 200), scene.Options{Samples: 16}) })
	if len(seen.dispatchesOf("raster.comp")) < 2 || seen.calls[opengl.ReadBackCall] != 1 || seen.calls[opengl.FlushCall] != 0 {
		t.Errorf("got %v, want only the proof read back", seen.calls)
	}
	for _, e := range seen.events {
		if e.Bits == gl.ALL_BARRIER_BITS {
			t.Fatal("a barrier has all bits")
		}
	}
}

// An estimate below the truth would drop items.
func TestTheEstimateBoundsWhatTheShadersCount(t *testing.T) {
	r, random := open(t, Config{}), rand.New(rand.NewPCG(1, 2))
	c := r.engine.(*compute)
	counted := 0
	defer opengl.Observe(func(e opengl.Event) bool {
		if e.Call != opengl.DispatchCall || e.Shader != "bin_list.comp" {
			return e.Shader == "raster.comp" || e.Shader == "bin_fine.comp" || e.Shader == "bin_tiles.comp"
		}
		truth := make([]int32, c.region.binCount())
		opengl.Download(&c.binCounts, truth)
		for slot, count := range truth {
			counted += int(count)
			if c.load.counts[slot] < count {
				t.Errorf("bin %d has %d items, not at most %d", slot, count, c.load.counts[slot])
			}
		}
		return true
	})()
	// Corners lie on the bins' borders, and on the samples beside those.
	near := func() float64 { return float64(64*(random.IntN(7)-1)) + float64(random.IntN(7)-3)/8 }
	for i := range 300 {
		corners := make([]scene.Point, 3+i%3)
		for j := range corners {
			corners[j] = scene.Point{X: near(), Y: near()}
		}
		size := image.Pt(250+i%8, 193)
		shape := &scene.Shape{Path: scene.Polygon(corners...), Paint: scene.Color{A: 255}}
		mustRender(t, r, repeated(shape, 1, size), size, scene.Options{Samples: 16})
	}
	mustRender(t, r, scenetest.Example(t, "lines.course"), image.Pt(300, 300), scene.Options{Samples: 16})
	if counted < 1000 {
		t.Errorf("only %d items were counted", counted)
	}
}
