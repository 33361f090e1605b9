package imagefile

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"image"
	"io"
	"strconv"
	"strings"

	"glview/internal/drawlist"
)

func isSpace(b byte) bool { return strings.IndexByte(" \t\r\n\v\f", b) >= 0 }

// isNetpbm knows PGM and PPM, as text (P2, P3) and as bytes (P5, P6).
func isNetpbm(head []byte) bool {
	return len(head) > 2 && head[0] == 'P' && strings.IndexByte("2356", head[1]) >= 0 && (isSpace(head[2]) || head[2] == '#')
}

type netpbm struct {
	*bufio.Reader
	format   string
	text     bool
	channels int
	size     image.Point
	maxval   int
}

func decodeNetpbm(r *bufio.Reader) (*image.RGBA, error) {
	n := netpbm{Reader: r}
	if err := n.readHeader(); err != nil {
		return nil, err
	}
	var pix []byte // It grows with the file, so that a header alone cannot claim a gigabyte.
	for i := range n.size.X * n.size.Y {
		var rgb [3]uint8
		for channel := range n.channels {
			value, err := n.sample()
			if errors.Is(err, io.EOF) {
				return nil, cutShort(n.format, i, n.size)
			}
			if err == nil && value > n.maxval {
				err = fmt.Errorf("%d is above the header's largest value, %d", value, n.maxval)
			}
			if err != nil {
				return nil, fmt.Errorf("pixel %d,%d of the %s picture: %w", i%n.size.X, i/n.size.X, n.format, err)
			}
			rgb[channel] = uint8((value*255 + n.maxval/2) / n.maxval)
		}
		if n.channels == 1 {
			rgb[1], rgb[2] = rgb[0], rgb[0]
		}
		pix = append(pix, rgb[0], rgb[1], rgb[2], 255)
	}
	if err := n.readEnd(); err != nil {
		return nil, err
	}
	return &image.RGBA{Pix: pix, Stride: 4 * n.size.X, Rect: image.Rectangle{Max: n.size}}, nil
}

func (n *netpbm) readHeader() error {
	magic, err := n.word()
	n.format, n.channels = "PPM", 3
	if magic == "P2" || magic == "P5" {
		n.format, n.channels = "PGM", 1
	}
	n.text = magic == "P2" || magic == "P3"
	for _, field := range []*int{&n.size.X, &n.size.Y, &n.maxval} {
		if err == nil {
			*field, err = n.number()
		}
	}
	switch {
	case errors.Is(err, io.EOF):
		return fmt.Errorf("the %s picture is cut short in its header", n.format)
	case err != nil:
		return fmt.Errorf("the %s picture's header: %w", n.format, err)
	case n.maxval < 1 || n.maxval > 0xFFFF:
		return fmt.Errorf("the %s picture's largest value is %d: want from 1 to 65535", n.format, n.maxval)
	}
	return drawlist.CheckSize(n.size)
}

// readEnd refuses what follows the last pixel, since it means that the pixels were not where the header said.
func (n *netpbm) readEnd() error {
	if n.text {
		if _, err := n.word(); err == nil {
			return fmt.Errorf("the %s picture has more numbers than its %d×%d pixels need", n.format, n.size.X, n.size.Y)
		}
		return nil
	}
	if rest, _ := n.Peek(3); len(bytes.TrimSpace(rest)) > 0 {
		return fmt.Errorf("the %s picture has more bytes than its %d×%d pixels need; one byte of white space must end the header, "+
			"and on Windows the file must be opened as binary", n.format, n.size.X, n.size.Y)
	}
	return nil
}

func (n *netpbm) sample() (int, error) {
	if n.text {
		return n.number()
	}
	first, err := n.ReadByte()
	if err != nil || n.maxval < 256 {
		return int(first), err
	}
	second, err := n.ReadByte()
	return int(first)<<8 | int(second), err
}

func (n *netpbm) number() (int, error) {
	word, err := n.word()
	if err != nil {
		return 0, err
	}
	value, err := strconv.Atoi(word)
	if err != nil || value < 0 {
		return 0, fmt.Errorf("%q is not a whole number of 0 or more", word)
	}
	return value, nil
}

// word skips white space and comments, and reads a word with the one byte that ends it.
func (n *netpbm) word() (string, error) {
	const longest = 32
	var word []byte
	for inComment := false; len(word) < longest; {
		b, err := n.ReadByte()
		inComment = b == '#' || inComment && b != '\n' && b != '\r'
		switch {
		case len(word) > 0 && (err != nil || isSpace(b) && !inComment):
			return string(word), nil
		case err != nil:
			return "", err
		case !inComment && !isSpace(b):
			word = append(word, b)
		}
	}
	return string(word), nil
}
