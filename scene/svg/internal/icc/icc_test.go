package icc

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"testing"
)

// profileWith returns a profile with the X of a red primary, and a tone curve.
func profileWith(red float64, curve string) string {
	profile := make([]byte, 128)
	copy(profile[16:], "RGB ")
	copy(profile[36:], "acsp")
	profile = binary.BigEndian.AppendUint32(profile, 4)
	const firstTag, tagSize = 128 + 4 + 4*12, 12
	for i, name := range []string{"rXYZ", "gXYZ", "bXYZ", "gTRC"} {
		profile = binary.BigEndian.AppendUint64(append(profile, name...), uint64(firstTag+i*tagSize)<<32|tagSize)
	}
	for _, x := range []float64{red, 0.385, 0.143} {
		profile = binary.BigEndian.AppendUint64(append(profile, "XYZ "...), uint64(x*0x10000))
	}
	return string(profile) + curve
}

func TestDiffers(t *testing.T) {
	const (
		table, formula = "curv\x00\x00\x00\x00\x00\x00\x00", "para\x00\x00\x00\x00\x00\x03\x00\x00"
		sRGB, p3       = 0.436, 0.515
	)
	files := map[string]bool{
		"\x89PNG\x00\x00\x00\x04gAMA\x00\x00\xb1\x8f":                     false,
		"\x89PNG\x00\x00\x00\x04gAMA\x00\x01\x86\xa0":                     true,
		"\x89PNG\x00\x00\x00\x04gAMA\x00\x01\x86\xa0\x00\x00\x00\x01sRGB": false,
	}
	for profile, want := range map[string]bool{
		profileWith(sRGB, formula+"\x00\x02\x66\x66"):           false,
		profileWith(sRGB, table+"\x01\x02\x33"):                 false,
		profileWith(sRGB, table+"\x03\x00\x00\x36\xc8\xff\xff"): false,
		profileWith(p3, formula+"\x00\x02\x66\x66"):             true,
		profileWith(sRGB, table+"\x01\x01\xcd"):                 true,
		profileWith(sRGB, table+"\x02\x00\x00\xff\xff"):         true,
		"no profile": false,
	} {
		var packed bytes.Buffer
		w := zlib.NewWriter(&packed)
		if _, err := w.Write([]byte(profile)); err != nil || w.Close() != nil {
			t.Fatal("cannot compress")
		}
		files["\x89PNGiCCPname\x00\x00"+packed.String()] = want
		files["\xff\xd8ICC_PROFILE\x00\x01\x01"+profile] = want
		files["RIFFsizeWEBPVP8Xsize0123456789ICCPsize"+profile] = want
	}
	for file, want := range files {
		if got := Differs([]byte(file)); got != want {
			t.Errorf("Differs(%q) = %v", file, got)
		}
		for length := range len(file) {
			Differs([]byte(file[:length])) // It must not panic.
		}
	}
}
