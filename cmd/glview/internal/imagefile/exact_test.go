package imagefile

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"
	"io"
	"strings"
	"testing"

	"golang.org/x/image/bmp"
)

// Both test pictures are 2×2. One is red, red over green, blue; the other has four greys.
const (
	colored = "\xff\x00\x00\xff" + "\xff\x00\x00\xff" + "\x00\xff\x00\xff" + "\x00\x00\xff\xff"
	grey    = "\x00\x00\x00\xff" + "\x55\x55\x55\xff" + "\xaa\xaa\xaa\xff" + "\xff\xff\xff\xff"

	r, g, b = "\x00\x00\xff", "\x00\xff\x00", "\xff\x00\x00" // as TGA has them
)

func encoded(pix string, as draw.Image, encode func(io.Writer, image.Image) error) string {
	draw.Draw(as, as.Bounds(), &image.RGBA{Pix: []byte(pix), Stride: 8, Rect: as.Bounds()}, image.Point{}, draw.Src)
	var file bytes.Buffer
	_ = encode(&file, as)
	return file.String()
}

func tgaFile(h tgaHeader, rest string) string {
	h.Width, h.Height = 2, 2
	header, _ := binary.Append(nil, binary.LittleEndian, h)
	return string(header) + rest
}

func exactFiles() map[string][2]string {
	box := image.Rect(0, 0, 2, 2)
	palette := color.Palette{color.RGBA{255, 0, 0, 255}, color.RGBA{0, 255, 0, 255}, color.RGBA{0, 0, 255, 255}}
	const top = tgaTopToBottom
	return map[string][2]string{
		"PNG":         {encoded(colored, image.NewRGBA(box), png.Encode), colored},
		"PNG 16 bits": {encoded(colored, image.NewRGBA64(box), png.Encode), colored},
		"PNG palette": {encoded(colored, image.NewPaletted(box, palette), png.Encode), colored},
		"PNG grey":    {encoded(grey, image.NewGray16(box), png.Encode), grey},
		"BMP":         {encoded(colored, image.NewRGBA(box), bmp.Encode), colored},
		"BMP palette": {encoded(colored, image.NewPaletted(box, palette), bmp.Encode), colored},

		"P3":         {"P3\r\n# by me\r\n2 2 # size\r\n1\r\n1 0 0  1 0 0\r\n# second row\r\n0 1 0\t0 0 1", colored},
		"P3 marked":  {"\ufeffP3 2 2 1 1 0 0 1 0 0 0 1 0 0 0 1", colored},
		"P2 UTF-16":  {"\xff\xfe" + strings.Join(strings.Split("P2 2 2 3 0 1 2 3", ""), "\x00") + "\x00", grey},
		"P6":         {"P6\n#\n2 2\n255\n" + b + b + g + r, colored},
		"P2":         {"P2 2 2 3 0 1 2 3", grey},
		"P5 16 bits": {"P5 2 2 768\n\x00\x00\x01\x00\x02\x00\x03\x00", grey},
		"P5 spaces":  {"P5 2 2 255\n\n# \t", "\n\n\n\xff###\xff   \xff\t\t\t\xff"},

		"TGA":            {tgaFile(tgaHeader{Type: 2, Depth: 24, IDLength: 2}, "id"+g+b+r+r), colored},
		"TGA from top":   {tgaFile(tgaHeader{Type: 2, Depth: 24, Descriptor: top}, r+r+g+b), colored},
		"TGA from right": {tgaFile(tgaHeader{Type: 2, Depth: 24, Descriptor: tgaRightToLeft}, b+g+r+r), colored},
		"TGA runs":       {tgaFile(tgaHeader{Type: 10, Depth: 24}, "\x01"+g+b+"\x81"+r), colored},
		"TGA padded":     {tgaFile(tgaHeader{Type: 10, Depth: 32, Descriptor: top}, "\x81"+r+"\x00\x01"+g+"\x00"+b+"\x00"), colored},
		"TGA alpha":      {tgaFile(tgaHeader{Type: 10, Depth: 32, Descriptor: 8}, "\x83"+r+"\x80"), strings.Repeat("\x80\x00\x00\x80", 4)},
		"TGA 16 bits":    {tgaFile(tgaHeader{Type: 2, Depth: 16, Descriptor: top}, "\x00\x7c\x00\x7c\xe0\x03\x1f\x00"), colored},
		"TGA grey":       {tgaFile(tgaHeader{Type: 3, Depth: 8}, "\xaa\xff\x00\x55"), grey},
		"TGA palette": {
			tgaFile(tgaHeader{Type: 1, Depth: 8, HasPalette: 1, PaletteFirst: 1, PaletteLength: 3, PaletteDepth: 24}, r+g+b+"\x02\x03\x01\x01"), colored,
		},
	}
}

func TestEachFormatIsReadByItsContent(t *testing.T) {
	for name, file := range exactFiles() {
		picture, err := DecodeExact(strings.NewReader(file[0]))
		if err != nil || string(picture.Pix) != file[1] {
			t.Errorf("%s: %v, %v", name, picture, err)
		}
	}
}

func TestAFileCutAnywhereIsRefused(t *testing.T) {
	for name, file := range exactFiles() {
		for length := range len(file[0]) {
			_, err := DecodeExact(strings.NewReader(file[0][:length]))
			if err == nil || length >= tgaHeaderSize && name != "P2 UTF-16" && !strings.Contains(err.Error(), "cut short") {
				t.Errorf("%s, cut at %d of %d: %v", name, length, len(file[0]), err)
			}
		}
	}
}

func TestWhatCannotBeJudgedSaysWhy(t *testing.T) {
	asJPEG := func(w io.Writer, img image.Image) error { return jpeg.Encode(w, img, nil) }
	for file, want := range map[string]string{
		encoded(colored, image.NewRGBA(image.Rect(0, 0, 2, 2)), asJPEG): "JPEG cannot be judged: its compression",
		// One key frame of 1×1 pixels, whose coded bits are all zero.
		"RIFF\x56\x00\x00\x00WEBPVP8 \x4a\x00\x00\x00\x10\x04\x00\x9d\x01\x2a\x01\x00\x01\x00" + strings.Repeat("\x00", 64): "lossy WebP cannot be judged",

		"":                           "empty",
		"<svg/>":                     "not a PNG, PPM",
		"P3 1 1 255 0 256 0":         "pixel 0,0 of the PPM picture: 256 is above",
		"P3 1 1 255 0 0.5 0":         `"0.5" is not a whole number`,
		"P3 1 1 255 0 0 0 0":         "more numbers",
		"P6 1 1 255\r\n\xff\xff\xff": "opened as binary",
		"P6 1 1 0 abc":               "largest value is 0",
		"P6 99999999 1 255 ":         "limit",
		"P6 16000 16000 255 abc":     "ends after 1 of its 16000×16000 pixels",
		tgaFile(tgaHeader{Type: 1, Depth: 8, HasPalette: 1, PaletteDepth: 24}, "\x05"): "palette lacks",
	} {
		if _, err := DecodeExact(strings.NewReader(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: %v, want %q", file, err, want)
		}
	}
}
