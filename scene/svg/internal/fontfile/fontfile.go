// Package fontfile unpacks a font that is not trusted into its tables, within the limits on fonts.
// It reads TrueType, OpenType, the first font of a collection, WOFF and WOFF2.
package fontfile

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/go-text/typesetting/font/opentype"

	"glview/internal/limit"
)

// Tables are a font's tables, by their tags of four letters.
type Tables map[string][]byte

var (
	errDamaged  = errors.New("the font is damaged")
	errTooLarge = fmt.Errorf("over the limit of %d MiB for a font", limit.FontBytes>>20)
)

// Unpack goes by content, since names and media types are often wrong. The tables may share the file's memory.
func Unpack(file []byte) (Tables, error) {
	var tables Tables
	var err error
	switch r := (&reader{data: file}); string(r.bytes(4)) {
	case "\x00\x01\x00\x00", "OTTO", "true":
		tables, err = unpackPlain(file, 0)
	case "ttcf":
		r.skip(8)
		tables, err = unpackPlain(file, r.uint32())
	case "wOFF":
		tables, err = unpackWOFF(file)
	case "wOF2":
		tables, err = unpackWOFF2(file)
	default:
		err = errors.New("not a TrueType, OpenType, WOFF or WOFF2 font")
	}
	if err != nil {
		return nil, err
	}
	return tables, cmp.Or(checkComponents(tables), checkCharstrings(tables))
}

// Size returns the bytes in all tables.
func (t Tables) Size() int {
	size := 0
	for _, table := range t {
		size += len(table)
	}
	return size
}

// Pack returns a plain font file, without the tables named.
func (t Tables) Pack(without ...string) []byte {
	var list []opentype.Table
	for _, tag := range slices.Sorted(maps.Keys(t)) {
		if !slices.Contains(without, tag) {
			// The writer pads a table by appending to it, which must not reach the next one.
			list = append(list, opentype.Table{Tag: opentype.MustNewTag(tag), Content: slices.Clip(t[tag])})
		}
	}
	return opentype.WriteTTF(list)
}

func unpackPlain(file []byte, start int) (Tables, error) {
	r := at(file, start)
	r.skip(4)
	count := r.uint16()
	r.skip(6)
	tables, total := Tables{}, 0
	for range count {
		tag := string(r.bytes(4))
		r.skip(4) // the checksum
		content, length := at(file, r.uint32()), r.uint32()
		tables[tag] = content.bytes(length)
		if r.failed || content.failed {
			return nil, errDamaged
		}
		if length > limit.FontBytes-total {
			return nil, errTooLarge
		}
		total += length
	}
	return tables, nil
}

func unpackWOFF(file []byte) (Tables, error) {
	r := at(file, 12)
	count := r.uint16()
	r.skip(30)
	tables, total := Tables{}, 0
	for range count {
		tag := string(r.bytes(4))
		content := at(file, r.uint32())
		table, length := content.bytes(r.uint32()), r.uint32()
		r.skip(4) // the checksum
		if r.failed || content.failed {
			return nil, errDamaged
		}
		size := max(length, len(table))
		if size > limit.FontBytes-total {
			return nil, errTooLarge
		}
		total += size
		if len(table) < length {
			inflater, err := zlib.NewReader(bytes.NewReader(table))
			if err != nil {
				return nil, errDamaged
			}
			if table, err = readExactly(inflater, length); err != nil {
				return nil, err
			}
		}
		tables[tag] = table
	}
	return tables, nil
}

// readExactly takes memory as the data comes, and not for the length that a file claims.
func readExactly(r io.Reader, length int) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, int64(length)))
	if err != nil || len(data) < length {
		return nil, errDamaged
	}
	return data, nil
}
