package typeset

import (
	"encoding/binary"
	"iter"
	"math"
	"strings"

	"github.com/go-text/typesetting/font/opentype"

	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/value"
)

// Settings give values to OpenType features or to the axes of a variable font; a later one wins.
// They are packed into a string, a tag and a float32 each, so that fonts can be compared.
type Settings string

const settingSize = 8

func (s Settings) with(tag string, number float64) Settings {
	return s + Settings(binary.BigEndian.AppendUint32([]byte(tag), math.Float32bits(float32(number))))
}

func (s Settings) all() iter.Seq2[opentype.Tag, float32] {
	return func(yield func(opentype.Tag, float32) bool) {
		for rest := s; rest != ""; rest = rest[settingSize:] {
			number := math.Float32frombits(binary.BigEndian.Uint32([]byte(rest[4:settingSize])))
			if !yield(opentype.MustNewTag(string(rest[:4])), number) {
				return
			}
		}
	}
}

// sets reports whether there is a value for a tag.
func (s Settings) sets(tag string) bool {
	for ; s != ""; s = s[settingSize:] {
		if string(s[:4]) == tag {
			return true
		}
	}
	return false
}

// ParseFeatures reads font-feature-settings.
func ParseFeatures(text string) (Settings, bool) {
	return parseSettings(text, func(text string) (float64, bool) {
		switch strings.ToLower(text) {
		case "", "on":
			return 1, true
		case "off":
			return 0, true
		}
		number, ok := value.Number(text)
		return min(number, math.MaxUint16), ok && number >= 0 && number == math.Trunc(number)
	})
}

// ParseVariations reads font-variation-settings.
func ParseVariations(text string) (Settings, bool) { return parseSettings(text, value.Number) }

func parseSettings(text string, parse func(string) (float64, bool)) (Settings, bool) {
	const most = 128 // OpenType registers about as many features.
	var s Settings
	for !strings.EqualFold(text, "normal") && text != "" {
		var item string
		item, text = css.Cut(text, ',')
		item = strings.TrimSpace(item)
		quoted := item[:min(len(item), len(`"liga"`))]
		tag := css.Unquote(quoted)
		number, ok := parse(strings.TrimSpace(item[len(quoted):]))
		if !ok || len(tag) != 4 || len(quoted) != len(`"liga"`) || len(s) == most*settingSize {
			return "", false
		}
		s = s.with(tag, number)
	}
	return s, true
}
