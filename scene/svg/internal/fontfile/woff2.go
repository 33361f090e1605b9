package fontfile

import (
	"bytes"
	"encoding/binary"
	"errors"

	"github.com/andybalholm/brotli"

	"glview/internal/limit"
)

// knownTags are the tags that WOFF2 writes as a number, four letters each.
const knownTags = "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDT" +
	"EBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOSGSUBEBSCJSTFMATH" +
	"CBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvar" +
	"gvarhstyjustlcarmortmorxopbdproptrakZapfSilfGlatGlocFeatSill"

// An entry is a line of WOFF2's table directory.
type entry struct {
	tag         string
	length      int // in the decompressed stream
	transformed bool
}

func unpackWOFF2(file []byte) (Tables, error) {
	r := at(file, 4)
	if string(r.bytes(4)) == "ttcf" {
		return nil, errors.New("a WOFF2 collection is not read")
	}
	r.skip(4)
	entries := make([]entry, r.uint16())
	r.skip(6)
	compressedLength := r.uint32()
	r.skip(24)
	total := 0
	for i := range entries {
		entries[i] = r.entry()
		if entries[i].length > limit.FontBytes-total {
			return nil, errTooLarge
		}
		total += entries[i].length
	}
	compressed := r.bytes(compressedLength)
	if r.failed {
		return nil, errDamaged
	}
	data, err := readExactly(brotli.NewReader(bytes.NewReader(compressed)), total)
	if err != nil {
		return nil, err
	}
	stream, tables, transformed := &reader{data: data}, Tables{}, map[string]bool{}
	for _, e := range entries {
		tables[e.tag], transformed[e.tag] = stream.bytes(e.length), e.transformed
	}
	if transformed["glyf"] {
		err = restoreGlyphs(tables)
	}
	if err == nil && transformed["hmtx"] {
		err = restoreMetrics(tables)
	}
	return tables, err
}

func (r *reader) entry() entry {
	var e entry
	flags := r.uint8()
	if known := 4 * (flags & 63); known < len(knownTags) {
		e.tag = knownTags[known : known+4]
	} else {
		e.tag = string(r.bytes(4))
	}
	plainVersion := 0
	if e.tag == "glyf" || e.tag == "loca" {
		plainVersion = 3
	}
	e.length, e.transformed = r.base128(), flags>>6 != plainVersion
	if e.transformed {
		e.length = r.base128()
	}
	return e
}

// restoreMetrics puts back the side bearings that were left out for being equal to their glyphs' left edges.
func restoreMetrics(t Tables) error {
	const numberOfHMetrics, numGlyphs = 34, 4 // where they stand in their tables
	r, glyphs := &reader{data: t["hmtx"]}, newGlyphTable(t)
	flags, withAdvance := r.uint8(), at(t["hhea"], numberOfHMetrics).uint16()
	advances := &reader{data: r.bytes(2 * withAdvance)}
	var table []byte
	for id := range at(t["maxp"], numGlyphs).uint16() {
		leftOut := flags&2 != 0
		if id < withAdvance {
			table, leftOut = appendWords(table, advances.uint16()), flags&1 != 0
		}
		bearing := r
		if leftOut {
			bearing = glyphs.glyph(id)
			bearing.skip(2) // to xMin
		}
		table = appendWords(table, bearing.int16())
	}
	if r.failed {
		return errDamaged
	}
	t["hmtx"] = table
	return nil
}

func appendWords(data []byte, words ...int) []byte {
	for _, word := range words {
		data = binary.BigEndian.AppendUint16(data, uint16(word))
	}
	return data
}
