//go:build cgo

package gpu

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"glview/internal/opengl"
	"glview/internal/testenv"
	"glview/shaders"
)

// TestNoVariantSpills compiles variants with AMD's compiler. scripts/drivers/run.sh sets that up.
func TestNoVariantSpills(t *testing.T) {
	tool := os.Getenv("GLVIEW_STATISTICS")
	if tool == "" {
		t.Skip("`make drivers LEGS=amd` runs this")
	}
	all := allVariants()
	t.Logf("compiling all %d variants", len(all))
	for _, v := range all {
		t.Run(v.stage+" "+v.define, func(t *testing.T) {
			t.Parallel()
			count := compileForStatistics(t, tool, v)
			vector, scalar, scratch := count("Spilled VGPRs"), count("Spilled SGPRs"), count("Scratch size")
			t.Logf("%s %s: %d vector and %d scalar registers; %d and %d spilled; %d bytes of scratch memory",
				v.stage, v.define, count("VGPRs"), count("SGPRs"), vector, scalar, scratch)
			// An array that is too large for registers goes to scratch memory without being counted as spilled.
			if vector+scalar+scratch > 0 {
				t.Errorf("%s %s: it spills", v.stage, v.define)
			}
		})
	}
}

// compileForStatistics returns a function that looks up the compiler's statistics by name.
func compileForStatistics(t *testing.T, tool string, v variant) func(name string) int {
	var defines []string
	if v.define != "" {
		defines = append(defines, v.define)
	}
	source, err := opengl.Expand(shaders.BuiltIn(), v.stage, defines...)
	if err != nil {
		t.Fatal(err)
	}
	text, descriptorTypes := forVulkan(source.Text)
	glsl := testenv.Save(t, filepath.Join(t.TempDir(), v.stage), text)
	spirv := glsl + ".spv"
	outputOf(t, "glslangValidator", "-V", "-o", spirv, glsl)
	statistics := outputOf(t, tool, append([]string{spirv}, descriptorTypes...)...)
	return func(name string) int {
		match := regexp.MustCompile(`(?m)^` + name + `\t(\d+)$`).FindStringSubmatch(statistics)
		if match == nil {
			t.Fatalf("the compiler does not tell %q:\n%s", name, statistics)
		}
		value, _ := strconv.Atoi(match[1]) // They are digits.
		return value
	}
}

func outputOf(t *testing.T, program string, args ...string) string {
	output, err := exec.Command(program, args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, output)
	}
	return string(output)
}

// forVulkan numbers a shader's bindings in one series, where OpenGL has a series for each kind of resource.
// It also returns each binding's VkDescriptorType.
func forVulkan(glsl string) (renumbered string, descriptorTypes []string) {
	declaration := regexp.MustCompile(`binding = \d+([^;{]*)`)
	renumbered = declaration.ReplaceAllStringFunc(glsl, func(text string) string {
		rest := declaration.FindStringSubmatch(text)[1]
		binding := len(descriptorTypes)
		descriptorTypes = append(descriptorTypes, strconv.Itoa(descriptorType(rest)))
		return "binding = " + strconv.Itoa(binding) + rest
	})
	return renumbered, descriptorTypes
}

func descriptorType(declaration string) int {
	const combinedImageSampler, storageImage, uniformTexelBuffer, storageTexelBuffer, uniformBuffer, storageBuffer = 1, 3, 4, 5, 6, 7
	switch {
	case strings.Contains(declaration, " buffer "):
		return storageBuffer
	case strings.Contains(declaration, "samplerBuffer "):
		return uniformTexelBuffer
	case strings.Contains(declaration, "imageBuffer "):
		return storageTexelBuffer
	case strings.Contains(declaration, "sampler"):
		return combinedImageSampler
	case strings.Contains(declaration, "image"):
		return storageImage
	}
	return uniformBuffer
}
