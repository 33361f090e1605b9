package typeset

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/go-text/typesetting/font"

	"glview/scene/svg/internal/fontfile"
)

// Declared holds the fonts of a document's @font-face rules.
type Declared struct{ families map[string][]*Rule }

// A Rule declares one face. Nothing of it is loaded until a character needs it.
type Rule struct {
	Descriptors
	Characters []Range     // the code points that it serves; nil for all
	Origins    []Origin    // the first that can be loaded is used
	Used       func(error) // is called once, with the reason if none can

	tried  bool
	source *source
}

// Descriptors say which styles a face is for, and how it is set.
type Descriptors struct {
	Weights, Stretches   Range // zero if they are the font's own
	Italic               bool
	Features, Variations Settings
	Scale                float64 // 0 is 1
}

// A Range includes both its ends.
type Range struct{ Min, Max float64 }

func (r Range) clamp(x float64) float64 {
	if r == (Range{}) {
		return x
	}
	return min(max(x, r.Min), r.Max)
}

// An Origin is where a face may come from: an installed face of that name, or else the tables that Load returns.
type Origin struct {
	Local string
	Load  func() (fontfile.Tables, error)
}

// Add declares a face of a family.
func (d *Declared) Add(family string, rule *Rule) {
	if d.families == nil {
		d.families = map[string][]*Rule{}
	}
	family = strings.ToLower(family)
	d.families[family] = append(d.families[family], rule)
}

// match returns the rules of a family that suit a choice best, the last declared first.
// CSS compares their width, then their slant, then their weight.
func (d *Declared) match(family string, c *choice) []*Rule {
	if d == nil {
		return nil
	}
	var best []*Rule
	var least [3]float64
	for _, rule := range slices.Backward(d.families[family]) {
		c.steps++
		distance := [3]float64{
			0: distanceTo(cmp.Or(rule.Stretches, Range{1, 1}).clamp(c.stretch), c.stretch, c.stretch > 1),
			2: weightDistance(cmp.Or(rule.Weights, Range{400, 400}).clamp(c.weight), c.weight),
		}
		if rule.Italic != c.italic {
			distance[1] = 1
		}
		switch order := slices.Compare(distance[:], least[:]); {
		case best == nil || order < 0:
			best, least = []*Rule{rule}, distance
		case order == 0:
			best = append(best, rule)
		}
	}
	return best
}

// distanceTo ranks everything on the preferred side of what is wanted before anything on the other.
func distanceTo(got, want float64, preferMore bool) float64 {
	const wrongSide = 1e4
	distance := max(got-want, want-got)
	if distance > 0 && got > want != preferMore {
		return distance + wrongSide
	}
	return distance
}

func weightDistance(got, want float64) float64 {
	if want >= 400 && want <= got && got <= 500 {
		return got - want
	}
	const afterThose = 100
	if got == want {
		return 0
	}
	return afterThose + distanceTo(got, want, want > 500)
}

func (t *Typesetter) declaredSource(rules []*Rule, r rune) *source {
	code := float64(r)
	if r == firstFont {
		code = ' '
	}
	for _, rule := range rules {
		t.steps += 1 + len(rule.Characters)
		if t.exhausted() {
			break
		}
		serves := func(among Range) bool { return among.Min <= code && code <= among.Max }
		if rule.Characters != nil && !slices.ContainsFunc(rule.Characters, serves) {
			continue
		}
		if !rule.tried {
			rule.tried = true
			rule.Used(t.load(rule))
		}
		if s := rule.source; s != nil && (r == firstFont || s.has(r)) {
			return s
		}
	}
	return nil
}

// load tries a rule's origins in turn. Of their faults, that of a file says more than a name that is not installed.
func (t *Typesetter) load(rule *Rule) error {
	var ofFile, ofName error
	for _, origin := range rule.Origins {
		if origin.Load == nil {
			regular := font.Aspect{Style: font.StyleNormal, Weight: font.WeightNormal, Stretch: font.StretchNormal}
			if local := t.styledSource(origin.Local, regular); local != nil {
				d := rule.Descriptors
				if local.axes[anyAxis] { // The name picks one instance of it.
					d.Weights, d.Stretches = cmp.Or(local.Weights, d.Weights), cmp.Or(local.Stretches, d.Stretches)
				}
				rule.source = t.newSource(local.file, d)
				return nil
			}
			ofName = cmp.Or(ofName, fmt.Errorf("%.80q is not installed", origin.Local))
			continue
		}
		f, err := loadFile(origin)
		if err == nil {
			rule.source = t.newSource(f, rule.Descriptors)
			return nil
		}
		ofFile = cmp.Or(ofFile, err)
	}
	return cmp.Or(ofFile, ofName, errors.New("it has no source in TrueType, OpenType, WOFF or WOFF2"))
}

func loadFile(origin Origin) (*file, error) {
	tables, err := origin.Load()
	if err != nil {
		return nil, err
	}
	return parseFile(tables)
}
