//go:build cgo

package gpu

import (
	"fmt"
	"image"
	"slices"
	"unsafe"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/opengl"
	"glview/texture"
)

// A level is one image of a pyramid: where its texels start in the atlas, and its size.
type level struct{ start, width, height int32 }

func (l level) next() level {
	return level{l.start + l.width*l.height, max(l.width/2, 1), max(l.height/2, 1)}
}

func (l level) isLast() bool { return l.width == 1 && l.height == 1 }

// An atlas holds every level of every texture, one after another, wrapped into the rows of one GL texture.
// A storage block would be too small, and a shader can bind only a few textures.
type atlas struct {
	texture opengl.Texture
	shift   int32 // the atlas is 2^shift texels wide
	bases   map[*texture.Texture]level
}

func (a *atlas) delete() {
	a.texture.Delete()
	a.bases = nil
}

// hold makes sure of the textures. Only level 0 is uploaded: buildLevel makes the rest.
// Textures that are no longer asked for stay, until others need their room.
func (a *atlas) hold(textures []*texture.Texture, buildLevel func(source level) error) (err error) {
	missing := func(t *texture.Texture) bool { _, ok := a.bases[t]; return !ok }
	if !slices.ContainsFunc(textures, missing) {
		return nil
	}
	defer func() {
		if err != nil {
			a.delete()
		}
	}()
	a.bases = map[*texture.Texture]level{}
	end := int32(0)
	for _, t := range textures {
		l := level{end, int32(t.Size().X), int32(t.Size().Y)}
		a.bases[t] = l
		for !l.isLast() {
			l = l.next()
		}
		end = l.start + 1
	}
	for a.shift = 4; 1<<(2*a.shift) < end; {
		a.shift++
	}
	rows := groups(int(end), 1<<a.shift)
	if rows < 1<<12 { // llvmpipe compiles a shader anew whenever a texture's side becomes a power of two, or stops being one.
		rows = max(rows|1, 3)
	}
	if err := a.texture.Resize(image.Pt(1<<a.shift, rows), gl.R32UI); err != nil {
		return fmt.Errorf("textures of %d texels: %w", end, err)
	}
	for t, base := range a.bases {
		a.upload(base.start, t.Level(0).Pix)
	}
	gl.BindImageTexture(0, a.texture.ID, 0, false, 0, gl.READ_WRITE, gl.R32UI)
	for _, source := range a.bases {
		for ; !source.isLast(); source = source.next() {
			if err := buildLevel(source); err != nil {
				return err
			}
		}
	}
	opengl.Barrier(opengl.PictureBarrier)
	return opengl.Check()
}

func (a *atlas) place(index int32) (x, y int32) { return index & (1<<a.shift - 1), index >> a.shift }

// upload writes the rest of a row, then whole rows, then the start of the last.
func (a *atlas) upload(start int32, texels []byte) {
	for len(texels) > 0 {
		x, y := a.place(start)
		left := int32(len(texels) / 4)
		width, height := min(1<<a.shift-x, left), int32(1)
		if x == 0 {
			height = max(left>>a.shift, 1)
		}
		a.texture.WriteWords(image.Rect(int(x), int(y), int(x+width), int(y+height)), texels)
		start, texels = start+width*height, texels[4*width*height:]
	}
}

// read returns one texel of a level.
func (a *atlas) read(l level, at image.Point) (texel int32) {
	x, y := a.place(l.start + int32(at.Y)*l.width + int32(at.X))
	a.texture.Target()
	gl.ReadPixels(x, y, 1, 1, gl.RED_INTEGER, gl.UNSIGNED_INT, unsafe.Pointer(&texel))
	return texel
}
