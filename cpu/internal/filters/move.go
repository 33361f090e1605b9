package filters

import "glview/internal/filter/steps"

func (w *worker) displace(o steps.Displace, top, bottom int) {
	straight := unpremultiplied()
	for y := top; y < bottom; y++ {
		row := w.row(y)
		for x, color := range w.in2.row(w.buffer(0, len(row)), 0, y) {
			color = straight.of(color)
			row[x] = w.in.at(x+int(o.Distances[0][channel(color, o.Channels[0])]), y+int(o.Distances[1][channel(color, o.Channels[1])]))
		}
	}
}

// tile reads one period, and then doubles what it has.
func (w *worker) tile(o steps.Tile, top, bottom int) {
	for y := top; y < bottom; y++ {
		row, from := w.row(y), (y+o.Phase.Y)%o.Period.Y
		seam, period := min(o.Period.X-o.Phase.X, len(row)), min(o.Period.X, len(row))
		w.in.copyRow(row[:seam], o.Phase.X, from)
		w.in.copyRow(row[seam:period], 0, from)
		for filled := period; filled < len(row); filled *= 2 {
			copy(row[filled:], row[:filled])
		}
	}
}
