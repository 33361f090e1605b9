package textbook

// shade returns the colour of a clockwise triangle at p. Area is twice its area.
func (t *triangle) shade(r *rasterizer, p point, area float32) color {
	if r.planted[SampleCornerShading] {
		p = p.minus(point{0.5, 0.5})
	}
	switch {
	case t.texture != nil:
		uv := t.mixUVs(r, t.weights(p, area))
		alongX, alongY := t.derivatives(r, p, uv, area)
		return r.sample(t.texture, uv, alongX, alongY).times(t.opacity)
	case t.colors != nil:
		w := r.paired(t.weights(p, area))
		mixed := t.colors[0].times(w[0]).plus(t.colors[1].times(w[1])).plus(t.colors[2].times(w[2]))
		return color{saturate(mixed.r), saturate(mixed.g), saturate(mixed.b), 1}.times(t.opacity)
	}
	return t.flat
}

// weights returns the barycentric weights of p, corrected for perspective.
func (t *triangle) weights(p point, area float32) [3]float32 {
	weights := t.screenWeights(p, area)
	if !t.isInDepth() {
		return weights
	}
	weights, oneOverW := t.overW(weights)
	return [3]float32{weights[0] / oneOverW, weights[1] / oneOverW, weights[2] / oneOverW}
}

func (t *triangle) screenWeights(p point, area float32) [3]float32 {
	a, b, c := t.corners[0], t.corners[1], t.corners[2]
	alpha, beta := edge(b, c, p)/area, edge(c, a, p)/area
	return [3]float32{alpha, beta, 1 - alpha - beta}
}

func (t *triangle) isInDepth() bool { return t.ws[0] != t.ws[1] || t.ws[0] != t.ws[2] }

// overW divides each corner's weight by its w, and adds them up.
func (t *triangle) overW(weights [3]float32) (divided [3]float32, sum float32) {
	for i, w := range t.ws {
		divided[i] = weights[i] / w
		sum += divided[i]
	}
	return divided, sum
}

// paired returns the weights in the order of the corners that they are given to.
func (r *rasterizer) paired(w [3]float32) [3]float32 {
	switch {
	case r.planted[SwappedWeightsRotated]:
		return [3]float32{w[2], w[0], w[1]}
	case r.planted[SwappedWeightsPair]:
		return [3]float32{w[1], w[0], w[2]}
	}
	return w
}

func (t *triangle) mixUVs(r *rasterizer, weights [3]float32) point {
	var uv point
	for i, w := range r.paired(weights) {
		uv = uv.plus(point{w * t.uvs[i].x, w * t.uvs[i].y})
	}
	if r.planted[SwappedUVCoordinates] {
		return point{uv.y, uv.x}
	}
	return uv
}

// derivatives return how uv changes from p to the next sample along x, and along y.
func (t *triangle) derivatives(r *rasterizer, p, uv point, area float32) (alongX, alongY point) {
	if r.Quads {
		p = p.minus(point{float32(floor(p.x) & 1), float32(floor(p.y) & 1)})
		uv = t.mixUVs(r, t.weights(p, area))
	}
	if r.Differences || r.Quads {
		right, below := t.weights(p.plus(point{1, 0}), area), t.weights(p.plus(point{0, 1}), area)
		return t.mixUVs(r, right).minus(uv), t.mixUVs(r, below).minus(uv)
	}
	a, b, c := t.corners[0], t.corners[1], t.corners[2]
	perX := [3]float32{(b.y - c.y) / area, (c.y - a.y) / area, (a.y - b.y) / area}
	perY := [3]float32{(c.x - b.x) / area, (a.x - c.x) / area, (b.x - a.x) / area}
	if !t.isInDepth() {
		return t.mixUVs(r, perX), t.mixUVs(r, perY)
	}
	_, oneOverW := t.overW(t.screenWeights(p, area))
	quotientRule := func(slopes [3]float32) point {
		slopes, ofOneOverW := t.overW(slopes)
		ofUV := t.mixUVs(r, slopes)
		return point{(ofUV.x - uv.x*ofOneOverW) / oneOverW, (ofUV.y - uv.y*ofOneOverW) / oneOverW}
	}
	return quotientRule(perX), quotientRule(perY)
}
