// Package imagefile writes pictures as PNG, and reads them back.
//
// image/png takes several times longer to write a picture than glview takes to draw it,
// and rounds translucent colours in a way that cannot be undone.
package imagefile

import (
	"bytes"
	"encoding/binary"
	"hash/adler32"
	"hash/crc32"
	"image"
	"io"
	"runtime"
	"sync"

	"github.com/klauspost/compress/flate"
)

// stripBytes is about how much one goroutine compresses at a time. It does not depend
// on the number of cores, so neither does the file.
const stripBytes = 1 << 19

// Encode writes img with 8-bit straight alpha. Strips of rows are compressed side by side.
func Encode(w io.Writer, img *image.RGBA) error {
	width, height := img.Rect.Dx(), img.Rect.Dy()
	out := chunkWriter{w: w}
	out.write([]byte("\x89PNG\r\n\x1a\n"))
	const depth, truecolorWithAlpha = 8, 6
	header := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(width)), uint32(height))
	out.chunk("IHDR", append(header, depth, truecolorWithAlpha, 0, 0, 0))
	out.chunk("IDAT", []byte{0x78, 0x01}) // The zlib header.

	rows := max(stripBytes/(4*width), 1)
	strips, checksum := make([]strip, runtime.GOMAXPROCS(0)), uint32(1)
	for top := 0; top < height && out.err == nil; {
		var group sync.WaitGroup
		busy := 0
		for ; busy < len(strips) && top < height; busy, top = busy+1, top+rows {
			s, first := &strips[busy], top
			group.Go(func() { s.compress(img, first, min(first+rows, height)) })
		}
		group.Wait()
		for i := range strips[:busy] {
			out.chunk("IDAT", strips[i].compressed.Bytes())
			checksum = joinAdler(checksum, strips[i].checksum, strips[i].length)
		}
	}
	out.chunk("IDAT", binary.BigEndian.AppendUint32(nil, checksum))
	out.chunk("IEND", nil)
	return out.err
}

// A strip compresses some rows into deflate blocks that can follow any others.
type strip struct {
	deflater        *flate.Writer
	compressed      bytes.Buffer
	above, row, out []byte
	checksum        uint32
	length          int
}

func (s *strip) compress(img *image.RGBA, top, bottom int) {
	size := 4 * img.Rect.Dx()
	s.compressed.Reset()
	if s.deflater == nil {
		const level = 2 // Higher levels gain a few percent for much more time.
		s.deflater, _ = flate.NewWriter(&s.compressed, level)
		s.above, s.row, s.out = make([]byte, size), make([]byte, size), make([]byte, 1+size)
	} else {
		s.deflater.Reset(&s.compressed)
	}
	clear(s.above)
	if top > 0 {
		unpremultiply(s.above, img.Pix[(top-1)*img.Stride:])
	}
	checksum := adler32.New()
	for y := top; y < bottom; y++ {
		const filterUp = 2
		unpremultiply(s.row, img.Pix[y*img.Stride:])
		s.out[0] = filterUp
		subtract(s.out[1:], s.row, s.above)
		s.above, s.row = s.row, s.above
		// Neither a hash nor a bytes.Buffer can fail.
		_, _ = checksum.Write(s.out)
		_, _ = s.deflater.Write(s.out)
	}
	if bottom == img.Rect.Dy() {
		_ = s.deflater.Close()
	} else {
		_ = s.deflater.Flush()
	}
	s.checksum, s.length = checksum.Sum32(), (bottom-top)*len(s.out)
}

// unpremultiply divides colours by their alpha, to the nearest.
func unpremultiply(dst, src []byte) {
	copy(dst, src)
	for i := 3; i < len(dst); i += 4 {
		if alpha := uint32(dst[i]); uint8(alpha+1) > 1 { // Neither 0 nor 255.
			for c := i - 3; c < i; c++ {
				dst[c] = uint8((uint32(dst[c])*255 + alpha/2) / alpha)
			}
		}
	}
}

// subtract takes b from a byte by byte, eight at a time. The top bits keep a borrow within its byte.
func subtract(dst, a, b []byte) {
	const tops = 0x8080808080808080
	i := 0
	for ; i+8 <= len(dst); i += 8 {
		x, y := binary.LittleEndian.Uint64(a[i:]), binary.LittleEndian.Uint64(b[i:])
		binary.LittleEndian.PutUint64(dst[i:], ((x|tops)-(y&^tops))^((x^^y)&tops))
	}
	for ; i < len(dst); i++ {
		dst[i] = a[i] - b[i]
	}
}

// joinAdler returns the Adler-32 of two pieces of data, from theirs and the length of the second.
func joinAdler(first, second uint32, length int) uint32 {
	const modulus = 65521
	carried := uint64(first&0xFFFF) + modulus - 1 // Each sum began at 1.
	sum := (uint64(second&0xFFFF) + carried) % modulus
	sumOfSums := (uint64(first>>16) + uint64(second>>16) + uint64(length)*carried) % modulus
	return uint32(sumOfSums<<16 | sum)
}

type chunkWriter struct {
	w   io.Writer
	err error
}

func (c *chunkWriter) write(data []byte) {
	if c.err == nil {
		_, c.err = c.w.Write(data)
	}
}

func (c *chunkWriter) chunk(name string, data []byte) {
	c.write(append(binary.BigEndian.AppendUint32(nil, uint32(len(data))), name...))
	c.write(data)
	checksum := crc32.Update(crc32.ChecksumIEEE([]byte(name)), crc32.IEEETable, data)
	c.write(binary.BigEndian.AppendUint32(nil, checksum))
}
