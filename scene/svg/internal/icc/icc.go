// Package icc tells whether a PNG, JPEG or WebP image says that its colours are not sRGB's.
package icc

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"io"
	"math"
)

// Differs reports whether an image has a colour profile or a gamma that would visibly change it.
func Differs(file []byte) bool {
	switch {
	case bytes.HasPrefix(file, []byte("\x89PNG")):
		head, _, _ := bytes.Cut(file, []byte("IDAT"))
		return pngDiffers(head)
	case bytes.HasPrefix(file, []byte("\xff\xd8")):
		_, segment, _ := bytes.Cut(file, []byte("ICC_PROFILE\x00\x01"))
		return profileDiffers(from(segment, 1)) // after the count of segments
	case bytes.HasPrefix(file, []byte("RIFF")):
		const afterHeader = 30 // where the format puts a profile
		chunk, ok := bytes.CutPrefix(from(file, afterHeader), []byte("ICCP"))
		return ok && profileDiffers(from(chunk, 4))
	}
	return false
}

// pngDiffers looks at the chunks before the pixels, from the strongest to the weakest.
func pngDiffers(head []byte) bool {
	if _, chunk, ok := bytes.Cut(head, []byte("iCCP")); ok {
		_, packed, _ := bytes.Cut(chunk, []byte{0, 0}) // after the name and the method
		stream, err := zlib.NewReader(bytes.NewReader(packed))
		if err != nil {
			return false
		}
		const enough = 1 << 16 // for the tags of a profile for screens
		profile, _ := io.ReadAll(io.LimitReader(stream, enough))
		return profileDiffers(profile)
	}
	_, chunk, ok := bytes.Cut(head, []byte("\x00\x00\x00\x04gAMA"))
	if !ok || number(chunk) == 0 || bytes.Contains(head, []byte("\x00\x00\x00\x01sRGB")) {
		return false
	}
	return !isUsualGamma(100_000 / float64(number(chunk)))
}

func isUsualGamma(gamma float64) bool { return 2.1 < gamma && gamma < 2.3 }

// profileDiffers compares the primaries and one tone curve with sRGB's.
func profileDiffers(profile []byte) bool {
	const spaceAt, signatureAt = 16, 36
	if !bytes.HasPrefix(from(profile, signatureAt), []byte("acsp")) {
		return false
	}
	if bytes.HasPrefix(from(profile, spaceAt), []byte("GRAY")) {
		return !isUsualCurve(tag(profile, "kTRC"))
	}
	// The X of each primary, as adapted to D50.
	for name, want := range map[string]float64{"rXYZ": 0.436, "gXYZ": 0.385, "bXYZ": 0.143} {
		if x := fixed(from(tag(profile, name), 8)); math.Abs(x-want) > 0.01 {
			return true
		}
	}
	return !isUsualCurve(tag(profile, "gTRC"))
}

// isUsualCurve reads a formula, a plain gamma or a table.
func isUsualCurve(curve []byte) bool {
	count, entries := number(from(curve, 8)), from(curve, 12)
	switch {
	case bytes.HasPrefix(curve, []byte("para")):
		gamma, hasLinearFoot := fixed(entries), count != 0
		return isUsualGamma(gamma) || hasLinearFoot && math.Abs(gamma-2.4) < 0.05
	case count == 1:
		return isUsualGamma(float64(number(entries)>>16) / 0x100)
	case count == 0:
		return false
	}
	// Half the greatest value is about 0.214 of the light. With an even count, it lies between two entries.
	below, above := number(from(entries, (count-1)/2*2))>>16, number(from(entries, count/2*2))>>16
	return math.Abs(float64(below+above)/(2*0xffff)-0.214) < 0.02
}

// tag returns a profile from the start of a tag's data, or nil.
func tag(profile []byte, name string) []byte {
	const headerSize, entrySize = 128, 12
	table := from(profile, headerSize+4)
	for count := number(from(profile, headerSize)); count > 0 && len(table) >= entrySize; count-- {
		if string(table[:4]) == name {
			return from(profile, number(table[4:]))
		}
		table = table[entrySize:]
	}
	return nil
}

// from and number read as far as there is data, since offsets in a file may be anything.
func from(data []byte, offset int64) []byte { return data[min(offset, int64(len(data))):] }

func number(data []byte) int64 {
	var padded [4]byte
	copy(padded[:], data)
	return int64(binary.BigEndian.Uint32(padded[:]))
}

// fixed reads a positive number with 16 bits after the point.
func fixed(data []byte) float64 { return float64(float64(number(data)) / 0x10000) }
