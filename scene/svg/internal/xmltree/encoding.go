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
	size := 0
	if f, ok := file.(fs.File); ok {
		if info, err := f.Stat(); err == nil {
			size = int(min(info.Size(), limit.FileBytes))
		}
	}
	source, err := decompressed(file)
	if err != nil {
		return "", readingError(err)
	}
	return r.readText(source, size)
}

// readText reads as much as the limit has room for. The expected size may be 0.
func (r *Reader) readText(source io.Reader, expected int) (string, error) {
	if r.chunk == nil {
		r.chunk = make([]byte, 16<<10)
	}
	var text strings.Builder
	text.Grow(max(expected, 0))
	for {
		n, err := source.Read(r.chunk)
		r.bytes += n
		if r.bytes > limit.FileBytes {
			cause := fmt.Sprintf("over the limit of %d MiB of SVG text", limit.FileBytes>>20)
			return "", &Error{Line: 1, Cause: cause, OverLimit: true}
		}
		text.Grow(n) // It doubles, and so leaves less garbage than Write alone.
		text.Write(r.chunk[:n])
		if errors.Is(err, io.EOF) {
			return text.String(), nil
		}
		if err != nil {
			return "", readingError(err)
		}
	}
}

func readingError(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err // The caller names the file.
	}
	if errors.Is(err, io.ErrUnexpectedEOF) {
		return &Error{Line: 1, Cause: "the file is cut short"}
	}
	return &Error{Line: 1, Cause: err.Error()}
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
func (r *Reader) toUTF8(text string, tree *Tree) (string, error) {
	from, err := tree.encodingOf(text)
	if err == nil && from != nil {
		r.bytes -= len(text) // It counts at its new size.
		text, err = r.readText(from.NewDecoder().Reader(strings.NewReader(text)), len(text))
	}
	return withLineFeeds(strings.TrimLeft(text, "\ufeff")), err
}

func withLineFeeds(text string) string {
	if !strings.Contains(text, "\r") {
		return text
	}
	out := make([]byte, 0, len(text))
	for i := range len(text) {
		if c := text[i]; c != '\r' {
			out = append(out, c)
		} else if i+1 == len(text) || text[i+1] != '\n' {
			out = append(out, '\n')
		}
	}
	return string(out)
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
	var guess encoding.Encoding = charmap.Windows1252
	message := "the text is not UTF-8 and names no other encoding: read as Windows-1252"
	// Text in a code page hardly ever forms a longer UTF-8 character by chance.
	if strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf && r != utf8.RuneError }) {
		guess, message = unicode.UTF8, "bytes that are not UTF-8 are replaced"
	}
	firstBad := strings.IndexRune(text, utf8.RuneError)
	t.Warnings = append(t.Warnings, Note{1 + strings.Count(text[:firstBad], "\n"), message})
	return guess, nil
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
