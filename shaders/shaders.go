// Package shaders holds the GLSL. docs/shaders.md describes the stages.
package shaders

import (
	"embed"
	"io/fs"
)

//go:embed *.comp *.glsl hw onefile
var builtIn embed.FS

// BuiltIn returns the shaders that glview was built with. Those of the compute rasterizer are at the top.
func BuiltIn() fs.FS { return builtIn }
