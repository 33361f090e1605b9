// Package colr turns the colour glyphs of a font's COLR table, of version 0 or 1, into scene nodes.
//
// It reads the table's bytes as it goes, and counts its steps: paints can share others, so that a parser
// that expands them all beforehand can be made to take exponential time.
package colr

import (
	"math"
	"sort"

	"glview/scene"
)

// A table is a font's bytes from some place on. Past their end it holds zeros.
type table []byte

func (t table) from(offset int) table {
	if offset < 0 || offset > len(t) {
		return nil
	}
	return t[offset:]
}

func (t table) unsigned(at, size int) int {
	n, rest := 0, t.from(at)
	for i := 0; i < size && size <= len(rest); i++ {
		n = n<<8 | int(rest[i])
	}
	return n
}

// follow goes where an offset leads. An offset of zero leads nowhere.
func (t table) follow(at, size int) table {
	if offset := t.unsigned(at, size); offset != 0 {
		return t.from(offset)
	}
	return nil
}

func (t table) word(at int) float64      { return float64(int16(t.unsigned(at, 2))) }
func (t table) fraction(at int) float64  { return float64(t.word(at) / (1 << 14)) }
func (t table) fixed(at int) float64     { return float64(float64(int32(t.unsigned(at, 4))) / (1 << 16)) }
func (t table) point(at int) scene.Point { return scene.Point{X: t.word(at), Y: t.word(at + 2)} }

// find returns the record of a glyph, among records of 6 bytes that are sorted by it.
func (t table) find(count, glyph int) table {
	const size = 6
	count = min(count, len(t)/size)
	i := sort.Search(count, func(i int) bool { return t.unsigned(i*size, 2) >= glyph })
	if i == count || t.unsigned(i*size, 2) != glyph {
		return nil
	}
	return t.from(i * size)
}

// A Font is the two tables that describe colour glyphs. The zero Font has none.
type Font struct{ COLR, CPAL []byte }

// Has reports whether a glyph is a colour glyph.
func (f Font) Has(glyph int) bool { return f.paintOf(glyph) != nil || f.layersOf(glyph) != nil }

// layersOf returns a glyph's record of version 0.
func (f Font) layersOf(glyph int) table {
	header := table(f.COLR)
	return header.follow(4, 4).find(header.unsigned(2, 2), glyph)
}

// paintOf returns a glyph's paint of version 1.
func (f Font) paintOf(glyph int) table {
	header := table(f.COLR)
	if header.unsigned(0, 2) == 0 {
		return nil
	}
	list := header.follow(14, 4)
	record := list.from(4).find(list.unsigned(0, 4), glyph)
	if record == nil {
		return nil
	}
	return list.from(record.unsigned(2, 4))
}

// color looks up an entry of the first palette.
func (p *Painter) color(index int, opacity float64) scene.Color {
	const foreground = 0xffff
	c := p.Foreground
	if index != foreground {
		header := table(p.CPAL)
		record := header.follow(8, 4).from(4 * (header.unsigned(12, 2) + index))
		channel := func(at int) uint8 { return uint8(record.unsigned(at, 1)) }
		c = scene.Color{B: channel(0), G: channel(1), R: channel(2), A: channel(3)}
	}
	c.A = uint8(math.Round(float64(c.A) * min(max(opacity, 0), 1)))
	return c
}
