package svg_test

import (
	"bytes"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"glview/scene/svg"
	"glview/scene/svg/internal/support"
)

// The columns of the manual's lists.
const (
	drawn = iota
	warns
	idle
)

// listed returns the names in each column of the table under a heading of docs/svg.md. Values stand after a colon.
func listed(t *testing.T, heading string) (columns [3][]string) {
	t.Helper()
	page, err := os.ReadFile("../../docs/svg.md")
	if err != nil {
		t.Fatal(err)
	}
	_, section, _ := strings.Cut(string(page), "\n## "+heading+"\n")
	section, _, _ = strings.Cut(section, "\n## ")
	code := regexp.MustCompile("`([^`:]+)[^`]*`")
	for line := range strings.Lines(section) {
		cells := strings.Split(line, "|")
		for i := 0; i < len(columns) && line[0] == '|'; i++ {
			for _, match := range code.FindAllStringSubmatch(cells[2+i], -1) {
				columns[i] = append(columns[i], match[1])
			}
		}
	}
	return columns
}

func expectSameNames(t *testing.T, page []string, table ...string) {
	t.Helper()
	code := strings.Fields(strings.Join(table, " "))
	for _, name := range slices.Concat(page, code) {
		if onPage, inCode := slices.Contains(page, name), slices.Contains(code, name); onPage != inCode {
			t.Errorf("%s: on the page %v, in the table %v", name, onPage, inCode)
		}
	}
}

func tryProbe(t *testing.T, sheet, elements string) (picture []byte, warnings []svg.Warning) {
	t.Helper()
	doc := read(t, probePicture(t, sheet, elements), svg.Options{NoFiles: true})
	return render(t, doc.Scene, doc.Scene.Size()).Pix, doc.Warnings
}

// expectOutcome holds what a probe does to what its column promises.
func expectOutcome(t *testing.T, column int, name string, before, after []byte, warnings []svg.Warning) {
	t.Helper()
	if (len(warnings) > 0) != (column == warns) {
		t.Errorf("%s gives the warnings %v", name, warnings)
	}
	if changes := !bytes.Equal(before, after); column != warns && changes != (column == drawn) {
		t.Errorf("%s changes the picture: %v", name, changes)
	}
}

func TestPropertiesAreAsListed(t *testing.T) {
	page, font := listed(t, "Properties"), probeFont(t)
	var gaps []string
	for _, gap := range support.Gaps {
		gaps = append(gaps, gap.Names)
	}
	expectSameNames(t, page[drawn], support.DrawnProperties)
	expectSameNames(t, page[warns], gaps...)
	expectSameNames(t, page[idle], support.IdleProperties)

	others := map[string][2]string{ // These are no declarations.
		"@container": {"@container (width > 0) { #path { fill: red } }"},
		"@scope":     {"@scope (#g) { :scope > path { fill: red } }"},
		"onload":     {"", `<g onload="paint()"/>`},
	}
	settings := map[string][]byte{}
	for column, table := range [3]string{drawnProbes, warningProbes, idleProbes} {
		probes := probesOf(table)
		for _, name := range page[column] {
			p, found := probes[name]
			sheet, elements := p.setting+p.selector+"{"+p.name+":"+p.value+"}", ""
			if strings.Contains(p.setting, "font") {
				elements = font
			}
			if settings[p.setting] == nil {
				picture, warnings := tryProbe(t, p.setting, elements)
				expectOutcome(t, idle, "the setting for "+name, nil, nil, warnings)
				settings[p.setting] = picture
			}
			before := settings[p.setting]
			if other, isOther := others[name]; isOther {
				sheet, elements = other[0], other[1]
			} else if !found {
				t.Fatalf("%s has no probe", name)
			}
			after, warnings := tryProbe(t, sheet, elements)
			expectOutcome(t, column, name, before, after, warnings)

			if slices.Contains(strings.Fields(support.WebKitAliases), name) {
				after, warnings = tryProbe(t, p.setting+p.selector+"{-webkit-"+name+":"+p.value+"}", elements)
				expectOutcome(t, column, "-webkit-"+name, before, after, warnings)
			}
		}
	}
}

func TestElementsAreAsListed(t *testing.T) {
	page, probes := listed(t, "Elements"), elementProbes(t)
	expectSameNames(t, page[drawn], support.DrawnElements, support.Definitions, support.FilterElements)
	expectSameNames(t, page[warns], support.Animations, support.UnusableDefinitions, support.UndrawnElements)
	expectSameNames(t, page[idle], support.IdleElements)
	expectSameNames(t, slices.Concat(page[:]...), slices.Collect(maps.Keys(probes))...)

	plain, _ := tryProbe(t, "", "")
	for column, names := range page {
		for _, name := range names {
			before := plain
			if column == drawn {
				standIn := "desc"
				if name == "defs" { // Its effect is to hide.
					standIn = "g"
				}
				before, _ = tryProbe(t, "", regexp.MustCompile(`(</?)`+name+`\b`).ReplaceAllString(probes[name], "${1}"+standIn))
			}
			after, warnings := tryProbe(t, "", probes[name])
			expectOutcome(t, column, "<"+name+">", before, after, warnings)
		}
	}
}
