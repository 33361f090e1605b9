package fontfile

import (
	"slices"

	ps "github.com/go-text/typesetting/font/cff/interpreter"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// A CFF holds the outlines of an OpenType font, from its table "CFF " or, if it is variable, "CFF2".
// Each glyph is a small program, its charstring, which may call the font's subroutines and those of its own subfont.
type CFF struct {
	isVersion2  bool
	charstrings [][]byte
	subroutines [][]byte
	subfonts    []subfont
	subfontOf   []int // for each glyph; nil if there is only one
	variations  tables.ItemVarStore
}

type subfont struct {
	subroutines [][]byte
	regionList  int // which list of variation regions a glyph starts with
}

// The keys of a DICT. One of two bytes, of which the first is always 12, has 256 added to its second.
const (
	keyCharStrings = 17
	keyPrivate     = 18
	keySubrs       = 19
	keyVSIndex     = 22
	keyVarStore    = 24
	keyROS         = 256 + 30 // Only a font with subfonts has it.
	keyFDArray     = 256 + 36
	keyFDSelect    = 256 + 37
)

const mostSubfonts = 256

// ReadCFF takes a font's tables by their tags. It returns nil and no error if the font has neither of the two.
func ReadCFF(table func(tag string) []byte) (*CFF, error) {
	r := cffReader{table: table("CFF "), known: map[int][][]byte{}}
	if r.table == nil {
		r.table, r.font.isVersion2 = table("CFF2"), true
	}
	if r.table == nil {
		return nil, nil
	}
	r.room = len(r.table)
	r.read()
	if r.failed {
		return nil, errDamaged
	}
	return &r.font, nil
}

type cffReader struct {
	table  []byte
	font   CFF
	known  map[int][][]byte // lists of subroutines by their offsets, since subfonts may share one
	room   int              // the bytes that no INDEX has claimed; overlapping ones would multiply the memory needed
	failed bool
}

func (r *cffReader) read() {
	f := &r.font
	top := r.header()
	f.charstrings = r.index(at(r.table, r.operands(top, keyCharStrings, 1)[0]))
	subfonts := []dict{top}
	if _, isCID := top[keyROS]; isCID || f.isVersion2 {
		dicts := r.index(at(r.table, r.operands(top, keyFDArray, 1)[0]))
		if len(dicts) == 0 || len(dicts) > mostSubfonts {
			r.failed = true
			return
		}
		subfonts = nil
		for _, data := range dicts {
			subfonts = append(subfonts, r.dict(data))
		}
	}
	for _, d := range subfonts {
		f.subfonts = append(f.subfonts, r.subfont(d))
	}
	if len(f.subfonts) > 1 {
		f.subfontOf = r.selection(at(r.table, r.operands(top, keyFDSelect, 1)[0]))
	}
	if offset := r.operands(top, keyVarStore, 1)[0]; f.isVersion2 && offset != 0 {
		var err error
		f.variations, _, err = tables.ParseItemVarStore(at(r.table, offset+2).data) // after its length
		r.failed = r.failed || err != nil
	}
}

// header reads what stands in a fixed order, which ends with the font's subroutines. It returns the Top DICT.
func (r *cffReader) header() (top dict) {
	in := at(r.table, at(r.table, 2).uint8())
	if r.font.isVersion2 {
		top = r.dict(in.bytes(at(r.table, 3).uint16()))
	} else {
		r.index(in) // the names
		if dicts := r.index(in); len(dicts) == 1 {
			top = r.dict(dicts[0])
		}
		r.index(in) // the strings
	}
	r.font.subroutines = r.subroutines(in)
	r.failed = r.failed || top == nil
	return top
}

func (r *cffReader) subfont(d dict) subfont {
	place := r.operands(d, keyPrivate, 2)
	size, start := place[0], place[1]
	private := r.dict(at(r.table, start).bytes(size))
	s := subfont{regionList: r.operands(private, keyVSIndex, 1)[0]}
	if offset := r.operands(private, keySubrs, 1)[0]; offset != 0 {
		if _, ok := r.known[start+offset]; !ok {
			r.known[start+offset] = r.subroutines(at(r.table, start+offset))
		}
		s.subroutines = r.known[start+offset]
	}
	return s
}

// subroutines adds the return that version 2 leaves out. Without it the interpreter would end the whole glyph there.
func (r *cffReader) subroutines(in *reader) [][]byte {
	list := r.index(in)
	for i := 0; r.font.isVersion2 && i < len(list); i++ {
		list[i] = append(slices.Clip(list[i]), opReturn)
	}
	return list
}

// index reads an INDEX: a count, the size of an offset, one more offset than the count, and the entries.
func (r *cffReader) index(in *reader) (entries [][]byte) {
	before, countSize := len(in.data), 2
	if r.font.isVersion2 {
		countSize = 4
	}
	if count := in.unsigned(countSize); count > 0 && !r.failed {
		size := in.uint8()
		r.failed = size < 1 || size > 4 || count > 1<<16
		offsets := reader{data: in.bytes((count + 1) * size)}
		offsets.skip(size) // The first is always 1.
		for start := 1; len(entries) < count && !in.failed && !r.failed; {
			end := offsets.unsigned(size)
			entries, start = append(entries, in.bytes(end-start)), end
		}
	}
	r.room -= before - len(in.data)
	r.failed = r.failed || in.failed || r.room < 0
	return entries
}

// selection reads FDSelect, which gives each glyph its subfont: one by one in format 0, and by ranges in 3 and 4.
func (r *cffReader) selection(in *reader) (subfontOf []int) {
	glyphs := len(r.font.charstrings)
	switch format := in.uint8(); format {
	case 0:
		for _, subfont := range in.bytes(glyphs) {
			subfontOf = append(subfontOf, int(subfont))
		}
	case 3, 4:
		subfontSize := format - 2
		glyphSize := 2 * subfontSize
		ranges, first := in.unsigned(glyphSize), in.unsigned(glyphSize)
		for ; ranges > 0 && first == len(subfontOf) && !in.failed; ranges-- {
			subfont := in.unsigned(subfontSize)
			first = min(in.unsigned(glyphSize), glyphs) // of the next range
			for len(subfontOf) < first {
				subfontOf = append(subfontOf, subfont)
			}
		}
		r.failed = r.failed || ranges > 0
	}
	isUnknown := func(subfont int) bool { return subfont >= len(r.font.subfonts) }
	r.failed = r.failed || in.failed || len(subfontOf) != glyphs || slices.ContainsFunc(subfontOf, isUnknown)
	return subfontOf
}

// A dict gives each key the numbers that stood before it. The interpreter of charstrings reads these too.
type dict map[int][]float64

func (dict) Context() ps.Context { return ps.TopDict }

func (d dict) Apply(m *ps.Machine, op ps.Operator) error {
	d[codeOf(op)] = slices.Clone(m.ArgStack.Vals[:m.ArgStack.Top])
	m.ArgStack.Clear()
	return nil
}

func (r *cffReader) dict(data []byte) dict {
	d := dict{}
	if new(ps.Machine).Run(data, nil, nil, d) != nil {
		r.failed = true
	}
	return d
}

// operands returns a key's numbers, of which there must be count. They are 0 if the key is absent.
func (r *cffReader) operands(d dict, key, count int) []int {
	numbers := make([]int, count)
	values, present := d[key]
	if len(values) != count {
		r.failed = r.failed || present
		return numbers
	}
	for i, value := range values {
		numbers[i] = int(int32(value))
	}
	return numbers
}
