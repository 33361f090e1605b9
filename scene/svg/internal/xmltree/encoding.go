package xmltree

import (
	"bufio"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"glview/internal/limit"
)

// readAll returns the bytes of file, decompressed if need be.
func (r *Reader) readAll(file io.Reader) (string, error) {
	room := int64(limit.FileBytes - r.bytes)
	var text strings.Builder
	if f, ok := file.(fs.File); ok {
		if info, err := f.Stat(); err == nil {
			text.Grow(int(max(min(info.Size(), room+1), 0)))
		}
	}
	source, err := decompressed(file)
	if err == nil {
		_, err = io.Copy(&text, io.LimitReader(source, room+1))
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err // The caller names the file.
	}
	if errors.Is(err, io.ErrUnexpectedEOF) {
		err = errors.New("the file is cut short")
	}
	if err != nil {
		return "", &Error{Line: 1, Cause: err.Error()}
	}
	if int64(text.Len()) > room {
		cause := fmt.Sprintf("the file is over the limit of %d MiB of SVG text", limit.FileBytes>>20)
		return "", &Error{Line: 1, Cause: cause, OverLimit: true}
	}
	r.bytes += text.Len()
	return text.String(), nil
}

func decompressed(file io.Reader) (io.Reader, error) {
	buffered := bufio.NewReader(file)
	magic, err := buffered.Peek(2)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if string(magic) == "\x1f\x8b" {
		return gzip.NewReader(buffered)
	}
	return buffered, nil
}

// toUTF8 decodes a file, and ends its lines with line feeds.
func (t *Tree) toUTF8(text string) (string, error) {
	from, err := t.encodingOf(text)
	if err != nil {
		return "", err
	}
	if from != nil {
		if text, err = from.NewDecoder().String(text); err != nil {
			return "", &Error{Line: 1, Cause: err.Error()}
		}
	}
	text = strings.TrimLeft(text, "\ufeff")
	if strings.Contains(text, "\r") {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	return text, nil
}

// encodingOf returns nil for UTF-8.
func (t *Tree) encodingOf(text string) (encoding.Encoding, error) {
	if wide := wideEncoding(text); wide != nil {
		return wide, nil
	}
	// Programs often re-save a file as UTF-8 and leave its declaration as it was.
	name := strings.ToLower(declaredEncoding(text))
	if name != "" && !strings.HasPrefix(name, "utf") {
		declared, err := htmlindex.Get(name)
		if err == nil {
			return declared, nil
		}
		if strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
			return nil, &Error{Line: 1, Cause: fmt.Sprintf("unknown encoding %.40q: save the file as UTF-8", name)}
		}
	}
	if utf8.ValidString(text) {
		return nil, nil
	}
	firstBad := strings.IndexRune(text, utf8.RuneError)
	t.Warnings = append(t.Warnings, Note{
		Line: 1 + strings.Count(text[:firstBad], "\n"),
		Text: "the text is not UTF-8 and names no other encoding: read as Windows-1252",
	})
	return charmap.Windows1252, nil
}

// wideEncoding knows UTF-16 and UTF-32 by a byte-order mark, or by the zeros in a first ASCII character.
func wideEncoding(text string) encoding.Encoding {
	switch {
	case len(text) < 4:
		return nil
	case text[:2] == "\x00\x00":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case text[2:4] == "\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case text[:2] == "\xfe\xff" || text[0] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case text[:2] == "\xff\xfe" || text[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	}
	return nil
}

// declaredEncoding finds nothing behind a UTF-8 byte-order mark, which overrules the declaration.
func declaredEncoding(text string) string {
	declaration, ok := strings.CutPrefix(strings.TrimLeft(text, space), "<?xml")
	if !ok {
		return ""
	}
	declaration, _, _ = strings.Cut(declaration, "?>")
	return pseudoAttribute(declaration, "encoding")
}

// pseudoAttribute finds name="value" in a processing instruction.
func pseudoAttribute(instruction, name string) string {
	_, rest, _ := strings.Cut(instruction, name)
	rest = strings.TrimLeft(rest, space+"=")
	if rest == "" {
		return ""
	}
	value, _, _ := strings.Cut(rest[1:], rest[:1])
	return value
}
