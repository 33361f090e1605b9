package svg

import (
	"bytes"
	"image"

	"glview/internal/limit"
	"glview/scene/svg/internal/exif"
	"glview/texture"
)

// A bitmap is a raster image that waits to be decoded, until the size of all is known to be within the limit.
type bitmap struct {
	file        []byte
	size        image.Point
	orientation exif.Orientation
	label       string // for messages
	line        int
	required    bool                // a fault in it is an error, and not a warning
	users       []**texture.Texture // the fields that get the result
}

// newBitmap reads only the header.
func (l *loader) newBitmap(el *element, label string, file []byte) (*bitmap, error) {
	config, _, err := image.DecodeConfig(bytes.NewReader(file))
	if err != nil || config.Width < 1 || config.Height < 1 {
		_, err = texture.Decode(file) // It words the fault.
		return nil, err
	}
	b := &bitmap{file: file, size: image.Pt(config.Width, config.Height), label: label, line: l.line(el)}
	b.orientation = exif.OrientationOf(file)
	l.spent.texels += int(min(int64(config.Width)*int64(config.Height), limit.Texels+1))
	l.withinLimits(b.line)
	l.bitmaps = append(l.bitmaps, b)
	return b, nil
}

func (r *reading) decodeBitmaps() {
	for _, b := range r.bitmaps {
		if r.err != nil {
			return
		}
		decoded, err := texture.Decode(b.file)
		b.file = nil
		if err != nil && b.required {
			r.failAt(b.line, "%s: %w", b.label, err)
		} else if err != nil {
			r.warnAt(b.line, "image", "%s is not drawn: %v", b.label, err)
			decoded, _ = texture.New(image.NewRGBA(image.Rect(0, 0, 1, 1)))
		}
		for _, user := range b.users {
			*user = decoded
		}
	}
}
