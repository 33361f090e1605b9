package fontfile

import (
	"encoding/binary"
	"image"
	"slices"

	"glview/internal/limit"
)

// glyphStreams are the parts that WOFF2 sorts a glyf table into, since like things compress better together.
type glyphStreams struct {
	contours, points, flags, coordinates, components, boxes, instructions reader
}

// restoreGlyphs rebuilds the glyf and loca tables. Hinting instructions are dropped, since nothing runs them.
func restoreGlyphs(t Tables) error {
	const headerSize, indexToLocFormat = 36, 50
	header, body := at(t["glyf"], 4), at(t["glyf"], headerSize)
	count := header.uint16()
	header.skip(2)
	var s glyphStreams
	streams := []*reader{&s.contours, &s.points, &s.flags, &s.coordinates, &s.components, &s.boxes, &s.instructions}
	for _, stream := range streams {
		stream.data = body.bytes(header.uint32())
	}
	hasBox := s.boxes.bytes(4 * ((count + 31) / 32)) // a bit for each glyph
	if body.failed || s.boxes.failed || len(t["head"]) < indexToLocFormat+2 {
		return errDamaged
	}
	room := limit.FontBytes - t.Size() + len(t["glyf"])
	glyf, loca := []byte{}, make([]byte, 4)
	for id := range count {
		glyf = s.appendGlyph(glyf, hasBox[id/8]&(0x80>>(id%8)) != 0)
		loca = binary.BigEndian.AppendUint32(loca, uint32(len(glyf)))
		if slices.ContainsFunc(streams, func(r *reader) bool { return r.failed }) {
			return errDamaged
		}
		if len(glyf) > room {
			return errTooLarge
		}
	}
	t["glyf"], t["loca"] = glyf, loca
	binary.BigEndian.PutUint16(t["head"][indexToLocFormat:], 1) // Our offsets are all long.
	return nil
}

func (s *glyphStreams) appendGlyph(glyf []byte, hasBox bool) []byte {
	contours := s.contours.int16()
	if contours == 0 {
		return glyf
	}
	var body []byte
	var box image.Rectangle
	if contours > 0 {
		body, box = s.simpleGlyph(contours)
	} else {
		body = s.compositeGlyph()
	}
	glyf = appendWords(glyf, contours)
	if hasBox {
		glyf = append(glyf, s.boxes.bytes(8)...)
	} else {
		glyf = appendWords(glyf, box.Min.X, box.Min.Y, box.Max.X, box.Max.Y)
	}
	return append(glyf, body...)
}

func (s *glyphStreams) compositeGlyph() []byte {
	start, allFlags := s.components.data, 0
	for flags := moreComponents; flags&moreComponents != 0; {
		flags, _ = s.components.component()
		allFlags |= flags
	}
	body := slices.Clone(start[:len(start)-len(s.components.data)])
	if allFlags&hasInstructions != 0 {
		s.instructions.skip(s.coordinates.short())
		body = appendWords(body, 0)
	}
	return body
}

// simpleGlyph writes every step as two words, which is the plainest of TrueType's forms.
func (s *glyphStreams) simpleGlyph(contours int) (body []byte, box image.Rectangle) {
	points := 0
	for range contours {
		points += s.points.short()
		body = appendWords(body, points-1)
	}
	body = appendWords(body, 0) // no instructions
	if points > limit.GlyphParts {
		s.points.failed = true
		return nil, box
	}
	var xs, ys []byte
	var pen image.Point
	for i, flag := range s.flags.bytes(points) {
		step := s.coordinates.step(int(flag & 0x7f))
		onCurve := 1 - flag>>7
		body, xs, ys = append(body, onCurve), appendWords(xs, step.X), appendWords(ys, step.Y)
		pen = pen.Add(step)
		if i == 0 {
			box = image.Rectangle{Min: pen, Max: pen}
		}
		box.Min = image.Pt(min(box.Min.X, pen.X), min(box.Min.Y, pen.Y))
		box.Max = image.Pt(max(box.Max.X, pen.X), max(box.Max.Y, pen.Y))
	}
	s.instructions.skip(s.coordinates.short())
	return slices.Concat(body, xs, ys), box
}

// step reads the way from one point to the next, in WOFF2's triplet encoding. The kind says how many bits
// follow, holds the high bits of the shorter forms, and in its lowest bits the signs, where 1 is positive.
func (r *reader) step(kind int) image.Point {
	signed := func(size, bit int) int { return size * (2*(kind>>bit&1) - 1) }
	var x, y int
	switch {
	case kind < 10:
		return image.Pt(0, signed(kind/2<<8+r.uint8(), 0))
	case kind < 20:
		return image.Pt(signed((kind-10)/2<<8+r.uint8(), 0), 0)
	case kind < 84:
		high, low := (kind-20)/4, r.uint8()
		x, y = 1+high/4<<4+low>>4, 1+high%4<<4+low&15
	case kind < 120:
		high := (kind - 84) / 4
		x, y = 1+high/3<<8+r.uint8(), 1+high%3<<8+r.uint8()
	case kind < 124:
		both := r.unsigned(3)
		x, y = both>>12, both&0xfff
	default:
		x, y = r.uint16(), r.uint16()
	}
	return image.Pt(signed(x, 0), signed(y, 1))
}
