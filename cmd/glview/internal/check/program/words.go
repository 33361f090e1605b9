package program

import (
	"errors"
	"fmt"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"unicode"
)

// split cuts a command into words at white space. Quotes of either kind hold a word together, and a backslash keeps
// the next character as it is, except within single quotes and on Windows, where it separates folders.
// It also returns the text that stood outside quotes.
func split(command string) (words []string, unquoted string, err error) {
	var word, outside strings.Builder
	var quote rune
	inWord := false
	for text := []rune(command + " "); len(text) > 0; text = text[1:] {
		r := text[0]
		escapes := r == '\\' && runtime.GOOS != "windows" && (quote == 0 || quote == '"' && strings.ContainsRune(`"\$`, text[1]))
		switch {
		case escapes && len(text) > 2:
			text = text[1:]
			word.WriteRune(text[0])
			inWord = true
		case quote != 0 && r == quote:
			quote = 0
		case quote != 0:
			word.WriteRune(r)
		case r == '"' || r == '\'':
			quote, inWord = r, true
		case unicode.IsSpace(r):
			if inWord {
				words = append(words, word.String())
			}
			word.Reset()
			outside.WriteByte(' ')
			inWord = false
		default:
			word.WriteRune(r)
			outside.WriteRune(r)
			inWord = true
		}
	}
	if quote != 0 {
		return nil, "", fmt.Errorf("a %c is never closed", quote)
	}
	return words, outside.String(), nil
}

func placeholders() []string {
	return []string{"{scene}", "{out}", "{width}", "{height}", "{samples}", "{pixel}", "{level}", "{pattern}", "{shading}", "{anisotropy}"}
}

// parse splits a command, and refuses what would otherwise fail in a way that is hard to see through.
func parse(command string) ([]string, error) {
	words, unquoted, err := split(command)
	if err != nil {
		return nil, err
	}
	if operator := regexp.MustCompile(`[|&;<>]+`).FindString(unquoted); operator != "" {
		return nil, fmt.Errorf(`there is no shell to read %s; a picture on standard output is read as it is, `+
			`and for more, write a script or use sh -c '… "$0" …' {scene}`, operator)
	}
	for _, name := range regexp.MustCompile(`\{\w+\}`).FindAllString(unquoted, -1) {
		if !slices.Contains(placeholders(), name) {
			return nil, fmt.Errorf("%s is no placeholder; there are %s", name, strings.Join(placeholders(), " "))
		}
	}
	if !strings.Contains(command, "{scene}") {
		return nil, errors.New("it must tell the program which scene to draw, as in './draw {scene} {out} {width} {height}'")
	}
	return words, nil
}
