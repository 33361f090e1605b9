// Package examples holds the scenes that glview shows when it is given none.
package examples

import (
	"embed"
	"io/fs"
)

//go:generate go run ./internal/generate

//go:embed *.svg
var files embed.FS

// Files returns the examples as SVG files, numbered in the order of the tour.
// Those named *.course.svg are meant to be read as course files.
func Files() fs.FS { return files }
