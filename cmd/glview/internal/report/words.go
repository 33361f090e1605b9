// Package report has what the commands share in telling their results.
package report

import (
	"fmt"
	"regexp"
	"strings"
)

// Count returns "1 mode" or "2 modes".
func Count(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

// ShellWord quotes a text, if it must be, so that a shell takes it for one word.
func ShellWord(text string) string {
	if regexp.MustCompile(`^[\w./-]+$`).MatchString(text) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}
