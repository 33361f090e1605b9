package exif

import (
	"slices"
	"testing"
)

const (
	bigEndian    = "MM\x00*\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00\x06\x00\x00"
	littleEndian = "II*\x00\x08\x00\x00\x00\x01\x00\x12\x01\x03\x00\x01\x00\x00\x00\x06\x00\x00\x00"
)

// filesTurnedRight returns the starts of files, each with something else before its 22 bytes of EXIF.
func filesTurnedRight() map[string]string {
	return map[string]string{
		"JPEG":               "\xff\xd8\xff\xe1\x00\x05XMP\xff\xff\xe1\x00\x1e" + header + bigEndian,
		"PNG":                "\x89PNG\r\n\x1a\n\x00\x00\x00\x01tEXta....\x00\x00\x00\x16eXIf" + littleEndian,
		"WebP":               "RIFF....WEBPVP8X\x01\x00\x00\x00a\x00EXIF\x16\x00\x00\x00" + littleEndian,
		"WebP with a header": "RIFF....WEBPEXIF\x1c\x00\x00\x00" + header + bigEndian,
	}
}

func TestTheOrientationIsFoundInEachFormat(t *testing.T) {
	for name, file := range filesTurnedRight() {
		if got := OrientationOf([]byte(file)); got != 6 {
			t.Errorf("%s: got %d, want 6", name, got)
		}
	}
}

func TestCorruptDataIsHarmless(t *testing.T) {
	for name, file := range filesTurnedRight() {
		for i := range len(file) {
			if got := OrientationOf(slices.Clip([]byte(file[:i]))); got != 0 {
				t.Errorf("%s cut to %d bytes: got %d, want 0", name, i, got)
			}
			for _, b := range []byte{0, 1, 0x7f, 0xff} {
				damaged := []byte(file)
				damaged[i] = b
				OrientationOf(damaged) // It must not panic or hang.
			}
		}
	}
}
