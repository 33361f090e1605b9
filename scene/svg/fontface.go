package svg

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"glview/internal/limit"
	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/fontfile"
	"glview/scene/svg/internal/typeset"
	"glview/scene/svg/internal/value"
)

// A fontFace is an @font-face rule while it is read.
type fontFace struct {
	*styler
	typeset.Rule
	el             *element
	folder, family string
	ignored        *css.Declaration // a descriptor that is invalid or not supported
}

// declareFontFace reads an @font-face rule of a sheet in a folder. Its files are read, and its faults told,
// only if a character needs it.
func (st *styler) declareFontFace(el *element, descriptors []css.Declaration, folder string) {
	f := &fontFace{styler: st, el: el, folder: folder}
	for _, d := range descriptors {
		if !f.set(d.Name, d.Value) {
			f.ignored = &d
		}
	}
	f.declare()
}

// declareSVGFont takes note of a font in SVG's own format, to warn of if it is used.
func (st *styler) declareSVGFont(el *element) {
	f := &fontFace{styler: st, el: el, family: css.Unquote(el.Attr("font-family"))}
	f.Origins = []typeset.Origin{
		{Local: f.family},
		{Load: func() (fontfile.Tables, error) { return nil, errors.New("SVG fonts are not supported") }},
	}
	f.declare()
}

func (f *fontFace) declare() {
	if f.family == "" || f.Origins == nil {
		return
	}
	f.Used = func(err error) {
		if err != nil {
			f.warn(f.el, "font-face", "the font %.80q is not used: %v", f.family, err)
		} else if f.ignored != nil {
			f.warn(f.el, "font descriptor", "%.40s %.40q is ignored in @font-face", f.ignored.Name, f.ignored.Value)
		}
	}
	if f.fontFaces == nil {
		f.fontFaces = &typeset.Declared{}
	}
	f.fontFaces.Add(f.family, &f.Rule)
}

func (f *fontFace) set(name, text string) (ok bool) {
	switch name {
	case "font-family":
		f.family = css.Unquote(text)
	case "src":
		f.Origins = f.parseOrigins(text)
	case "font-style":
		word, _, _ := strings.Cut(singleSpaced(text), " ")
		f.Italic = isOneOf(word, "italic oblique")
	case "font-weight":
		f.Weights, ok = parseRange(text, func(text string) (float64, bool) { return parseWeight(text, 400) })
		return ok
	case "font-stretch", "font-width":
		f.Stretches, ok = parseRange(text, parseStretch)
		return ok
	case "unicode-range":
		f.Characters = parseUnicodeRanges(text)
		return f.Characters != nil
	case "font-feature-settings":
		f.Features, ok = typeset.ParseFeatures(text)
		return ok
	case "font-variation-settings":
		f.Variations, ok = typeset.ParseVariations(text)
		return ok
	case "size-adjust":
		share, isLength := value.Units{}.Length(text)
		f.Scale = max(share.Percent/100, 0)
		return isLength && f.Scale > 0
	case "ascent-override", "descent-override", "font-named-instance", "font-language-override":
		return isOneOf(text, "normal auto")
	}
	return true
}

// parseOrigins leaves out the formats that are not read, as a browser does.
func (f *fontFace) parseOrigins(text string) []typeset.Origin {
	const most = 16
	origins := []typeset.Origin{}
	for text != "" && len(origins) < most {
		var item string
		item, text = css.Cut(text, ',')
		item = strings.TrimSpace(item)
		if name, _, ok := css.Call(item, "local"); ok {
			origins = append(origins, typeset.Origin{Local: css.Unquote(name)})
		} else if reference, rest, ok := css.Call(item, "url"); ok {
			if format, _, _ := css.Call(rest, "format"); !isOneOf(css.Unquote(format), "embedded-opentype svg") {
				origins = append(origins, typeset.Origin{Load: func() (fontfile.Tables, error) { return f.load(css.Unquote(reference)) }})
			}
		}
	}
	return origins
}

func (f *fontFace) load(reference string) (fontfile.Tables, error) {
	if f.err != nil {
		return nil, f.err
	}
	at, err := f.locate(reference, f.folder)
	var file []byte
	if err == nil {
		file, err = f.fetch(f.el, at)
	}
	var tables fontfile.Tables
	if err == nil {
		tables, err = fontfile.Unpack(file)
		f.spent.referencedBytes += unpackingCost(file, tables, err)
	}
	if !f.withinLimits(f.line(f.el)) {
		return nil, f.err
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", labelOf("file", reference), err)
	}
	return tables, nil
}

// unpackingCost charges a compressed font that failed as a large one, since it may have expanded far until then.
func unpackingCost(file []byte, tables fontfile.Tables, err error) int {
	if err != nil && bytes.HasPrefix(file, []byte("wOF")) {
		return limit.FontBytes / 8
	}
	return tables.Size()
}

// parseRange reads one value or two. "auto" gives the zero range.
func parseRange(text string, parse func(string) (float64, bool)) (typeset.Range, bool) {
	words := strings.Fields(text)
	if len(words) == 0 || len(words) > 2 {
		return typeset.Range{}, false
	}
	first, firstOK := parse(words[0])
	last, lastOK := parse(words[len(words)-1])
	if !firstOK || !lastOK {
		return typeset.Range{}, strings.EqualFold(text, "auto")
	}
	return typeset.Range{Min: min(first, last), Max: max(first, last)}, true
}

// parseUnicodeRanges reads a list such as "U+26, U+30-39, U+4??". It returns nil if that is invalid.
func parseUnicodeRanges(text string) []typeset.Range {
	var ranges []typeset.Range
	for item := range strings.SplitSeq(strings.ToUpper(text), ",") {
		digits, ok := strings.CutPrefix(strings.TrimSpace(item), "U+")
		low, high, isRange := strings.Cut(digits, "-")
		if !isRange {
			low, high = strings.ReplaceAll(digits, "?", "0"), strings.ReplaceAll(digits, "?", "F")
		}
		first, firstErr := strconv.ParseUint(low, 16, 24)
		last, lastErr := strconv.ParseUint(high, 16, 24)
		if !ok || firstErr != nil || lastErr != nil || first > last {
			return nil
		}
		ranges = append(ranges, typeset.Range{Min: float64(first), Max: float64(last)})
	}
	return ranges
}
