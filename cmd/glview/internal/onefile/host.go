//go:build cgo

package onefile

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"slices"
	"unsafe"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/stopwatch"
	"glview/texture"
)

// A Host draws with one shader. It has a context to itself, and what it holds there goes when that is closed.
type Host struct {
	context  *opengl.Context
	path     string
	programs opengl.Programs
	proof    opengl.Proof
	picture  opengl.Texture
	frame    opengl.Buffer

	triangles []triangleRecord
	cells     cells
	textures  []*texture.Texture // those in the tables

	triangleTable, cellTable, levelTable, texelTable table
}

// New compiles the shader at a path.
func New(context *opengl.Context, path string) (*Host, error) {
	h := &Host{
		context: context, path: path, programs: opengl.Programs{Files: newFiles(path), Guard: opengl.NewGuard(context.Info)},
		triangleTable: table{unit: 0, format: gl.RGBA32F, layout: gl.RGBA, number: gl.FLOAT, texelBytes: 16},
		cellTable:     table{unit: 1, format: gl.R32I, layout: gl.RED_INTEGER, number: gl.INT, texelBytes: 4},
		levelTable:    table{unit: 2, format: gl.RGBA32I, layout: gl.RGBA_INTEGER, number: gl.INT, texelBytes: 16},
		texelTable:    table{unit: 3, format: gl.RGBA8, layout: gl.RGBA, number: gl.UNSIGNED_BYTE, texelBytes: 4},
	}
	return h, context.Do(func() error {
		_, err := h.use(true)
		return err
	})
}

// use makes the shader current, and returns the size of its work groups.
func (h *Host) use(textured bool) (groupSize image.Point, err error) {
	define := ""
	if !textured {
		define = "GLVIEW_NO_TEXTURES"
	}
	if err := h.programs.Use(define, mainName); err != nil {
		return image.Point{}, err
	}
	size := opengl.WorkGroupSize()
	if size[2] != 1 {
		return image.Point{}, fmt.Errorf("%s: local_size_z is %d, but there is one invocation for each pixel; any x and y will do", h.path, size[2])
	}
	if unbound := opengl.BuffersBeside("glviewFrame"); len(unbound) > 0 {
		return image.Point{}, fmt.Errorf("%s: glview has nothing to put in the block %s; all that it hands over is in %s", h.path, unbound[0], Header)
	}
	return image.Pt(size[0], size[1]), nil
}

// Draw finishes a picture and leaves it on the GPU. It returns the texture, which the next call reuses.
func (h *Host) Draw(list *drawlist.List, watch *stopwatch.Watch) (picture *opengl.Texture, err error) {
	if h.triangles, err = appendTriangles(h.triangles[:0], list); err != nil {
		return nil, err
	}
	watch.Lap("set-up")
	h.cells.fill(h.triangles, list.Size, int(list.SampleCount()))
	watch.Lap("binning")
	err = h.context.Do(func() error {
		if err := h.upload(list); err != nil {
			return fmt.Errorf("%s at %d×%d: %w", list.Name, list.Size.X, list.Size.Y, err)
		}
		watch.Lap("set-up")
		defer watch.Lap("shader")
		return h.dispatch(list)
	})
	return &h.picture, err
}

func (h *Host) upload(list *drawlist.List) error {
	if err := h.picture.Resize(list.Size, gl.RGBA8); err != nil {
		return err
	}
	h.picture.Clear(list.Background)
	gl.BindImageTexture(0, h.picture.ID, 0, false, 0, gl.READ_WRITE, gl.RGBA8)
	if !slices.Equal(h.textures, list.Textures) {
		h.textures = nil
		levels, texels := packTextures(list.Textures)
		if err := cmp.Or(upload(&h.levelTable, levels), upload(&h.texelTable, texels)); err != nil {
			return err
		}
		h.textures = slices.Clone(list.Textures)
	}
	return cmp.Or(upload(&h.triangleTable, h.triangles), upload(&h.cellTable, h.cells.table))
}

func (h *Host) dispatch(list *drawlist.List) error {
	groupSize, err := h.use(len(list.Textures) > 0)
	if err != nil {
		return err
	}
	frame := newFrameRecord(list)
	frame.cellShift, frame.groupSize = int32(h.cells.shift), [2]int32{int32(groupSize.X), int32(groupSize.Y)}
	groups := image.Rectangle{Max: squaresOver(list.Size, groupSize)}
	for i, piece := range h.cells.pieces(groups, groupSize, int(frame.sampleCount)) {
		if i > 0 {
			if err := h.proof.Flush(); err != nil {
				return err
			}
		}
		frame.firstGroup = [2]int32{int32(piece.Min.X), int32(piece.Min.Y)}
		opengl.Upload(&h.frame, unsafe.Slice((*int32)(unsafe.Pointer(&frame)), unsafe.Sizeof(frame)/4))
		h.frame.Bind(gl.UNIFORM_BUFFER, 0)
		if err := h.programs.Dispatch(piece.Dx(), piece.Dy(), 1); err != nil {
			return h.withCrowding(err, list)
		}
	}
	opengl.Barrier(opengl.PictureBarrier)
	return h.proof.Finish()
}

// withCrowding says so if a loop may have been cut off through no fault of the shader's.
func (h *Host) withCrowding(err error, list *drawlist.List) error {
	pixel, triangles := h.cells.busiest()
	if errors.Is(err, opengl.ErrEndlessLoop) && triangles*int(list.SampleCount()) > crowded {
		return fmt.Errorf("%w; %s has %d triangles at pixel %d,%d, so fewer samples or a larger picture may do",
			err, list.Name, triangles, pixel.X, pixel.Y)
	}
	return err
}
