package imagefile

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/png"
	"io"
	"path/filepath"
	"slices"
	"strings"

	_ "golang.org/x/image/bmp" // For image.Decode.
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"glview/compare"
)

// ErrNotAPicture says that a file begins like none of the formats.
var ErrNotAPicture = errors.New("not a PNG, PPM, PGM, BMP or TGA picture")

// IsPictureName is IsImageName with the formats that small rasterizers write.
func IsPictureName(path string) bool {
	return IsImageName(path) || slices.Contains([]string{".ppm", ".pgm", ".pnm", ".bmp", ".tga"}, strings.ToLower(filepath.Ext(path)))
}

// LoadExact is DecodeExact for a file.
func LoadExact(path string) (*image.RGBA, error) { return load(path, DecodeExact) }

// DecodeExact reads a picture that is to be judged, and so refuses the formats that change pixels.
// It goes by the content, since many programs write their one format whatever the file is called.
func DecodeExact(r io.Reader) (*image.RGBA, error) {
	// A shell on Windows turns the text that a program prints into UTF-16, or puts a mark before it. Other bytes pass as they are.
	buffered := bufio.NewReader(transform.NewReader(r, unicode.BOMOverride(transform.Nop)))
	head, err := buffered.Peek(tgaHeaderSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	switch {
	case len(head) == 0:
		return nil, fmt.Errorf("it is empty, and so %w", ErrNotAPicture)
	case bytes.HasPrefix(head, []byte("\xff\xd8\xff")):
		return nil, lossy("JPEG")
	case isNetpbm(head):
		return decodeNetpbm(buffered)
	case isTGA(head):
		return decodeTGA(buffered)
	}
	img, format, err := decodeRegistered(buffered)
	switch {
	case errors.Is(err, image.ErrFormat):
		return nil, ErrNotAPicture
	case endsEarly(err):
		return nil, fmt.Errorf("the %s picture is cut short", strings.ToUpper(format))
	case err != nil:
		return nil, err
	}
	switch img.(type) {
	case *image.YCbCr, *image.NYCbCrA:
		return nil, lossy("lossy WebP")
	}
	return compare.Premultiplied(img), nil
}

func endsEarly(err error) bool {
	// Package png passes on only the words of an error within the pixels.
	signs := []error{io.EOF, io.ErrUnexpectedEOF, png.FormatError(io.ErrUnexpectedEOF.Error()), png.FormatError("not enough pixel data")}
	return slices.ContainsFunc(signs, func(sign error) bool { return errors.Is(err, sign) })
}

func lossy(format string) error {
	return fmt.Errorf("%s cannot be judged: its compression changes pixels, most of all at edges, "+
		"and one changed pixel makes a picture wrong; have the program write PNG, PPM, BMP or TGA", format)
}

func cutShort(format string, pixels int, size image.Point) error {
	return fmt.Errorf("the %s picture is cut short: it ends after %d of its %d×%d pixels", format, pixels, size.X, size.Y)
}
