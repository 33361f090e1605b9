package textbook

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

var (
	numberPattern    = regexp.MustCompile(`[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?`)
	transformPattern = regexp.MustCompile(`(\w+)\s*\(([^)]*)\)`)
)

func (p *parser) numbers(text string) []float32 {
	var numbers []float32
	for _, word := range numberPattern.FindAllString(text, -1) {
		number, err := strconv.ParseFloat(word, 32)
		p.fail(err)
		numbers = append(numbers, float32(number))
	}
	return numbers
}

// number returns 0 for an attribute that is absent.
func (p *parser) number(text string) float32 { return append(p.numbers(text), 0)[0] }

func (p *parser) exactly(count int, text string) []float32 {
	numbers := p.numbers(text)
	if len(numbers) != count {
		p.fail(fmt.Errorf("%q: want %d numbers", text, count))
		return make([]float32, count)
	}
	return numbers
}

func (p *parser) color(text string) color {
	if text == "none" {
		return color{}
	}
	digits := strings.TrimPrefix(text, "#")
	if len(digits) == 3 {
		digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	rgb, err := strconv.ParseUint(digits, 16, 24)
	if err != nil || len(digits) != 6 {
		p.fail(fmt.Errorf("the colour %q is not hexadecimal", text))
	}
	return fromBytes(uint8(rgb>>16), uint8(rgb>>8), uint8(rgb), 255)
}

func (p *parser) transforms(text string) []matrix {
	var list []matrix
	for _, match := range transformPattern.FindAllStringSubmatch(text, -1) {
		given := p.numbers(match[2])
		var v [6]float32
		copy(v[:], given)
		tangent := float32(math.Tan(radians(v[0])))
		switch match[1] {
		case "matrix":
			list = append(list, matrix{v[0], v[1], v[2], v[3], v[4], v[5]})
		case "translate":
			list = append(list, translation(v[0], v[1]))
		case "scale":
			if len(given) == 1 {
				v[1] = v[0]
			}
			list = append(list, scaling(v[0], v[1]))
		case "rotate":
			list = append(list, translation(v[1], v[2]).times(rotation(v[0])).times(translation(-v[1], -v[2])))
		case "skewX":
			list = append(list, matrix{1, 0, tangent, 1, 0, 0})
		case "skewY":
			list = append(list, matrix{1, tangent, 0, 1, 0, 0})
		default:
			p.fail(fmt.Errorf("unknown transform %q", match[1]))
		}
	}
	return list
}

// texture reads a PNG from a file beside the scene, or from a data URL.
func (p *parser) texture(reference string) *texture {
	var file []byte
	var err error
	if _, data, embedded := strings.Cut(reference, ";base64,"); embedded {
		file, err = base64.StdEncoding.DecodeString(strings.Join(strings.Fields(data), ""))
	} else {
		file, err = os.ReadFile(filepath.Join(p.folder, reference))
	}
	if err != nil {
		p.fail(err)
		return nil
	}
	picture, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		p.fail(fmt.Errorf("%.40s: %w", reference, err))
		return nil
	}
	return textureOf(picture)
}
