package fontfile

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"image"
	"io"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/andybalholm/brotli"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype/tables"
	"golang.org/x/image/font/gofont/goregular"
)

func regular(t testing.TB) Tables {
	t.Helper()
	all, err := Unpack(slices.Clone(goregular.TTF))
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func appendLongs(data []byte, longs ...int) []byte {
	for _, n := range longs {
		data = binary.BigEndian.AppendUint32(data, uint32(n))
	}
	return data
}

func compress[W io.WriteCloser](data []byte, writer func(io.Writer) W) []byte {
	var out bytes.Buffer
	w := writer(&out)
	_, _ = w.Write(data) // A buffer takes all.
	_ = w.Close()
	return out.Bytes()
}

func packWOFF(all Tables) []byte {
	file := append(appendWords([]byte("wOFF\x00\x01\x00\x00...."), len(all)), make([]byte, 30)...)
	var body []byte
	for _, tag := range slices.Sorted(maps.Keys(all)) {
		stored := all[tag]
		if small := compress(stored, zlib.NewWriter); len(small) < len(stored) {
			stored = small
		}
		file = appendLongs(append(file, tag...), 44+20*len(all)+len(body), len(stored), len(all[tag]), 0)
		body = append(body, stored...)
	}
	return append(file, body...)
}

// packWOFF2 marks the named tables as transformed.
func packWOFF2(all Tables, transformed ...string) []byte {
	var directory, body []byte
	for _, tag := range slices.Sorted(maps.Keys(all)) {
		n := len(all[tag])
		length := []byte{byte(n>>21) | 0x80, byte(n>>14) | 0x80, byte(n>>7) | 0x80, byte(n) & 0x7f}
		flags, name := map[string]byte{"glyf": 3<<6 | 10, "loca": 3<<6 | 11, "hmtx": 3}[tag], ""
		if flags == 0 {
			flags, name = 63, tag
		}
		if slices.Contains(transformed, tag) {
			flags, length = map[string]byte{"glyf": 10, "loca": 11, "hmtx": 1<<6 | 3}[tag], append(length, length...)
		}
		directory, body = slices.Concat(directory, []byte{flags}, []byte(name), length), append(body, all[tag]...)
	}
	body = compress(body, func(w io.Writer) *brotli.Writer { return brotli.NewWriterLevel(w, 1) })
	header := appendLongs(appendWords([]byte("wOF2\x00\x01\x00\x00...."), len(all), 0), 0, len(body), 0, 0, 0, 0, 0, 0)
	return slices.Concat(header, directory, body)
}

// transformGlyphs writes simple glyphs as WOFF2 does, with every step in its longest form and no bounding boxes.
func transformGlyphs(t testing.TB, all Tables) Tables {
	t.Helper()
	var contours, points, flags, coordinates []byte
	glyphs, count := newGlyphTable(all), at(all["maxp"], 4).uint16()
	for id := range count {
		glyph, _, _ := tables.ParseGlyph(glyphs.glyph(id).data)
		simple, _ := glyph.Data.(tables.SimpleGlyph)
		contours = appendWords(contours, len(simple.EndPtsOfContours))
		previous, pen := -1, image.Point{}
		for _, end := range simple.EndPtsOfContours {
			points, previous = appendWords(append(points, 253), int(end)-previous), int(end)
		}
		for _, p := range simple.Points {
			step, kind := image.Pt(int(p.X), int(p.Y)).Sub(pen), byte(124)
			pen = pen.Add(step)
			if step.X > 0 {
				kind |= 1
			}
			if step.Y > 0 {
				kind |= 2
			}
			flags = append(flags, kind|^p.Flag<<7)
			coordinates = appendWords(coordinates, max(step.X, -step.X), max(step.Y, -step.Y))
		}
		if len(simple.EndPtsOfContours) > 0 {
			coordinates = append(coordinates, 0) // no instructions
		}
	}
	boxes := make([]byte, 4*((count+31)/32))
	header := appendLongs(appendWords(nil, 0, 0, count, 0), len(contours), len(points), len(flags), len(coordinates), 0, len(boxes), 0)
	all = maps.Clone(all)
	all["glyf"], all["loca"] = slices.Concat(header, contours, points, flags, coordinates, boxes), nil
	return all
}

func TestContainersKeepTheTables(t *testing.T) {
	want := regular(t)
	for name, file := range map[string][]byte{"plain": want.Pack(), "WOFF": packWOFF(want), "WOFF2": packWOFF2(want)} {
		if got, err := Unpack(file); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: the tables differ, or %v", name, err)
		}
		for _, length := range []int{0, 30, 100, len(file) / 2} {
			if _, err := Unpack(file[:length]); err == nil {
				t.Errorf("%s: no error when cut to %d bytes", name, length)
			}
		}
	}
}

func TestTransformedTablesAreRestored(t *testing.T) {
	plain := regular(t)
	transformed, metrics := transformGlyphs(t, plain), at(plain["hmtx"], 0)
	transformed["hmtx"] = []byte{3} // without any side bearings
	for range at(plain["hhea"], 34).uint16() {
		transformed["hmtx"] = append(transformed["hmtx"], metrics.bytes(4)[:2]...)
	}
	restored, err := Unpack(packWOFF2(transformed, "glyf", "loca", "hmtx"))
	if err != nil {
		t.Fatal(err)
	}
	got, err := font.ParseTTF(bytes.NewReader(restored.Pack()))
	if err != nil {
		t.Fatal(err)
	}
	want, _ := font.ParseTTF(bytes.NewReader(goregular.TTF))
	for _, letter := range "Hamburgefonstiv 08&@" {
		id, _ := want.NominalGlyph(letter)
		if !reflect.DeepEqual(got.GlyphData(id), want.GlyphData(id)) || got.HorizontalAdvance(id) != want.HorizontalAdvance(id) {
			t.Errorf("%c differs", letter)
		}
	}
}

func TestSteps(t *testing.T) {
	for data, want := range map[string]image.Point{ // the kind, and the bytes that follow
		"\x00\x05": {0, -5}, "\x09\x05": {0, 1029}, "\x0a\x05": {-5, 0}, "\x13\x05": {1029, 0},
		"\x14\x23": {-3, -4}, "\x19\x23": {3, -20}, "\x53\x23": {51, 52},
		"\x54\x02\x03": {-3, -4}, "\x5a\x02\x03": {-3, 260}, "\x77\x02\x03": {515, 516},
		"\x79\x12\x34\x56": {0x123, -0x456}, "\x7e\x12\x34\x56\x78": {-0x1234, 0x5678},
	} {
		r := at([]byte(data), 0)
		if got := r.step(r.uint8()); got != want || r.failed || len(r.data) > 0 {
			t.Errorf("%q: got %v, want %v", data, got, want)
		}
	}
}

func TestLimits(t *testing.T) {
	large := Tables{"name": make([]byte, 33<<20)}
	claimed := packWOFF(Tables{"name": make([]byte, 999)})
	binary.BigEndian.PutUint32(claimed[56:], 1<<31)
	for name, file := range map[string][]byte{"WOFF": claimed, "WOFF2": packWOFF2(large)} {
		if _, err := Unpack(file); !errors.Is(err, errTooLarge) {
			t.Errorf("%s: got %v", name, err)
		}
	}
	// Each glyph is made of the next one, twice.
	doubling := Tables{"loca": appendWords(nil, 0)}
	for id := range 20 {
		doubling["glyf"] = appendWords(doubling["glyf"], -1, 0, 0, 0, 0, moreComponents, id+1, 0, 0, id+1, 0)
		doubling["loca"] = appendWords(doubling["loca"], len(doubling["glyf"])/2)
	}
	if _, err := Unpack(doubling.Pack()); err == nil || !strings.Contains(err.Error(), "in a glyph") {
		t.Errorf("nested components: got %v", err)
	}
}

func FuzzUnpack(f *testing.F) {
	small := Tables{"head": make([]byte, 54), "glyf": make([]byte, 40), "loca": nil, "hmtx": {1}}
	for _, file := range [][]byte{small.Pack(), packWOFF(small), packWOFF2(small, "glyf", "loca", "hmtx")} {
		f.Add(file)
	}
	f.Fuzz(func(_ *testing.T, file []byte) {
		if all, err := Unpack(file); err == nil {
			all.Pack()
		}
	})
}
