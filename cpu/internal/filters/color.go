package filters

import (
	"sync"

	"glview/cpu/internal/kernel"
	"glview/cpu/reference"
	"glview/internal/drawlist"
	"glview/internal/filter"
	"glview/internal/filter/steps"
	"glview/scene"
)

// A byAlpha has a value for each alpha and channel value, which spares a division at each pixel.
type byAlpha [256][256]uint8

func tabulate(value func(alpha, channel uint32) uint32) *byAlpha {
	table := new(byAlpha)
	for alpha := range uint32(256) {
		for channel := range alpha + 1 {
			table[alpha][channel] = uint8(value(alpha, channel))
		}
	}
	return table
}

// of looks a colour's red, green and blue up.
func (t *byAlpha) of(color uint32) uint32 {
	row := &t[color>>24]
	return uint32(row[uint8(color)]) | uint32(row[uint8(color>>8)])<<8 | uint32(row[uint8(color>>16)])<<16 | color&alphaBits
}

var unpremultiplied = sync.OnceValue(func() *byAlpha {
	return tabulate(func(alpha, channel uint32) uint32 { return (channel*255 + alpha/2) / max(alpha, 1) })
})

// conversions has all of a transfer in one table, for the two that nearly every filter has.
var conversions = sync.OnceValue(func() map[steps.Transfer]*byAlpha {
	tables, straight := map[steps.Transfer]*byAlpha{}, unpremultiplied()
	for _, conversion := range []steps.Transfer{filter.Conversion(true), filter.Conversion(false)} {
		tables[conversion] = tabulate(func(alpha, channel uint32) uint32 {
			return kernel.Scale(uint32(conversion.Tables[0][straight[alpha][channel]]), alpha)
		})
	}
	return tables
})

func premultiply(straight uint32) uint32 { return kernel.Scale(straight|alphaBits, straight>>24) }

func channel(color uint32, index int) int32 { return int32(color >> (8 * index) & 255) }

// rounded drops a sum's fractional bits, and holds it within a channel's range.
func rounded(sum, bits int32) uint32 { return uint32(min(max((sum+1<<(bits-1))>>bits, 0), 255)) }

// recolor applies a function of unpremultiplied colours. It spares that where a pixel is as the last one was,
// and remembers it for the shades of black that shadows are made of.
func (w *worker) recolor(top, bottom int, apply func(straight uint32) uint32) {
	const unknown = 1 // No colour: its red exceeds its alpha.
	var blacks [256]uint32
	for i := range blacks {
		blacks[i] = unknown
	}
	straight, last, result := unpremultiplied(), uint32(unknown), uint32(0)
	for y := top; y < bottom; y++ {
		row := w.row(y)
		for x, color := range w.in.row(w.buffer(0, len(row)), 0, y) {
			switch {
			case color == last:
			case color&^alphaBits != 0:
				result = premultiply(apply(straight.of(color)))
			case blacks[color>>24] != unknown:
				result = blacks[color>>24]
			default:
				result = premultiply(apply(color))
				blacks[color>>24] = result
			}
			row[x], last = result, color
		}
	}
}

func (w *worker) transfer(o steps.Transfer, top, bottom int) {
	table := conversions()[o]
	if table == nil {
		t := o.Tables
		w.recolor(top, bottom, func(c uint32) uint32 {
			return uint32(t[0][uint8(c)]) | uint32(t[1][uint8(c>>8)])<<8 | uint32(t[2][uint8(c>>16)])<<16 | uint32(t[3][c>>24])<<24
		})
		return
	}
	for y := top; y < bottom; y++ {
		row := w.row(y)
		for x, color := range w.in.row(w.buffer(0, len(row)), 0, y)[:len(row)] {
			row[x] = table.of(color)
		}
	}
}

const factorBits = 12

func (w *worker) colorMatrix(o *steps.ColorMatrix, top, bottom int) {
	w.recolor(top, bottom, func(c uint32) (result uint32) {
		red, green, blue, alpha := channel(c, 0), channel(c, 1), channel(c, 2), channel(c, 3)
		for i := range o.Rows {
			f := &o.Rows[i]
			result |= rounded(f[0]*red+f[1]*green+f[2]*blue+f[3]*alpha+f[4]*255, factorBits) << (8 * i)
		}
		return result
	})
}

func (w *worker) composite(operator steps.Operator, top, bottom int) {
	none, all := kernel.Share{}, kernel.Share{Flip: 255}
	inside, outside := kernel.Share{Keep: 255}, kernel.Share{Keep: 255, Flip: 255}
	shares := [...][2]kernel.Share{
		steps.Over: {all, outside}, steps.In: {inside, none}, steps.Out: {outside, none},
		steps.Atop: {inside, outside}, steps.Xor: {outside, outside}, steps.Lighter: {all, all},
	}[operator]
	for y := top; y < bottom; y++ {
		a, b := w.rowsAt(y)
		w.Kernels.Composite(w.row(y), a, b, &shares)
	}
}

// combine applies a function of both inputs, but where they are as at the last pixel.
func (w *worker) combine(top, bottom int, apply func(a, b uint32) uint32) {
	lastA, lastB, result := uint32(0), uint32(0), apply(0, 0)
	for y := top; y < bottom; y++ {
		row := w.row(y)
		a, b := w.rowsAt(y)
		for x := range row {
			if a[x] != lastA || b[x] != lastB {
				lastA, lastB, result = a[x], b[x], apply(a[x], b[x])
			}
			row[x] = result
		}
	}
}

func (w *worker) arithmetic(k [4]int32, top, bottom int) {
	w.combine(top, bottom, func(a, b uint32) uint32 {
		sum := func(i int) uint32 {
			x, y := channel(a, i), channel(b, i)
			return rounded(k[0]*((x*y+128)*257>>16)+k[1]*x+k[2]*y+k[3]*255, factorBits)
		}
		alpha := sum(3)
		return min(sum(0), alpha) | min(sum(1), alpha)<<8 | min(sum(2), alpha)<<16 | alpha<<24
	})
}

// blend borrows the blend modes from the reference, as layers do.
func (w *worker) blend(mode uint8, top, bottom int) {
	layer := drawlist.Op{Kind: drawlist.PopLayer, Blend: scene.BlendMode(mode), Color: drawlist.Unpack(1<<32 - 1)}
	w.combine(top, bottom, func(a, b uint32) uint32 {
		return drawlist.Pack(reference.CloseLayer(&layer, drawlist.Unpack(a), drawlist.Unpack(b)))
	})
}
