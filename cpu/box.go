package cpu

import (
	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
)

// everyRow is the mask of a cell's first column.
const everyRow = 0x1111

// appendBox adds the runs of a box that lies within the strip, row by row.
func (w *worker) appendBox(runs []kernel.Run, box drawlist.Box) []kernel.Run {
	if (box.X0|box.X1)&(1<<w.layout.pattern.Shift-1) != 0 {
		return w.appendRaggedBox(runs, box)
	}
	box = w.stored(box)
	firstColumn, endColumn := box.X0>>2, (box.X1+3)>>2
	left, right := uint16(15<<(box.X0&3)&15*everyRow), uint16(15>>(-box.X1&3)*everyRow)
	for row := box.Y0 >> 2; 4*row < box.Y1; row++ {
		rows := rowMask(int(box.Y0-4*row), int(box.Y1-4*row))
		run := kernel.Run{Column: uint16(firstColumn), Row: uint16(row), Count: 1, Mask: rows & left}
		if between := uint16(endColumn - firstColumn - 2); endColumn-firstColumn > 1 {
			runs = append(runs, run)
			if between > 0 {
				runs = append(runs, kernel.Run{Column: run.Column + 1, Row: run.Row, Count: between, Mask: rows})
			}
			run.Column, run.Mask = uint16(endColumn-1), rows
		}
		run.Mask &= right
		runs = append(runs, run)
	}
	return runs
}

// rowMask returns the mask of a cell's rows from first up to end. Some of them must be among its four.
func rowMask(first, end int) uint16 {
	return uint16(kernel.Full) << (4 * max(first, 0) & 15) & (kernel.Full >> (4 * max(4-end, 0) & 15))
}

// appendRaggedBox serves a box whose sides cut through a pattern's pixels, so that its rows start and end
// in different stored columns. They differ by at most one, so only the first and the last cell are ragged.
func (w *worker) appendRaggedBox(runs []kernel.Run, box drawlist.Box) []kernel.Run {
	firstColumn, firstRow, endColumn, endRow := w.cells(box)
	// The samples of a column of cells that are between the sides, in an even row of cells and an odd one.
	within := func(column int) (masks [2]uint16) {
		for row := range uint(8) {
			first := int(w.layout.pattern.Column(uint(box.X0-w.strip.X0), row)) - 4*column
			end := int(w.layout.pattern.Column(uint(box.X1-w.strip.X0), row)) - 4*column
			masks[row/4] |= (1<<min(end, 4) - 1<<max(first, 0)) << (row % 4 * 4)
		}
		return masks
	}
	left, right := within(firstColumn), within(endColumn-1)
	for row := firstRow; row < endRow; row++ {
		rows := rowMask(int(box.Y0-w.strip.Y0)-4*row, int(box.Y1-w.strip.Y0)-4*row)
		add := func(column, count int, mask uint16) {
			if count > 0 && mask != 0 {
				runs = append(runs, kernel.Run{Column: uint16(column), Row: uint16(row), Count: uint16(count), Mask: mask})
			}
		}
		add(firstColumn, 1, rows&left[row%2])
		add(firstColumn+1, endColumn-firstColumn-2, rows)
		add(endColumn-1, min(endColumn-firstColumn-1, 1), rows&right[row%2])
	}
	return runs
}
