package fontfile

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/go-text/typesetting/font"
)

// operator takes three bytes for each operand, so that a DICT's size does not depend on the offsets in it.
func operator(code int, operands ...int) (data []byte) {
	for _, n := range operands {
		data = appendWords(append(data, 28), n)
	}
	if code >= 256 {
		data = append(data, 12)
	}
	return append(data, byte(code))
}

// call calls the nth subroutine. Their numbers start at -107.
func call(code, n int) []byte { return operator(code, n-107) }

// A cffSketch has one local subroutine for each of its subfonts.
type cffSketch struct {
	version2               bool
	glyphs, global, locals [][]byte
	selection              []byte
}

func (s cffSketch) index(entries ...[]byte) []byte {
	data := appendWords(nil, len(entries))
	if s.version2 {
		data = appendLongs(nil, len(entries))
	}
	if len(entries) == 0 {
		return data
	}
	data = appendWords(append(data, 2), 1)
	for i := range entries {
		data = appendWords(data, 1+len(slices.Concat(entries[:i+1]...)))
	}
	return append(data, slices.Concat(entries...)...)
}

func (s cffSketch) tables() Tables {
	const room = 400 // for what comes before the parts that are found by offsets
	table := make([]byte, room)
	place := func(part []byte) int {
		table = append(table, part...)
		return len(table) - len(part)
	}
	var subfonts [][]byte
	for _, local := range s.locals {
		private := operator(keySubrs, 4)
		subfonts = append(subfonts, operator(keyPrivate, len(private), place(append(private, s.index(local)...))))
	}
	top := slices.Concat(
		operator(keyCharStrings, place(s.index(s.glyphs...))),
		operator(keyFDArray, place(s.index(subfonts...))), operator(keyFDSelect, place(s.selection)),
	)
	if !s.version2 {
		top = append(operator(keyROS, 0, 0, 0), top...)
		copy(table, slices.Concat([]byte{1, 0, 4, 2}, s.index([]byte("A")), s.index(top), s.index(), s.index(s.global...)))
		return Tables{"CFF ": table}
	}
	// One axis has two regions, which peak at its upper end and at its lower one.
	store := appendWords(nil, 38, 1, 0, 12, 1, 0, 28, 1, 2, 0, 1<<14, 1<<14, -1<<14, -1<<14, 0, 0, 0, 2, 0, 1)
	top = append(top, operator(keyVarStore, place(store))...)
	copy(table, slices.Concat(appendWords([]byte{2, 0, 5}, len(top)), top, s.index(s.global...)))
	return Tables{"CFF2": table}
}

func (t Tables) cff() (*CFF, error) { return ReadCFF(func(tag string) []byte { return t[tag] }) }

func corners(t *testing.T, s cffSketch, glyph int, coords ...font.VarCoord) (text string) {
	t.Helper()
	f, err := s.tables().cff()
	if err != nil {
		t.Fatal(err)
	}
	segments, err := f.Outline(glyph, coords)
	if err != nil {
		t.Fatal(err)
	}
	for _, segment := range segments {
		text += fmt.Sprint(segment.Args[0])
	}
	return text
}

func variableSketch() cffSketch {
	// The mask's byte would read as a call, if it were not passed over.
	hints := append(operator(opHintMask, 0, 5), opCallSubr)
	return cffSketch{
		version2: true,
		glyphs:   [][]byte{slices.Concat(hints, operator(opRMoveTo, 1, 2), call(opCallGSubr, 0), operator(opVLineTo, 7))},
		global:   [][]byte{slices.Concat(call(opCallSubr, 0), operator(opRLineTo))},
		locals:   [][]byte{operator(opBlend, 10, 20, 4, -6, 100, 0, 2)},
	}
}

func TestAVariableGlyphGoesOnAfterItsSubroutines(t *testing.T) {
	for coord, want := range map[font.VarCoord]string{
		0: "{1 2}{11 22}{11 29}", 1 << 13: "{1 2}{13 72}{13 79}", -1 << 14: "{1 2}{5 22}{5 29}",
	} {
		if got := corners(t, variableSketch(), 0, coord); got != want {
			t.Errorf("at %d: got %s, want %s", coord, got, want)
		}
	}
}

func TestEachGlyphCallsItsOwnSubfont(t *testing.T) {
	glyph := call(opCallSubr, 0)
	for format, selection := range map[int][]byte{
		0: {0, 1, 1, 0},
		3: {3, 0, 2, 0, 0, 1, 0, 2, 0, 0, 3},
		4: appendWords([]byte{4}, 0, 2, 0, 0, 1, 0, 2, 0, 0, 3),
	} {
		s := cffSketch{
			version2: format == 4, selection: selection,
			glyphs: [][]byte{glyph, glyph, glyph}, locals: [][]byte{operator(opHMoveTo, 5), operator(opVMoveTo, 6)},
		}
		if got := corners(t, s, 0) + corners(t, s, 1) + corners(t, s, 2); got != "{0 6}{0 6}{5 0}" {
			t.Errorf("format %d: got %s", format, got)
		}
	}
}

func TestLimitsOnSubroutines(t *testing.T) {
	// Each subroutine calls the one before it eight times.
	s := cffSketch{global: [][]byte{operator(opReturn)}, locals: [][]byte{nil}}
	for n := range 9 {
		s.global = append(s.global, append(slices.Repeat(call(opCallGSubr, n), 8), opReturn))
	}
	for _, c := range []struct {
		depth, glyphs int
		want          string
	}{{5, 1, "<nil>"}, {9, 1, "steps in a glyph"}, {5, 99, "for each byte"}} {
		s.glyphs = slices.Repeat([][]byte{call(opCallGSubr, c.depth)}, c.glyphs)
		if _, err := Unpack(s.tables().Pack()); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%+v: got %v", c, err)
		}
	}
}

func TestABorrowedAccentIsNotLeftOutInSilence(t *testing.T) {
	f, err := cffSketch{glyphs: [][]byte{operator(opEndChar, 0, 0, 'A', 194)}, locals: [][]byte{nil}}.tables().cff()
	if err != nil {
		t.Fatal(err)
	}
	if _, err := f.Outline(0, nil); !errors.Is(err, errAccent) {
		t.Errorf("got %v", err)
	}
}

func TestDamagedCharstringsAreErrors(t *testing.T) {
	random, refused := rand.New(rand.NewPCG(1, 2)), 0
	for range 5000 {
		all := variableSketch().tables()
		table := all["CFF2"]
		for range 3 {
			table[random.IntN(len(table))] = byte(random.IntN(256) >> random.IntN(5))
		}
		f, err := all.cff()
		if err == nil {
			_, err = f.Outline(0, []font.VarCoord{99})
		}
		if err != nil {
			refused++
		}
	}
	if refused == 0 {
		t.Error("no damage was noticed")
	}
}
