package fontfile

import "sort"

// SVGDocument returns the file that holds a glyph in a font's SVG table, or nil.
func SVGDocument(table []byte, glyph int) []byte {
	if table == nil {
		return nil
	}
	const recordSize, lastGlyphAt = 12, 2
	list := at(table, at(table, 2).uint32()).data
	record := func(i, field int) *reader { return at(list, 2+i*recordSize+field) }
	count := at(list, 0).uint16()
	i := sort.Search(count, func(i int) bool { return record(i, lastGlyphAt).uint16() >= glyph })
	if i == count || record(i, 0).uint16() > glyph {
		return nil
	}
	r := record(i, 4)
	if file := at(list, r.uint32()).bytes(r.uint32()); len(file) > 0 {
		return file
	}
	return nil
}
