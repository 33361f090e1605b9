// Package release observes what a glview binary does, so that a later one can be held to it.
// Its record command observes a release, and the tests of cmd/glview observe today's code in the same way.
package release

import (
	"fmt"
	"os/exec"
	"slices"
)

// A Record is what one release did.
type Record struct {
	Interface []string `json:"interface"` // see Glview.Interface
	Runs      []Run    `json:"runs"`
}

// A Run is a command line, and what came of it.
type Run struct {
	Line    string `json:"line"` // words apart by spaces; those like NAME=value at the start are for the environment
	NeedsGL bool   `json:"needs_gl,omitempty"`
	Outcome
}

// An Outcome is what a program that calls glview may rely on.
type Outcome struct {
	Status  int      `json:"status"`
	Fields  []string `json:"fields,omitempty"`  // of the JSON that it printed, as in ".results[].width: number"
	Picture string   `json:"picture,omitempty"` // the size and the hash of the pixels in picture.png or test.png
}

// A Glview makes the command that runs some glview, in the folder with the release's files.
type Glview func(args ...string) *exec.Cmd

// Breaks lists the ways in which an outcome falls short of the released one. Added fields are no break.
func (o Outcome) Breaks(released Outcome) []string {
	var breaks []string
	if o.Status != released.Status {
		breaks = append(breaks, fmt.Sprintf("the exit status is %d, and was %d", o.Status, released.Status))
	}
	if released.Picture != "" && o.Picture != released.Picture {
		breaks = append(breaks, fmt.Sprintf("the picture is %q, and was %q", o.Picture, released.Picture))
	}
	for _, field := range released.Fields {
		if !slices.Contains(o.Fields, field) {
			breaks = append(breaks, "the JSON lacks "+field)
		}
	}
	return breaks
}
