package imagefile

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"image/color"
	"io"
	"slices"

	"glview/internal/drawlist"
)

const tgaHeaderSize = 18

type tgaHeader struct {
	IDLength, HasPalette, Type  uint8
	PaletteFirst, PaletteLength uint16
	PaletteDepth                uint8
	X, Y, Width, Height         uint16
	Depth, Descriptor           uint8
}

// The parts of Type, and of Descriptor.
const (
	tgaIndexed, tgaColor, tgaGrey = 1, 2, 3
	tgaRunLengths                 = 8

	tgaAlphaBits, tgaRightToLeft, tgaTopToBottom = 0x0F, 0x10, 0x20
)

func (h tgaHeader) kind() uint8 { return h.Type &^ tgaRunLengths }

// isTGA goes by whether the header makes sense, since the format has no signature.
func isTGA(head []byte) bool {
	var h tgaHeader
	if _, err := binary.Decode(head, binary.LittleEndian, &h); err != nil || h.HasPalette > 1 {
		return false
	}
	isColorDepth := func(bits uint8) bool { return slices.Contains([]uint8{15, 16, 24, 32}, bits) }
	if h.HasPalette == 1 && !isColorDepth(h.PaletteDepth) {
		return false
	}
	switch h.kind() {
	case tgaIndexed:
		return h.HasPalette == 1 && h.Depth == 8
	case tgaColor:
		return isColorDepth(h.Depth)
	}
	return h.kind() == tgaGrey && h.Depth == 8
}

type tga struct {
	*bufio.Reader
	tgaHeader
	palette []color.RGBA
}

func decodeTGA(r *bufio.Reader) (*image.RGBA, error) {
	t := tga{Reader: r}
	if err := t.readHeader(); err != nil {
		return nil, errors.New("the TGA picture is cut short before its pixels")
	}
	size := image.Pt(int(t.Width), int(t.Height))
	if err := drawlist.CheckSize(size); err != nil {
		return nil, err
	}
	pixels, err := t.readPixels(size.X * size.Y)
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, cutShort("TGA", len(pixels), size)
	}
	if err != nil {
		return nil, err
	}
	picture := image.NewRGBA(image.Rectangle{Max: size})
	for i, c := range pixels {
		x, y := i%size.X, i/size.X
		if t.Descriptor&tgaRightToLeft != 0 {
			x = size.X - 1 - x
		}
		if t.Descriptor&tgaTopToBottom == 0 {
			y = size.Y - 1 - y
		}
		picture.SetRGBA(x, y, c)
	}
	return picture, nil
}

func (t *tga) readHeader() error {
	if err := binary.Read(t, binary.LittleEndian, &t.tgaHeader); err != nil {
		return err
	}
	if _, err := t.Discard(int(t.IDLength)); err != nil || t.HasPalette == 0 {
		return err
	}
	for range t.PaletteLength {
		c, err := t.readColor(t.PaletteDepth)
		if err != nil {
			return err
		}
		t.palette = append(t.palette, c)
	}
	return nil
}

// readPixels returns the pixels in the file's order. With run lengths they come in packets,
// whose first byte holds their number less one, and in its top bit whether one colour stands for all.
func (t *tga) readPixels(count int) (pixels []color.RGBA, err error) {
	for len(pixels) < count {
		length, repeated := count, false
		if t.Type&tgaRunLengths != 0 {
			packet, err := t.ReadByte()
			if err != nil {
				return pixels, err
			}
			length, repeated = int(packet&0x7F)+1, packet&0x80 != 0
		}
		var c color.RGBA
		for i := range min(length, count-len(pixels)) {
			if i == 0 || !repeated {
				c, err = t.readPixel()
			}
			if err != nil {
				return pixels, err
			}
			pixels = append(pixels, c)
		}
	}
	return pixels, nil
}

func (t *tga) readPixel() (color.RGBA, error) {
	if t.kind() == tgaColor {
		return t.readColor(t.Depth)
	}
	value, err := t.ReadByte()
	if err != nil || t.kind() == tgaGrey {
		return color.RGBA{value, value, value, 255}, err
	}
	index := int(value) - int(t.PaletteFirst)
	if index < 0 || index >= len(t.palette) {
		return color.RGBA{}, fmt.Errorf("the TGA picture uses colour %d, which its palette lacks", value)
	}
	return t.palette[index], nil
}

// readColor reads blue, green and red. A fourth byte is alpha only if the header says so: many programs leave it 0.
func (t *tga) readColor(depth uint8) (color.RGBA, error) {
	var b [4]byte
	_, err := io.ReadFull(t, b[:(depth+7)/8])
	c := color.NRGBA{b[2], b[1], b[0], 255}
	switch {
	case depth <= 16:
		packed := int(binary.LittleEndian.Uint16(b[:]))
		fiveBits := func(shift int) uint8 { return uint8(((packed>>shift&31)*255 + 15) / 31) }
		c.R, c.G, c.B = fiveBits(10), fiveBits(5), fiveBits(0)
	case depth == 32 && t.Descriptor&tgaAlphaBits != 0:
		c.A = b[3]
	}
	premultiply := func(channel uint8) uint8 { return uint8((int(channel)*int(c.A) + 127) / 255) }
	return color.RGBA{premultiply(c.R), premultiply(c.G), premultiply(c.B), c.A}, err
}
