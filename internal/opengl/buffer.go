//go:build cgo

package opengl

import (
	"unsafe"

	"github.com/go-gl/gl/v4.3-core/gl"
)

// A Buffer is GPU memory that grows to what it is asked to hold. The zero value holds nothing.
type Buffer struct {
	id    uint32
	view  uint32 // a buffer texture over it
	bytes int
	inUse int // the bytes last asked for
}

// A Word is what buffers are filled with.
type Word interface{ ~int32 | ~uint32 }

// Reserve makes room for some words. The old content may be lost.
func (b *Buffer) Reserve(words int) {
	if b.id == 0 {
		gl.GenBuffers(1, &b.id)
	}
	gl.BindBuffer(gl.COPY_WRITE_BUFFER, b.id)
	b.inUse = 4 * words
	const smallest = 256 // An empty buffer cannot be bound.
	if bytes := max(4*words, smallest); bytes > b.bytes {
		gl.BufferData(gl.COPY_WRITE_BUFFER, bytes, nil, gl.DYNAMIC_DRAW)
		// After a failed allocation the buffer has no size, and the next call must try again.
		var granted int64
		gl.GetBufferParameteri64v(gl.COPY_WRITE_BUFFER, gl.BUFFER_SIZE, &granted)
		b.bytes = int(granted)
	}
}

// Zero makes the buffer start with some zero words.
func (b *Buffer) Zero(count int) { b.Fill(count, 0) }

// Fill makes the buffer start with copies of a word.
func (b *Buffer) Fill(count int, word uint32) {
	b.Reserve(count)
	if count > 0 {
		gl.ClearBufferSubData(gl.COPY_WRITE_BUFFER, gl.R32UI, 0, 4*count, gl.RED_INTEGER, gl.UNSIGNED_INT, unsafe.Pointer(&word))
	}
}

// Upload copies words to the start of a buffer.
func Upload[T Word](b *Buffer, words []T) {
	b.Reserve(len(words))
	if len(words) > 0 {
		gl.BufferSubData(gl.COPY_WRITE_BUFFER, 0, 4*len(words), unsafe.Pointer(&words[0]))
	}
}

// Download copies words from the start of a buffer, once the GPU has written them.
func Download[T Word](b *Buffer, words []T) {
	announce(Event{Call: ReadBackCall})
	gl.BindBuffer(gl.COPY_READ_BUFFER, b.id)
	gl.GetBufferSubData(gl.COPY_READ_BUFFER, 0, 4*len(words), unsafe.Pointer(&words[0]))
}

// Bind attaches the buffer to a binding point of a target such as gl.SHADER_STORAGE_BUFFER.
func (b *Buffer) Bind(target, binding uint32) {
	if b.id == 0 {
		b.Reserve(0)
	}
	gl.BindBufferBase(target, binding, b.id)
}

// BindInUse attaches to a storage binding point only the words last asked for, so that a shader sees their true length.
func (b *Buffer) BindInUse(binding uint32) {
	if b.id == 0 {
		b.Reserve(0)
	}
	gl.BindBufferRange(gl.SHADER_STORAGE_BUFFER, binding, b.id, 0, max(b.inUse, 4))
}

// BindAsTexture lets shaders read the buffer through a texture unit, as texels of a format such as gl.R32I.
func (b *Buffer) BindAsTexture(unit, format uint32) {
	if b.view == 0 {
		b.Reserve(b.inUse / 4)
		gl.GenTextures(1, &b.view)
	}
	gl.ActiveTexture(gl.TEXTURE0 + unit)
	gl.BindTexture(gl.TEXTURE_BUFFER, b.view)
	gl.TexBuffer(gl.TEXTURE_BUFFER, format, b.id)
	gl.ActiveTexture(gl.TEXTURE0)
}

// ID returns the buffer's name in OpenGL.
func (b *Buffer) ID() uint32 { return b.id }

// Delete frees the buffer.
func (b *Buffer) Delete() {
	gl.DeleteTextures(1, &b.view)
	gl.DeleteBuffers(1, &b.id)
	*b = Buffer{}
}
