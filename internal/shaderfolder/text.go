package shaderfolder

import (
	"crypto/sha256"
	"fmt"
	"regexp"
	"strings"
)

const byteOrderMark = "\uFEFF"

// markLine finds the comment with which glview ends each shader that it writes.
// It is in the file itself, so that it goes wherever the file is copied.
var markLine = regexp.MustCompile(`^\s*// glview-base: ([0-9a-f]{12})\b`)

// A text is a file's lines, without their ends and without its mark.
type text struct {
	lines   []string
	numbers []int  // of each line in the file, from 1
	mark    string // the fingerprint of the text that it was edited from, if it says

	crlf, bom bool // how it was saved
}

func parse(content []byte) text {
	rest, bom := strings.CutPrefix(string(content), byteOrderMark)
	t := text{bom: bom, crlf: strings.Contains(rest, "\r\n")}
	number := 0
	for line := range strings.Lines(rest) {
		number++
		if match := markLine.FindStringSubmatch(line); match != nil {
			t.mark = match[1]
			continue
		}
		t.lines = append(t.lines, strings.TrimRight(line, "\r\n"))
		t.numbers = append(t.numbers, number)
	}
	return t
}

// bytes is the inverse of parse. The mark goes last, where it shifts no line's number.
func (t text) bytes() []byte {
	content := strings.Join(t.lines, "\n") + "\n" + markComment(t.mark) + "\n"
	if t.crlf {
		content = strings.ReplaceAll(content, "\n", "\r\n")
	}
	if t.bom {
		content = byteOrderMark + content
	}
	return []byte(content)
}

func markComment(mark string) string {
	return "// glview-base: " + mark + " (keep this line: later versions merge your changes by it)"
}

// fingerprint names one version of one shader. Users' files hold it, so it must never change.
func fingerprint(name string, lines []string) string {
	sum := sha256.Sum256([]byte(name + "\n" + strings.Join(lines, "\n")))
	return fmt.Sprintf("%x", sum[:6])
}
