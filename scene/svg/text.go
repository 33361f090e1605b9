package svg

func (d *document) drawText(el *element, _ *style, _ place) extent {
	d.warn(el, "text", "text is not drawn")
	return extent{}
}
