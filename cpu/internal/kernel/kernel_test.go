package kernel

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"testing"
)

type dice struct{ *rand.Rand }

func (d dice) color() uint32 {
	alpha := [4]uint32{0, 255, d.Uint32N(256), d.Uint32N(256)}[d.IntN(4)]
	return d.Uint32N(alpha+1) | d.Uint32N(alpha+1)<<8 | d.Uint32N(alpha+1)<<16 | alpha<<24
}

// number is small, large or extreme.
func (d dice) number() uint32 { return uint32(int32(d.Uint32()) >> d.IntN(32)) }

func (dice) cells(count int, value func() uint32) []Cell {
	cells := make([]Cell, count)
	for c := range cells {
		for i := range cells[c] {
			cells[c][i] = value()
		}
	}
	return cells
}

const testColumns = 48

func (d dice) layer() *Layer {
	l, splits := new(Layer), 1+d.IntN(4) // in four cells
	for row := range 2 {
		copy(l.Samples[row*Stride:], d.cells(testColumns, d.color))
		for column := range testColumns {
			l.Colors[row*Stride+column] = d.color()
			if d.IntN(4) < splits {
				l.Colors[row*Stride+column] = Split
			}
		}
	}
	return l
}

func (d dice) runs() (runs []Run, cells int) {
	for range d.IntN(6) {
		run := Run{uint16(d.IntN(20)), uint16(d.IntN(2)), uint16(1 + d.IntN(20)), [2]uint16{Full, uint16(d.Uint32())}[d.IntN(2)]}
		runs, cells = append(runs, run), cells+int(run.Count)
	}
	return runs, cells
}

func (l *Layer) String() string {
	return fmt.Sprint(l.Colors[:testColumns], l.Colors[Stride:][:testColumns], l.Samples[:testColumns], l.Samples[Stride:][:testColumns])
}

func tryResolve(d dice, resolve func([]byte, int, []uint32, []Cell)) string {
	l, pixels := d.layer(), make([]byte, 4*16*testColumns)
	resolve(pixels, 16*testColumns, l.Colors[:d.IntN(testColumns)], l.Samples[:])
	return fmt.Sprintf("%x", pixels)
}

func tryFilter(d dice, filter func(u, v []Cell, texels []byte, width, height int32)) string {
	width, height := 1+d.Int32N(12), 1+d.Int32N(12)
	texels := make([]byte, 4*width*height)
	for i := range texels {
		texels[i] = byte(d.Uint32())
	}
	near := func() uint32 { return [3]uint32{d.number(), d.Uint32N(3300), d.Uint32N(26) * 128}[d.IntN(3)] }
	// A triangle's cell has its samples close together, at any of several scales.
	positions := func() []Cell {
		cells := d.cells(2, near)
		for range 6 {
			corner, reach, i := d.Uint32N(3600)-300, int32(1)<<(5+d.IntN(6)), int32(-1)
			right, down := d.Int32N(reach)-reach/2, d.Int32N(reach)-reach/2
			cells = append(cells, d.cells(1, func() uint32 { i++; return corner + uint32(i%4*right+i/4*down) })...)
		}
		return cells
	}
	u := positions()
	filter(u, positions(), texels, width, height)
	return fmt.Sprint(u)
}

func tryShape(d dice, k Set) string {
	crossings, runs := new(Crossings[int16]), make([]Run, MaxRuns)
	pattern := d.pattern()
	high := d.Int64N(4*Columns<<pattern.Shift + 1)
	for range d.IntN(12) {
		row := d.IntN(4 * Rows)
		column, step := (d.Int64N(700<<20)-50<<20)<<(CrossingShift-20), int64(int32(d.number()))<<20
		k.Cross(crossings, row, row+1+d.IntN(4*Rows-row), column, step, d.Int64N(high+1)/8, high, 1-2*d.IntN(2), pattern)
	}
	count := k.Sweep(runs, crossings, 0, Rows, 0, TouchedStride, 1-2*d.IntN(2))
	return fmt.Sprint(runs[:count], *crossings == Crossings[int16]{})
}

func trySpans(d dice, k Set) string {
	spans, runs, high := new(Spans), make([]Run, MaxRuns), d.Int64N(4*Columns+1)
	for side := range spans {
		for row := d.IntN(20); row < 4*Rows; row += d.IntN(2) {
			end := row + 1 + d.IntN(4*Rows-row)
			column, step := (d.Int64N(700<<20)-50<<20)<<(CrossingShift-20), int64(int32(d.number()))<<20
			k.Trace(&spans[side], row, end, column, step, d.Int64N(high+1)/8, high)
			row = end
		}
	}
	count := k.Between(runs, spans, 0, Rows)
	return fmt.Sprint(runs[:count], *spans == Spans{})
}

// trials has, for each kernel, a random call that returns all it changed.
func trials() map[string]func(d dice, k Set) string {
	inPlace := func(value func(dice) func() uint32, call func(d dice, k Set, a, b, c []Cell)) func(dice, Set) string {
		return func(d dice, k Set) string {
			count := d.IntN(5)
			a := d.cells(count, value(d))
			call(d, k, a, d.cells(count, value(d)), d.cells(count, value(d)))
			return fmt.Sprint(a)
		}
	}
	colors, numbers := func(d dice) func() uint32 { return d.color }, func(d dice) func() uint32 { return d.number }
	return map[string]func(d dice, k Set) string{
		"Cross": tryShape, "Sweep": tryShape, "Trace": trySpans, "Between": trySpans,
		"Weigh": tryWeigh, "Composite": tryComposite, "LeastOf": tryLeastOf,
		"Clear": func(d dice, k Set) string {
			colors := make([]uint32, 40)
			k.Clear(colors[1:1+d.IntN(38)], d.color())
			return fmt.Sprint(colors)
		},
		"Fill": func(d dice, k Set) string {
			l := d.layer()
			runs, _ := d.runs()
			k.Fill(l, runs, d.color())
			return l.String()
		},
		"Blend": func(d dice, k Set) string {
			l, alpha := d.layer(), d.Uint32N(2)*255<<24
			runs, cells := d.runs()
			k.Blend(l, runs, d.cells(cells, func() uint32 { return d.color() | alpha }), alpha != 0)
			return l.String()
		},
		"Interpolate": func(d dice, k Set) string {
			runs, cells := d.runs()
			values := make([]Cell, cells)
			k.Interpolate(values, runs, int64(d.Uint64()), int64(d.Uint64())>>d.IntN(64), int64(d.Uint64())>>d.IntN(64))
			return fmt.Sprint(values)
		},
		"VertexColors": func(d dice, k Set) string {
			runs, cells := d.runs()
			var planes [3]Plane
			for i := range planes {
				number := func() int64 { return int64(d.Uint64()) >> d.IntN(30) }
				planes[i] = Plane{number(), number(), number()}
			}
			colors := make([]Cell, cells)
			k.VertexColors(colors, make([]Cell, cells), make([]Cell, cells), runs, &planes)
			return fmt.Sprint(colors)
		},
		"Fade":       inPlace(colors, func(d dice, k Set, a, _, _ []Cell) { k.Fade(a, d.Uint32N(256)) }),
		"Mask":       inPlace(colors, func(d dice, k Set, a, b, _ []Cell) { k.Mask(a, b, d.IntN(2) == 0) }),
		"Mix":        inPlace(colors, func(d dice, k Set, a, b, _ []Cell) { k.Mix(a, b, d.Uint32N(257)) }),
		"PackColors": inPlace(numbers, func(_ dice, k Set, a, b, c []Cell) { k.PackColors(a, b, c) }),
		"Nearest":    func(d dice, k Set) string { return tryFilter(d, k.Nearest) },
		"Bilinear":   func(d dice, k Set) string { return tryFilter(d, k.Bilinear) },
		"AddRadius": inPlace(func(d dice) func() uint32 { return func() uint32 { return uint32(int32(d.number()) >> 1) } },
			func(_ dice, k Set, a, b, c []Cell) { k.AddRadius(a, b, c) }),
		"Extremes": func(d dice, k Set) string { return fmt.Sprint(k.Extremes(d.cells(d.IntN(4), d.number))) },
		"Spread": inPlace(numbers, func(d dice, k Set, a, _, _ []Cell) {
			k.Spread(a, [3]int32{-1, 1<<16 - 1, 1<<17 - 1}[d.IntN(3)], 1<<16, -d.Int32N(2), 1<<(16+d.IntN(2)))
		}),
		"Ramp": inPlace(colors, func(d dice, k Set, a, _, _ []Cell) {
			offset, width, alpha := d.Int32N(99)-1, 1+d.Int32N(1<<16+1)>>d.IntN(16), d.Uint32N(2)*255<<24
			t := d.cells(len(a), func() uint32 { return uint32(offset + d.Int32N(width+4) - 2) })
			k.Ramp(a, t, d.Uint32()|alpha, d.Uint32()|alpha, offset, width)
		}),
		"Resolve1": func(d dice, k Set) string { return tryResolve(d, k.Resolve1) },
		"Resolve2": func(d dice, k Set) string { return tryResolve(d, k.Resolve2) },
		"Resolve4": func(d dice, k Set) string {
			l, pixels := d.layer(), make([]byte, 4*testColumns)
			k.Resolve4(pixels, l.Colors[:d.IntN(testColumns)], l.Samples[:], d.color())
			return fmt.Sprintf("%x %x", pixels, l.Colors[:testColumns])
		},
		"ResolveBlocks": func(d dice, k Set) string {
			n, count, l := [5]int{3, 5, 6, 7, 8}[d.IntN(5)], d.IntN(5), new(Layer)
			ground, changes := d.color(), d.IntN(1<<d.IntN(9))
			for row := range 8 {
				clearColors(l.Colors[row*Stride:][:testColumns], ground)
			}
			for range changes {
				index := d.IntN(8)*Stride + d.IntN(testColumns)
				l.Colors[index], l.Samples[index] = [2]uint32{Split, d.color()}[d.IntN(2)], d.cells(1, d.color)[0]
			}
			pixels := make([]byte, 4*100)
			k.ResolveBlocks(pixels, 100, l, d.IntN(9), count, n)
			return fmt.Sprintf("%x", pixels)
		},
	}
}

func TestEveryVectorKernelAgreesWithItsTwin(t *testing.T) {
	sets := Available()
	if len(sets) == 1 {
		t.Skip("this processor has no vector kernels")
	}
	for _, vector := range sets[:len(sets)-1] {
		t.Run(vector.Instructions, func(t *testing.T) { compareWithPortable(t, vector) })
	}
}

func compareWithPortable(t *testing.T, vector Set) {
	all := trials()
	maps.Copy(all, samplingTrials())
	maps.Copy(all, perspectiveTrials())
	for _, field := range reflect.VisibleFields(reflect.TypeFor[Set]()) {
		try := all[field.Name]
		if field.Type.Kind() != reflect.Func {
			continue
		}
		if try == nil {
			t.Fatalf("%s has no trial", field.Name)
		}
		for seed := range uint64(150) {
			got, want := try(dice{rand.New(rand.NewPCG(seed, 0))}, vector), try(dice{rand.New(rand.NewPCG(seed, 0))}, Portable())
			if got != want {
				t.Fatalf("%s, seed %d:\nvector   %.900s\nportable %.900s", field.Name, seed, got, want)
			}
		}
	}
}

func TestShortcutsForDivisionAreExact(t *testing.T) {
	for value := range uint32(256) {
		for factor := range uint32(256) {
			if got, want := Scale(value*0x01010101, factor), (value*factor+127)/255*0x01010101; got != want {
				t.Fatalf("%d·%d/255: %08x, want %08x", value, factor, got, want)
			}
		}
	}
	for n := uint32(3); n <= 8; n++ {
		factor, shift := Reciprocal16(n * n)
		for sum := range 256 * n * n {
			if sum*uint32(factor)>>16>>shift != sum/(n*n) {
				t.Fatalf("%d/%d", sum, n*n)
			}
		}
	}
}
