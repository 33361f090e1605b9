package svg

import (
	"encoding/base64"
	"errors"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"glview/internal/limit"
)

// A loader reads the files that a document refers to.
type loader struct{ *messenger }

// A location is a local path, or a data: URL.
type location struct {
	name     string
	embedded bool
}

func (l *loader) folder() string { return filepath.Dir(l.name) }

// locate finds what a reference means, and refuses what may not be read.
func (l *loader) locate(reference, folder string) (location, error) {
	scheme, rest, hasScheme := strings.Cut(reference, ":")
	hasScheme = hasScheme && len(scheme) > 1 && !strings.ContainsAny(scheme, `/\. `) // not a drive letter
	switch {
	case reference == "":
		return location{}, errors.New("no file is named")
	case hasScheme && strings.EqualFold(scheme, "data"):
		return location{reference, true}, nil
	case hasScheme && strings.EqualFold(scheme, "file"):
		reference = filePath(rest)
	case hasScheme:
		return location{}, errors.New("only local files are read")
	}
	slashed := strings.ReplaceAll(reference, `\`, "/")
	switch {
	case strings.HasPrefix(slashed, "//") || strings.HasPrefix(slashed, "/??/"): // Windows would ask the network.
		return location{}, errors.New("only local files are read")
	case l.NoFiles:
		return location{}, errors.New("reading other files is turned off")
	case l.host != nil:
		return location{}, errors.New("an SVG image may not read other files")
	}
	return location{name: resolvePath(slashed, folder)}, nil
}

// filePath returns the path in what follows "file:".
func filePath(rest string) string {
	for _, local := range [2]string{"//localhost/", "///"} {
		if path, ok := strings.CutPrefix(rest, local); ok {
			if filepath.IsAbs(path) { // It starts with a drive letter.
				return path
			}
			return "/" + path
		}
	}
	return rest
}

// resolvePath takes a reference as a plain path if there is such a file, and else as a URL.
func resolvePath(reference, folder string) string {
	resolve := func(path string) string {
		path = filepath.FromSlash(path)
		if filepath.IsAbs(path) {
			return filepath.Clean(path)
		}
		return filepath.Join(folder, path)
	}
	plain := resolve(reference)
	if !strings.ContainsAny(reference, "%#?") {
		return plain
	}
	if _, err := os.Stat(plain); err == nil {
		return plain
	}
	if u, err := url.Parse(reference); err == nil && !strings.HasPrefix(strings.ReplaceAll(u.Path, `\`, "/"), "//") {
		return resolve(u.Path)
	}
	return plain
}

// fetch returns the bytes at a location.
func (l *loader) fetch(el *element, at location) ([]byte, error) {
	if at.embedded {
		return decodeDataURL(at.name)
	}
	if !l.tried[at.name] {
		l.tried[at.name] = true
		l.files = append(l.files, at.name)
	}
	const perFile = 8 << 10 // Empty and missing files take time too.
	l.spent.referencedBytes += perFile
	info, err := os.Stat(at.name)
	if err == nil && info.Mode().IsRegular() {
		l.spent.referencedBytes += int(min(info.Size(), limit.ReferencedBytes))
	}
	switch {
	case !l.withinLimits(l.line(el)):
		return nil, l.err
	case err != nil:
		return nil, withoutPath(err)
	case !info.Mode().IsRegular():
		return nil, errors.New("not a regular file")
	}
	return readExactly(at.name, info.Size())
}

// readExactly trusts the stated size, since some files of the kernel claim to be empty and never end.
func readExactly(path string, size int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, withoutPath(err)
	}
	defer func() { _ = file.Close() }()
	data := make([]byte, size)
	_, err = io.ReadFull(file, data)
	return data, withoutPath(err)
}

// withoutPath drops the path from an error, for a message that names the file itself.
func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}

func decodeDataURL(text string) ([]byte, error) {
	header, payload, ok := strings.Cut(text, ",")
	if !ok {
		return nil, errors.New("the data: URL has no comma")
	}
	data := percentDecode(payload)
	if !strings.HasSuffix(strings.ToLower(strings.TrimSpace(header)), ";base64") {
		return data, nil
	}
	digits := data[:0]
	for _, c := range data {
		if c > ' ' && c != '=' {
			digits = append(digits, c)
		}
	}
	return base64.RawStdEncoding.AppendDecode(nil, digits)
}

// percentDecode leaves a percent sign that starts no escape, as browsers do.
func percentDecode(text string) []byte {
	data := make([]byte, 0, len(text))
	for {
		before, after, found := strings.Cut(text, "%")
		data = append(data, before...)
		if !found {
			return data
		}
		if code, err := strconv.ParseUint(after[:min(2, len(after))], 16, 8); err == nil && len(after) >= 2 {
			data, text = append(data, byte(code)), after[2:]
		} else {
			data, text = append(data, '%'), after
		}
	}
}
