package opengl

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// ErrEndlessLoop is wrapped by the error for a shader that a Guard caught.
var ErrEndlessLoop = errors.New("a loop does not end: the driver stopped the shader after 65,535 turns")

// A ShaderError is a shader that does not compile or link. It has a line for each of the driver's complaints.
type ShaderError struct{ message string }

func (e *ShaderError) Error() string { return e.message }

// newShaderError puts the true files and lines into a driver's log.
func newShaderError(log string, source Source, name string) *ShaderError {
	// Mesa writes "0:12(3): error", NVIDIA "0(12) : error", and AMD and Intel "ERROR: 0:12: ".
	place := regexp.MustCompile(`^(?:ERROR: |WARNING: )?\d+(?::(\d+)(?:\(\d+\))?|\((\d+)\) ?): ?(.*)`)
	const mostLines = 8 // The rest tend to follow from the first.
	var lines []string
	for line := range strings.Lines(log) {
		line = strings.TrimSpace(line)
		if match := place.FindStringSubmatch(line); match != nil {
			number, _ := strconv.Atoi(match[1] + match[2])
			file, fileLine := source.Origin(number)
			line = fmt.Sprintf("%s:%d: %s", file, fileLine, match[3])
		} else if len(lines) == 0 {
			line = name + ": " + line
		}
		if len(lines) < mostLines && line != "" && !strings.Contains(line, ": warning") {
			lines = append(lines, line)
		}
	}
	if len(lines) == 0 {
		lines = append(lines, name+": it does not compile")
	}
	return &ShaderError{strings.Join(lines, "\n")}
}
