package svg

// A useSite is what a use element tells the element that it names.
type useSite struct {
	direct        bool
	width, height string // they override those of a symbol or svg
}

func (d *document) drawUse(el *element, s *style, at place) extent {
	target := d.find(el, href(el))
	if target == nil {
		return extent{}
	}
	if target.Contains(el) {
		d.warnOfCycle(el)
		return extent{}
	}
	at.use = useSite{direct: true}
	if target.Name == "symbol" || target.Name == "svg" {
		at.use.width, at.use.height = el.Attr("width"), el.Attr("height")
	}
	if !d.isDrawn(target, &at) || !d.follow(el, target) {
		return extent{}
	}
	defer d.unfollow(target)
	return d.share(target, s, at, func() extent {
		mark, inner := len(d.drawn), at
		inner.context = newContext(s, at, extent{})
		drawn := d.draw(target, s, inner)
		if inner.context.extentUsed {
			// A gradient or pattern of the use element spans all that it draws, which is known only now.
			d.drawn, inner.context.extent = d.drawn[:mark], drawn
			d.draw(target, s, inner)
		}
		return drawn
	})
}
