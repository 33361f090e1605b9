package imagefile

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"glview/cmd/glview/internal/atomicfile"
	"glview/compare"
	"glview/internal/drawlist"
)

// Save writes a picture to a file, whole or not at all.
func Save(path string, img *image.RGBA) error {
	return atomicfile.Write(path, func(w io.Writer) error { return Encode(w, img) })
}

// IsImageName reports whether a file's name marks it as a picture rather than a scene.
func IsImageName(path string) bool {
	return slices.Contains([]string{".png", ".jpg", ".jpeg", ".gif", ".webp"}, strings.ToLower(filepath.Ext(path)))
}

// Load reads a picture in any format that textures may have.
func Load(path string) (*image.RGBA, error) { return load(path, Decode) }

func load(path string, decode func(io.Reader) (*image.RGBA, error)) (*image.RGBA, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, atomicfile.Named(path, err)
	}
	defer func() { _ = file.Close() }()
	img, err := decode(file)
	return img, atomicfile.Named(path, err)
}

// Decode is Load for a stream.
func Decode(r io.Reader) (*image.RGBA, error) {
	img, _, err := decodeRegistered(r)
	if errors.Is(err, image.ErrFormat) {
		return nil, errors.New("not a PNG, JPEG, GIF or WebP image")
	}
	if err != nil {
		return nil, err
	}
	return compare.Premultiplied(img), nil
}

// decodeRegistered reads the formats that package image knows. It checks the size before it decodes any pixel.
func decodeRegistered(r io.Reader) (img image.Image, format string, err error) {
	var head bytes.Buffer
	config, format, err := image.DecodeConfig(io.TeeReader(r, &head))
	if err == nil {
		if err := drawlist.CheckSize(image.Pt(config.Width, config.Height)); err != nil {
			return nil, format, err
		}
		img, _, err = image.Decode(io.MultiReader(&head, r))
	}
	if err != nil {
		return nil, format, fmt.Errorf("corrupt %s image: %w", format, err)
	}
	return img, format, nil
}
