package main

import (
	"fmt"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
)

// A troubleReport is what --json prints when a command ends before it has results.
type troubleReport struct {
	Error string `json:"error"`
}

// troubleAsJSON sees to it that a program that asked for JSON gets some.
func (a *app) troubleAsJSON(err error, args []string) {
	if a.printedJSON {
		return
	}
	a.json = a.json || asksForJSON(args)
	_ = printJSON(a, troubleReport{err.Error()}) // The trouble is on standard error already.
}

// asksForJSON looks for --json itself, since the parser stops at the first flag that is wrong.
func asksForJSON(args []string) (wanted bool) {
	for _, arg := range args {
		name, value, hasValue := strings.Cut(arg, "=")
		switch {
		case arg == "--":
			return wanted
		case name == "--json" && hasValue:
			wanted, _ = strconv.ParseBool(value)
		case name == "--json":
			wanted = true
		}
	}
	return wanted
}

// flagError blames a mistyped command, if there is one, for the flags that the window does not have.
func flagError(command *cobra.Command, err error) error {
	if !command.HasParent() {
		if mistyped := mistypedCommand(command, command.Flags().Args()); mistyped != nil {
			return mistyped
		}
	}
	return usageError(command, err)
}

// mistypedCommand returns an error if the window's first path is a bare word that names no file.
func mistypedCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 || args[0] == "-" || strings.ContainsAny(args[0], `./\:`) {
		return nil
	}
	word := args[0]
	if _, err := os.Lstat(word); err == nil {
		return nil
	}
	root.SuggestionsMinimumDistance = 2 // Two letters that changed places are two edits.
	err := fmt.Errorf("%s: no such file or command", word)
	if near := root.SuggestionsFor(word); len(near) > 0 {
		return fmt.Errorf("%w; did you mean `glview %s`?", err, strings.Join(near, "` or `glview "))
	}
	return usageError(root, err)
}
