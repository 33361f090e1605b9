package svg_test

import (
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"slices"
	"testing"

	"glview/scene/svg"
)

// photograph returns a PNG file that stores the rows RGB and KWW.
func photograph(t *testing.T, orientation byte) string {
	img := image.NewPaletted(image.Rect(0, 0, 3, 2), color.Palette{
		color.RGBA{R: 255, A: 255}, color.RGBA{G: 255, A: 255}, color.RGBA{B: 255, A: 255}, color.Black, color.White,
	})
	img.Pix = []uint8{0, 1, 2, 3, 4, 4}
	chunk := append([]byte("\x00\x00\x00\x16eXIfMM\x00*\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00"), orientation, 0, 0)
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))
	const afterHeader = 33
	return dataURL(slices.Insert(encodePNG(t, img), afterHeader, chunk...))
}

// EXIF defines each value by the sides on which the first stored row and column are shown.
func TestEXIFOrientation(t *testing.T) {
	const asStored = "RGB" + "KWW" + "..."
	draw := func(orientation byte, style string) string {
		file := `<svg width="3" height="3" image-rendering="pixelated"><image style="` + style + `" href="` + photograph(t, orientation) + `"/></svg>`
		return pixels(t, read(t, file, svg.Options{Strict: true}).Scene)
	}
	for orientation, want := range map[byte]string{
		1: asStored,
		2: "BGR" + "WWK" + "...", // top, right
		3: "WWK" + "BGR" + "...", // bottom, right
		4: "KWW" + "RGB" + "...", // bottom, left
		5: "RK." + "GW." + "BW.", // left, top
		6: "KR." + "WG." + "WB.", // right, top
		7: "WB." + "WG." + "KR.", // right, bottom
		8: "BW." + "GW." + "RK.", // left, bottom
		9: asStored,
	} {
		if got := draw(orientation, ""); got != want {
			t.Errorf("orientation %d: got %s, want %s", orientation, got, want)
		}
	}
	if got := draw(6, "image-orientation: none"); got != asStored {
		t.Errorf("image-orientation: none: got %s, want %s", got, asStored)
	}
}
