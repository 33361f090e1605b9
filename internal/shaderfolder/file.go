package shaderfolder

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"glview/internal/shaderfolder/internal/diff3"
)

// The lines that enclose a conflict, as git writes them.
const (
	conflictStart = "<<<<<<< "
	conflictBase  = "||||||| "
	conflictSplit = "======="
	conflictEnd   = ">>>>>>> "
)

// A file is one of the user's, with what it takes to bring it up to date.
type file struct {
	name, path string
	content    []byte
	text       text
	base       base     // it has no lines if the file is the user's own
	today      []string // nil if today's shaders have no such file

	merged    []line
	conflicts []string // the user's lines in each, as in "12-14"
	lost      bool     // its mark names a base that this glview does not have
}

// A line is one of a merged file.
type line struct {
	text    string
	number  int // in the file that it came from
	builtIn bool
}

// readFile returns nil if the folder has no such file.
func readFile(dir, name string, h history) (*file, error) {
	f := &file{name: name, path: filepath.Join(dir, name), today: h.today().lines(name)}
	// A link that leads nowhere is an error, and not a file that was left out.
	if _, err := os.Lstat(f.path); errors.Is(err, fs.ErrNotExist) || !fs.ValidPath(name) {
		return nil, nil
	}
	var err error
	if f.content, err = os.ReadFile(f.path); err != nil {
		return nil, fmt.Errorf("%s: %w", f.path, errors.Unwrap(err))
	}
	f.text = parse(f.content)

	switch bases := h.bases(name); {
	case len(bases) == 0:
	case f.text.mark == "":
		f.base = likeliestBase(f.text, bases)
	default:
		var known bool
		f.base, known = markedBase(name, f.text, bases)
		f.lost = !known
	}
	f.merge()
	return f, nil
}

func (f *file) edited() bool { return !slices.Equal(f.text.lines, f.base.lines) }

// outdated reports whether today's shaders have changed or dropped the file's base.
func (f *file) outdated() bool { return f.base.lines != nil && !slices.Equal(f.base.lines, f.today) }

func (f *file) merge() {
	if !f.outdated() || f.today == nil {
		f.takeOurs(diff3.Span{End: len(f.text.lines)})
		return
	}
	for _, chunk := range diff3.Merge(f.base.lines, f.text.lines, f.today) {
		switch chunk.Take {
		case diff3.Ours:
			f.takeOurs(chunk.Ours)
		case diff3.Theirs:
			f.takeTodays(chunk.Theirs)
		case diff3.Conflict:
			f.conflicts = append(f.conflicts, f.lineRange(chunk.Ours))
			f.insert(conflictStart + "yours")
			f.takeOurs(chunk.Ours)
			f.insert(conflictBase + f.base.version)
			f.insert(chunk.Base.Of(f.base.lines)...)
			f.insert(conflictSplit)
			f.takeTodays(chunk.Theirs)
			f.insert(conflictEnd + "this glview")
		}
	}
}

func (f *file) takeOurs(span diff3.Span) {
	for i := span.Start; i < span.End; i++ {
		f.merged = append(f.merged, line{text: f.text.lines[i], number: f.text.numbers[i]})
	}
}

func (f *file) takeTodays(span diff3.Span) {
	for i := span.Start; i < span.End; i++ {
		f.merged = append(f.merged, line{text: f.today[i], number: i + 1, builtIn: true})
	}
}

func (f *file) insert(texts ...string) {
	for _, text := range texts {
		f.merged = append(f.merged, line{text: text})
	}
}

func (f *file) mergedLines() []string {
	lines := make([]string, len(f.merged))
	for i, l := range f.merged {
		lines[i] = l.text
	}
	return lines
}

// lineRange words a span of the user's file. Where lines were removed, it gives the one before the gap.
func (f *file) lineRange(span diff3.Span) string {
	switch {
	case span.End == 0:
		return "1"
	case span.End-span.Start <= 1:
		return fmt.Sprint(f.text.numbers[span.End-1])
	}
	return fmt.Sprintf("%d-%d", f.text.numbers[span.Start], f.text.numbers[span.End-1])
}

// unsettled returns the conflicts that an upgrade wrote into the file, and that are still there.
func (f *file) unsettled() []string {
	var ranges []string
	start := -1
	for i, text := range f.text.lines {
		if strings.HasPrefix(text, conflictStart) {
			start = i
		}
		if strings.HasPrefix(text, conflictEnd) && start >= 0 {
			ranges = append(ranges, f.lineRange(diff3.Span{Start: start, End: i + 1}))
			start = -1
		}
	}
	return ranges
}
