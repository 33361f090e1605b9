//go:build cgo

package onefile

import (
	"unsafe"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/opengl"
)

// A table is a long row of texels, folded into a texture as glviewFold expects.
type table struct {
	unit           uint32
	format         int32
	layout, number uint32 // as glTexImage2D takes them
	texelBytes     int
	id             uint32
}

// tableWidth is the side that every OpenGL 4.3 driver offers.
const tableWidth = 1 << 14

func upload[T triangleRecord | levelRecord | int32 | uint8](t *table, records []T) error {
	if t.id == 0 {
		gl.GenTextures(1, &t.id)
	}
	gl.ActiveTexture(gl.TEXTURE0 + t.unit)
	defer gl.ActiveTexture(gl.TEXTURE0)
	gl.BindTexture(gl.TEXTURE_2D, t.id)
	opengl.SetFilters(gl.NEAREST, gl.NEAREST)

	start := unsafe.Pointer(unsafe.SliceData(records))
	texels := len(records) * int(unsafe.Sizeof(records[0])) / t.texelBytes
	wholeRows, rest := int32(texels/tableWidth), int32(texels%tableWidth)
	gl.TexImage2D(gl.TEXTURE_2D, 0, t.format, tableWidth, wholeRows+1, 0, t.layout, t.number, nil)
	if wholeRows > 0 {
		gl.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, tableWidth, wholeRows, t.layout, t.number, start)
	}
	if rest > 0 {
		lastRow := unsafe.Add(start, int(wholeRows)*tableWidth*t.texelBytes)
		gl.TexSubImage2D(gl.TEXTURE_2D, 0, 0, wholeRows, rest, 1, t.layout, t.number, lastRow)
	}
	return opengl.Check()
}
