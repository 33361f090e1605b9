package fontfile

import (
	"errors"
	"fmt"

	"github.com/go-text/typesetting/font"
	ps "github.com/go-text/typesetting/font/cff/interpreter"

	"glview/internal/limit"
)

// The operators of a charstring, numbered as the keys of a DICT are.
const (
	opHStem      = 1
	opVStem      = 3
	opVMoveTo    = 4
	opRLineTo    = 5
	opHLineTo    = 6
	opVLineTo    = 7
	opRRCurveTo  = 8
	opCallSubr   = 10
	opReturn     = 11
	opEndChar    = 14
	opVSIndex    = 15
	opBlend      = 16
	opHStemHM    = 18
	opHintMask   = 19
	opCntrMask   = 20
	opRMoveTo    = 21
	opHMoveTo    = 22
	opVStemHM    = 23
	opRCurveLine = 24
	opRLineCurve = 25
	opVVCurveTo  = 26
	opHHCurveTo  = 27
	opCallGSubr  = 29
	opVHCurveTo  = 30
	opHVCurveTo  = 31
	opHFlex      = 256 + 34
	opFlex       = 256 + 35
	opHFlex1     = 256 + 36
	opFlex1      = 256 + 37
)

func codeOf(op ps.Operator) int {
	if op.IsEscaped {
		return 256 + int(op.Operator)
	}
	return int(op.Operator)
}

var (
	errTooManySteps = fmt.Errorf("over the limit of %d steps in a glyph", limit.GlyphSteps)
	errAccent       = errors.New("a glyph takes its accent from another, in the manner of Type 1")
)

// Outline runs a glyph's charstring, with a variable font's axes at coords.
func (f *CFF) Outline(glyph int, coords []font.VarCoord) ([]font.Segment, error) {
	run := glyphRun{font: f, coords: coords}
	err := run.draw(new(ps.Machine), glyph)
	return run.pen.Segments, err
}

// checkCharstrings refuses subroutines that call each other so often that a few bytes would run for days.
// The shaper runs a glyph's charstring too, to measure it, and cannot be stopped.
func checkCharstrings(t Tables) error {
	f, err := ReadCFF(func(tag string) []byte { return t[tag] })
	if f == nil {
		return err
	}
	var machine ps.Machine
	var run glyphRun
	room := limit.GlyphSteps + min(limit.StepsPerFontByte*t.Size(), 4*limit.FontBytes)
	for glyph := range f.charstrings {
		run = glyphRun{font: f, pen: ps.CharstringReader{Segments: run.pen.Segments[:0]}}
		// Any other fault spoils only this glyph.
		if err := run.draw(&machine, glyph); errors.Is(err, errTooManySteps) {
			return err
		}
		room -= run.steps
		if room < 0 {
			return fmt.Errorf("over the limit of %d steps in glyphs for each byte of a font", limit.StepsPerFontByte)
		}
	}
	return nil
}

// A glyphRun carries out the operators of one charstring. Their operands are on the machine's stack.
type glyphRun struct {
	font    *CFF
	coords  []font.VarCoord
	weights []float64 // how far coords lie within each variation region
	pen     ps.CharstringReader
	steps   int
}

func (g *glyphRun) draw(m *ps.Machine, glyph int) (err error) {
	defer func() {
		if recover() != nil { // The pen, and the tables of variations, trust the counts that they are given.
			err = errDamaged
		}
	}()
	sub := g.font.subfonts[0]
	if g.font.subfontOf != nil {
		sub = g.font.subfonts[g.font.subfontOf[glyph]]
	}
	g.weigh(sub.regionList)
	return m.Run(g.font.charstrings[glyph], sub.subroutines, g.font.subroutines, g)
}

func (*glyphRun) Context() ps.Context { return ps.Type2Charstring }

func (g *glyphRun) Apply(m *ps.Machine, op ps.Operator) error {
	if g.steps++; g.steps > limit.GlyphSteps {
		return errTooManySteps
	}
	switch code := codeOf(op); code {
	case opCallSubr:
		return ps.LocalSubr(m)
	case opCallGSubr:
		return ps.GlobalSubr(m)
	case opReturn:
		return m.Return()
	case opHintMask, opCntrMask:
		g.steps += int(m.ArgStack.Top)
		g.pen.Hintmask(m)
		return nil
	case opVSIndex:
		g.weigh(int(m.ArgStack.Pop()))
		return nil
	case opBlend:
		g.blend(&m.ArgStack)
		return nil
	case opEndChar:
		if m.ArgStack.Top >= 4 {
			return errAccent
		}
		g.pen.ClosePath()
		return ps.ErrInterrupt
	default:
		g.steps += int(m.ArgStack.Top)
		defer m.ArgStack.Clear()
		return g.trace(m, code)
	}
}

// weigh chooses the list of regions that blend's deltas belong to.
func (g *glyphRun) weigh(list int) {
	store := &g.font.variations
	g.weights = g.weights[:0]
	if len(store.ItemVariationDatas) == 0 {
		return
	}
	for _, index := range store.ItemVariationDatas[list].RegionIndexes {
		weight := float32(0) // at the default setting
		if len(g.coords) > 0 {
			weight = store.VariationRegionList.VariationRegions[index].Evaluate(g.coords)
		}
		g.weights = append(g.weights, float64(weight))
	}
	g.steps += len(g.weights)
}

// blend finds on the stack n values, for each of them a delta for each region, and n. It leaves the values, moved by their deltas.
func (g *glyphRun) blend(stack *ps.ArgStack) {
	n := int(stack.Pop())
	operands := stack.Vals[int(stack.Top)-n*(1+len(g.weights)) : stack.Top]
	values, deltas := operands[:n], operands[n:]
	for i, delta := range deltas {
		values[i/len(g.weights)] += float64(delta * g.weights[i%len(g.weights)])
	}
	stack.Top -= int32(len(deltas))
	g.steps += len(deltas)
}

// trace hands the pen an operator that takes the whole stack.
func (g *glyphRun) trace(m *ps.Machine, code int) error {
	switch pen := &g.pen; code {
	case opHStem, opHStemHM:
		pen.Hstem(m)
	case opVStem, opVStemHM:
		pen.Vstem(m)
	case opRLineTo:
		pen.Rlineto(m)
	case opHLineTo:
		pen.Hlineto(m)
	case opVLineTo:
		pen.Vlineto(m)
	case opRRCurveTo:
		pen.Rrcurveto(m)
	case opHHCurveTo:
		pen.Hhcurveto(m)
	case opVVCurveTo:
		pen.Vvcurveto(m)
	case opHVCurveTo:
		pen.Hvcurveto(m)
	case opVHCurveTo:
		pen.Vhcurveto(m)
	case opRMoveTo:
		return pen.Rmoveto(m)
	case opHMoveTo:
		return pen.Hmoveto(m)
	case opVMoveTo:
		return pen.Vmoveto(m)
	case opRCurveLine:
		return pen.Rcurveline(m)
	case opRLineCurve:
		return pen.Rlinecurve(m)
	case opFlex:
		return pen.Flex(m)
	case opFlex1:
		return pen.Flex1(m)
	case opHFlex:
		return pen.Hflex(m)
	case opHFlex1:
		return pen.Hflex1(m)
	default:
		return errDamaged
	}
	return nil
}
