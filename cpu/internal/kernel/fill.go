package kernel

// evenBytes picks red and blue, or green and alpha after a shift, so that one multiplication does two channels.
const evenBytes = 0x00FF00FF

// Scale multiplies each channel by factor/255. (x + 128)·257 >> 16 is x/255 to the nearest.
func Scale(color, factor uint32) uint32 {
	rb, ga := color&evenBytes*factor+0x00800080, color>>8&evenBytes*factor+0x00800080
	return (rb+rb>>8&evenBytes)>>8&evenBytes | (ga+ga>>8&evenBytes)&^evenBytes
}

func over(source, backdrop uint32) uint32 { return source + Scale(backdrop, 255-source>>24) }

// SplitCell returns a cell's samples, giving it its own first if it has one colour.
func (l *Layer) SplitCell(index int) *Cell {
	samples := &l.Samples[index]
	if color := l.Colors[index]; color != Split {
		clearColors(samples[:], color)
		l.Colors[index] = Split
	}
	return samples
}

func clearColors(colors []uint32, color uint32) {
	for i := range colors {
		colors[i] = color
	}
}

// fill blends one colour over the runs.
func fill(layer *Layer, runs []Run, color uint32) {
	opaque := color>>24 == 255
	for _, run := range runs {
		if opaque && run.Mask == Full {
			clearColors(layer.Colors[run.first():][:run.Count], color)
			continue
		}
		for index := run.first(); index < run.first()+int(run.Count); index++ {
			layer.fillCell(index, run.Mask, color)
		}
	}
}

func (l *Layer) fillCell(index int, mask uint16, color uint32) {
	if whole := &l.Colors[index]; mask == Full && *whole != Split {
		*whole = over(color, *whole)
		return
	}
	samples := l.SplitCell(index)
	for i := range samples {
		if mask>>i&1 != 0 {
			samples[i] = over(color, samples[i])
		}
	}
}

// blend blends a source cell over each cell of the runs in turn. opaque promises that all have full alpha.
func blend(layer *Layer, runs []Run, source []Cell, opaque bool) {
	for _, run := range runs {
		for index := run.first(); index < run.first()+int(run.Count); index++ {
			samples := layer.SplitCell(index)
			for i, color := range &source[0] {
				switch {
				case run.Mask>>i&1 == 0:
				case opaque:
					samples[i] = color
				default:
					samples[i] = over(color, samples[i])
				}
			}
			source = source[1:]
		}
	}
}

// fade scales colours by opacity/255.
func fade(cells []Cell, opacity uint32) {
	for c := range cells {
		for i, color := range &cells[c] {
			cells[c][i] = Scale(color, opacity)
		}
	}
}

// mask scales colours by the alpha or luminance of others.
func mask(cells, mask []Cell, byLuminance bool) {
	for c := range cells {
		for i, color := range &mask[c] {
			factor := color >> 24
			if byLuminance {
				factor = (54*(color&255) + 183*(color>>8&255) + 19*(color>>16&255) + 128) >> 8
			}
			cells[c][i] = Scale(cells[c][i], factor)
		}
	}
}
