//go:build cgo

package gpu

import (
	"unsafe"

	"glview/internal/drawlist"
	"glview/internal/opengl"
)

// A record is a Go struct that is laid out word for word as its twin in the shaders, by the std430 rules.
// A bool is a word there, and a struct that holds an ivec2 is padded to an even number of words,
// or with an ivec4 to a multiple of four.
type record interface {
	item | triangle | perspective | gradient | stop | job | traceRecord | stepBlock
}

// wordsOf returns the memory of some records, not a copy.
func wordsOf[T record](records []T) []int32 {
	return unsafe.Slice((*int32)(unsafe.Pointer(unsafe.SliceData(records))), len(records)*wordsIn[T]())
}

// wordsIn returns the size of a record.
func wordsIn[T record]() int {
	var r T
	return int(unsafe.Sizeof(r)) / 4
}

func appendRecord[T record](words []int32, r T) []int32 { return append(words, wordsOf([]T{r})...) }

func uploadRecords[T record](buffer *opengl.Buffer, records []T) {
	opengl.Upload(buffer, wordsOf(records))
}

// An item is an Item of shaders/frame.glsl: an op, or one edge of a path.
type item struct {
	// A path and its edges keep the start of their backdrops in the third vertex. A layer keeps
	// its depth and blend mode in the first.
	vertices [3]drawlist.Point
	header   header
	color    uint32 // a flat colour; or the opacity in the high byte, and an index into the paints below it
	bounds   drawlist.Box
}

// A header packs an item's kind, its paint, its fill rule, whether it hides what lies below, and the index of its triangle, perspective or gradient.
type header int32

// The fields of a header, from the lowest bit.
const kindMask, paintShift, evenOddShift, perspectiveShift, occluderShift, inputShift = 15, 4, 6, 7, 8, 9

// The kinds of item that are not ops.
const edgeKind, pathSoFarKind header = 8, 9

func newHeader(op *drawlist.Op, input int, occludes bool) header {
	paint := op.Paint
	switch paint {
	case drawlist.PaintPerspectiveColors:
		paint = drawlist.PaintColors
	case drawlist.PaintPerspectiveTexture, drawlist.PaintFiltered:
		paint = drawlist.PaintTexture
	}
	flags := header(flag(op.EvenOdd))<<evenOddShift | header(flag(op.Paint.HasPerspective()))<<perspectiveShift | header(flag(occludes))<<occluderShift
	return header(op.Kind) | header(paint)<<paintShift | flags | header(input)<<inputShift
}

func (h header) kind() header { return h & kindMask }

// A triangle is a Triangle of shaders/interpolate.glsl.
type triangle struct {
	vertices   [3]drawlist.Point
	attributes [3][3]int32
	base       level
	filter     int32
	_          int32
}

// A perspective is a Perspective of shaders/paint.glsl.
type perspective struct {
	vertices [3]drawlist.Point
	values   [4][3]wide // three attributes over w, and 1/w
	_        [2]int32

	base                            level
	filter, wrap, mostTaps, uvShift int32
	_                               [17]int32 // setup.comp fills in the rest
}

// A gradient is a Gradient of shaders/setup.comp.
type gradient struct {
	planes               [3]plane
	radial, cone         int32
	spread               int32
	minT, maxT           int32
	firstStop, stopCount int32
	_                    int32
}

// A plane is a Plane of shaders/interpolate.glsl.
type plane struct{ origin, perColumn, perRow wide }

// A wide is 64 bits as shaders/wide.glsl holds them.
type wide struct{ low, high int32 }

func newWide(n int64) wide { return wide{int32(n), int32(n >> 32)} }

func (w wide) int64() int64 { return int64(w.high)<<32 | int64(uint32(w.low)) }

func newPlane(p drawlist.Plane) plane {
	return plane{newWide(p.Origin), newWide(p.PerColumn), newWide(p.PerRow)}
}

// A stop is a Stop of shaders/gradient.glsl.
type stop struct {
	offset int32
	color  uint32 // not premultiplied
}

// A job is a Job of shaders/binning.glsl: one pass over one bin.
type job struct {
	bin       int32 // the column in the low 8 bits, and the row above them
	skipped   int32 // how many of the bin's items earlier passes drew
	count     int32
	firstWord int32 // its entries start at 32 times this
}

// A stepBlock is the Step block of shaders/fe.glsl.
type stepBlock struct {
	in, in2                                    stepInput
	width, height, start, atlasShift, firstRow int32
	_                                          [3]int32
}

// A stepInput is an Input there.
type stepInput struct {
	box            drawlist.Box
	origin, stride int32
	mask, color    uint32
}

// tileWords is the size of a Tile of shaders/tile.glsl, which the host never reads.
const tileWords = 8

// A traceRecord is a Record of shaders/trace.glsl, which says what each kind sets.
type traceRecord struct {
	item           int32
	kind           recordKind
	column, row    int32
	uv             [2]int32
	texels         [2][2]int32 // in the finer level, and in the coarser
	overW          wide
	footprint      [2][2]int32
	weights        [3]int32
	level, t       int32
	source, result uint32
	_              int32
}

type recordKind int32

const (
	sampleRecord recordKind = iota
	visitRecord
	shadingRecord
	tapRecord
)
