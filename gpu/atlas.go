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

// OpenGL 4.3 promises textures with sides of 2^14.
const widestShift, mostSide = 14, 1 << 14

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
	spare   int32 // where the texels start that no texture has, which serve filters
}

func (a *atlas) delete() {
	a.texture.Delete()
	a.bases, a.shift = nil, 0
}

// hold makes sure of the textures. Only level 0 is uploaded: buildLevel makes the rest.
// Textures that are no longer asked for stay, until others need their room.
// An atlas that may grow is as wide as can be, so that its texels keep their places.
func (a *atlas) hold(textures []*texture.Texture, mayGrow bool, buildLevel func(source level) error) (err error) {
	missing := func(t *texture.Texture) bool { _, ok := a.bases[t]; return !ok }
	if !slices.ContainsFunc(textures, missing) && (!mayGrow || a.shift == widestShift) {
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
	for a.shift, a.spare = 4, end; 1<<(2*a.shift) < end || mayGrow && a.shift < widestShift; {
		a.shift++
	}
	if err := a.texture.Resize(a.sizeFor(int(end)), gl.R32UI); err != nil {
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

func (a *atlas) sizeFor(texels int) image.Point {
	rows := groups(texels, 1<<a.shift)
	if rows < 1<<12 { // llvmpipe compiles a shader anew whenever a texture's side becomes a power of two, or stops being one.
		rows = max(rows|1, 3)
	}
	return image.Pt(1<<a.shift, rows)
}

// reserve makes sure of some spare texels. To grow, it copies the textures on the GPU.
func (a *atlas) reserve(texels int) error {
	needed := int(a.spare) + texels
	if texels == 0 || needed <= a.texture.Size.X*a.texture.Size.Y {
		return nil
	}
	var larger opengl.Texture
	if err := larger.Resize(a.sizeFor(min(needed+texels/4, max(needed, mostSide*mostSide))), gl.R32UI); err != nil {
		return fmt.Errorf("the pictures of filters, of %d pixels: %w", texels, err)
	}
	if rows := int32(groups(int(a.spare), mostSide)); rows > 0 {
		gl.CopyImageSubData(a.texture.ID, gl.TEXTURE_2D, 0, 0, 0, 0, larger.ID, gl.TEXTURE_2D, 0, 0, 0, 0, mostSide, rows, 1)
	}
	a.texture.Delete()
	a.texture = larger
	return nil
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

// readPicture returns a whole level.
func (a *atlas) readPicture(l level) *image.RGBA {
	x, top := a.place(l.start)
	_, bottom := a.place(l.next().start - 1)
	rows := make([]byte, 4*int(bottom-top+1)<<a.shift)
	a.texture.Target()
	gl.ReadPixels(0, top, 1<<a.shift, bottom-top+1, gl.RED_INTEGER, gl.UNSIGNED_INT, unsafe.Pointer(&rows[0]))
	return &image.RGBA{Pix: rows[4*x:][:4*l.width*l.height], Stride: 4 * int(l.width), Rect: image.Rect(0, 0, int(l.width), int(l.height))}
}

// read returns one texel of a level.
func (a *atlas) read(l level, at image.Point) (texel int32) {
	x, y := a.place(l.start + int32(at.Y)*l.width + int32(at.X))
	a.texture.Target()
	gl.ReadPixels(x, y, 1, 1, gl.RED_INTEGER, gl.UNSIGNED_INT, unsafe.Pointer(&texel))
	return texel
}
