// Package texture holds decoded images, their mip pyramids and the texel filters.
package texture

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/draw"
	_ "image/gif" // Three of the formats that Decode reads.
	_ "image/jpeg"
	_ "image/png"
	"sync"

	_ "golang.org/x/image/webp" // The fourth.
)

const (
	// maxSide is the texture size that every OpenGL 4.3 driver offers. Rule 5's widths rest on it.
	maxSide = 1 << 14
	// maxTexels keeps one texture and its pyramid under 360 MiB.
	maxTexels = 1 << 26
)

// A Texture is an image ready to be drawn. It never changes, so goroutines may share it.
type Texture struct {
	base   *image.RGBA
	opaque bool

	buildPyramid sync.Once
	pyramid      []*image.RGBA
}

// New copies img into a texture.
func New(img image.Image) (*Texture, error) {
	size := img.Bounds().Size()
	if err := checkSize(size.X, size.Y); err != nil {
		return nil, err
	}
	base := image.NewRGBA(image.Rectangle{Max: size})
	draw.Draw(base, base.Rect, img, img.Bounds().Min, draw.Src)
	t := &Texture{base: base, opaque: true}
	for i := 0; i < len(base.Pix); i += 4 {
		if p := base.Pix[i : i+4]; p[3] != 255 {
			t.opaque = false
			// An image.RGBA can hold a colour above its alpha, which would overflow in blending.
			p[0], p[1], p[2] = min(p[0], p[3]), min(p[1], p[3]), min(p[2], p[3])
		}
	}
	return t, nil
}

// Decode reads a PNG, JPEG, GIF or WebP file. It checks the size before it decodes any pixel.
func Decode(file []byte) (*Texture, error) {
	config, format, err := image.DecodeConfig(bytes.NewReader(file))
	if errors.Is(err, image.ErrFormat) {
		return nil, errors.New("not a PNG, JPEG, GIF or WebP image")
	}
	if err != nil {
		return nil, fmt.Errorf("corrupt %s image: %w", format, err)
	}
	if err := checkSize(config.Width, config.Height); err != nil {
		return nil, err
	}
	img, _, err := image.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, fmt.Errorf("corrupt %s image: %w", format, err)
	}
	return New(img)
}

func checkSize(width, height int) error {
	if width < 1 || height < 1 {
		return errors.New("the image has no pixels")
	}
	if width > maxSide || height > maxSide || width*height > maxTexels {
		return fmt.Errorf("the image is %d×%d, over the limit of %d a side and %d in all",
			width, height, maxSide, maxTexels)
	}
	return nil
}

// Size returns the width and height of level 0.
func (t *Texture) Size() image.Point { return t.base.Rect.Max }

// Opaque reports whether every texel has full alpha.
func (t *Texture) Opaque() bool { return t.opaque }
