package diagnosis

import (
	"fmt"
	"strings"

	"glview/compare/internal/allowed"
	"glview/texture"
)

// A Fault is a mistake that rasterizers are known to have.
type Fault struct {
	Name    string // empty for a departure that is told of, but is no fault of rasterization
	Usually string // what is usually behind it
}

// A Variant is one way of making a mistake.
type Variant struct {
	*Fault
	Symptom string // completes "The picture is what the rules give if"

	plant func(*allowed.Rules)
	// blursModes says that with this fault, modes that were inferred without it are not to be trusted.
	blursModes bool
	// rare keeps a variant out of the search of all pairs.
	rare bool
}

// A catalogue collects the variants that could show in one picture. Of two that fit alike, the earlier is named.
type catalogue struct {
	holds    allowed.Content
	given    allowed.Modes
	variants []*Variant
	fault    *Fault
}

func variantsFor(holds allowed.Content, given allowed.Modes, framed bool) []*Variant {
	c := &catalogue{holds: holds, given: given}
	c.wholePicture()
	c.modes()
	c.coverage()
	if holds.Textures {
		c.textures()
	}
	c.depth()
	c.weights()
	c.order()
	c.seams()
	c.omissions(framed)
	return c.variants
}

func (c *catalogue) begin(name, usually string) { c.fault = &Fault{name, usually} }

func (c *catalogue) add(symptom string, plant func(*allowed.Rules)) *Variant {
	v := &Variant{Fault: c.fault, Symptom: symptom, plant: plant}
	c.variants = append(c.variants, v)
	return v
}

func (c *catalogue) wholePicture() {
	c.begin("flipped-y", "Usually the rows are saved from the bottom up, as OpenGL reads them, or y is taken to point up.")
	c.add("it is turned upside down", func(r *allowed.Rules) { r.FlipY = true })

	c.begin("channel-order", "Usually a BGR buffer is saved as RGB or the reverse; BMP and TGA files hold blue first.")
	c.add("red and blue change places", func(r *allowed.Rules) { r.SwapRedBlue = true })
	if c.holds.Textures {
		c.add("red and blue change places in textures", func(r *allowed.Rules) { r.SwapTexelRedBlue = true })
	}

	c.begin("gamma", "Usually colours are converted to or from linear light on one side only; the scene's are sRGB, and are mixed as they are.")
	c.add("it is encoded as sRGB once too often", func(r *allowed.Rules) { r.Gamma = allowed.EncodeSRGB })
	c.add("it is decoded from sRGB and not encoded again", func(r *allowed.Rules) { r.Gamma = allowed.DecodeSRGB })
	c.add("it is raised to the power of 1/2.2", func(r *allowed.Rules) { r.Gamma = allowed.EncodePower })
	c.add("it is raised to the power of 2.2", func(r *allowed.Rules) { r.Gamma = allowed.DecodePower })
}

// modes adds the use of another mode than was asked for. One that was not asked for is inferred instead.
func (c *catalogue) modes() {
	c.begin("wrong-samples", "Usually the count is ignored, or taken for the samples along a side and not in the whole pixel.")
	sides := sampleSides()
	if count := c.given.Samples(); count == 9 || count == 16 { // More than we draw, and larger ones exhaust memory.
		sides = append(sides, count)
	}
	for _, n := range sides {
		onGrid := func(r *allowed.Rules) { r.N, r.Standard = n, false }
		if count := c.given.Samples(); count != 0 && count != n*n {
			c.add(fmt.Sprintf("the sample count is %d, not %d", n*n, count), onGrid).rare = n > 4
		} else if count != 0 && c.given.Standard {
			c.add("the samples lie on a grid, not in the standard pattern", onGrid)
		}
	}
	if !c.holds.Textures {
		return
	}
	c.begin("wrong-filter", "Usually the filter that was asked for never reaches the texture's sampler.")
	for _, filter := range filters() {
		if c.given.Filter != 0 && filter != c.given.Filter {
			c.add(fmt.Sprintf("the filter is %v, not %v", filter, c.given.Filter), func(r *allowed.Rules) { r.Filter = filter })
		}
	}
	if c.given.Anisotropy > 1 {
		c.add("the filter is not anisotropic", func(r *allowed.Rules) { r.Anisotropy = 1 })
	}
	c.begin("wrong-level", "Usually the level mode is ignored, or the uv derivatives are not scaled to texels of level 0 for one sample step.")
	for _, level := range levelModes() {
		if c.given.Level != 0 && level != c.given.Level {
			c.add(fmt.Sprintf("the level mode is %v, not %v", level, c.given.Level), func(r *allowed.Rules) { r.Level = level })
		}
	}
	if c.given.Level == texture.LevelZero {
		c.add("level 1 is read, not level 0", func(r *allowed.Rules) { r.LevelShift = 1 })
		return
	}
	c.add("the mip level is doubled, as by a missing square root", func(r *allowed.Rules) { r.LevelDoubled = true })
	for _, off := range []float64{1, -1, 2, -2, 3, -3} {
		symptom := fmt.Sprintf("the mip level is %g too coarse", off)
		if off < 0 {
			symptom = fmt.Sprintf("the mip level is %g too fine", -off)
		}
		c.add(symptom, func(r *allowed.Rules) { r.LODBias += off }).rare = off*off > 4
		if off > 0 {
			c.add(symptom, func(r *allowed.Rules) { r.LevelShift = off }).rare = true
		}
	}
}

func (c *catalogue) coverage() {
	c.begin("sample-corner", "Usually the test is made at (x, y) and not at (x + ½, y + ½), or at i/N and not at (i + ½)/N.")
	c.add("samples lie at the top-left corners of their cells", func(r *allowed.Rules) { r.SampleShift = -0.5 }).blursModes = true
	c.add("samples lie at the bottom-right corners of their cells", func(r *allowed.Rules) { r.SampleShift = 0.5 }).blursModes = true
	if c.holds.VertexColors || c.holds.Textures {
		const symptom = "samples are covered at the centres of their cells, but coloured at the top-left corners"
		c.add(symptom, func(r *allowed.Rules) { r.ShadeShift = -0.5 }).blursModes = true
	}

	c.begin("one-winding", "Usually the inside test wants all three edge functions positive; in a triangle wound the other way all are negative.")
	const both = allowed.Clockwise | allowed.Counterclockwise
	for _, dropped := range []allowed.Orientations{allowed.Clockwise, allowed.Counterclockwise} {
		which := map[allowed.Orientations]string{allowed.Clockwise: "clockwise", allowed.Counterclockwise: "counterclockwise"}[dropped]
		drop := func(symptom string, polygons, triangles allowed.Orientations) *Variant {
			return c.add(symptom, func(r *allowed.Rules) { r.DropPolygons, r.DropTriangles = polygons, triangles })
		}
		drop("shapes that run "+which+" on the screen are dropped", dropped, dropped)
		if c.holds.VertexColors || c.holds.Textures {
			drop("flat shapes that run "+which+" are dropped", dropped, 0).rare = true
			drop("coloured and textured triangles that run "+which+" are dropped", 0, dropped).rare = true
			drop("triangles that run "+which+" are dropped, and polygons are cut into such", both, dropped).rare = true
		}
		for _, turned := range []allowed.Orientations{allowed.Clockwise, allowed.Counterclockwise} {
			if c.holds.Transforms { // One may mirror a polygon after it is cut.
				c.add("triangles that run "+which+" are dropped, and polygons are all cut into triangles of one orientation", func(r *allowed.Rules) {
					r.DropPolygons, r.DropTriangles, r.TurnPolygons = dropped, dropped, turned
				}).rare = true
			}
		}
	}

	c.begin("short-bounds", "Usually a loop ends with < where it needs <=, or the far side of the box is rounded down.")
	for i, unit := range []allowed.ShortBounds{{}, {OfSamples: true}, {Tight: true}, {OfSamples: true, Tight: true}} {
		for j, lost := range []string{"row and column", "column", "row"} {
			bounds := unit
			bounds.Column, bounds.Row = strings.Contains(lost, "column"), strings.Contains(lost, "row")
			symptom := "a bounding box loses its last " + lost + map[bool]string{false: " of pixels", true: " of samples"}[unit.OfSamples]
			c.add(symptom, func(r *allowed.Rules) { r.ShortBounds = bounds }).rare = i > 1 || j > 0
		}
	}
}

func (c *catalogue) textures() {
	c.begin("flipped-v", "Usually v is counted from the bottom, as in OpenGL; here v = 0 is the image's top row.")
	c.add("v counts from the bottom", func(r *allowed.Rules) { r.FlipV = true })
	if c.given.Level != texture.LevelZero {
		c.add("v counts from the bottom", func(r *allowed.Rules) { r.FlipV, r.BottomUp = true, true }).rare = true
	}

	c.begin("swapped-uv", "Usually the texels are indexed as [x][y] where they are stored as [y][x].")
	c.add("u and v change places", func(r *allowed.Rules) { r.SwapUV = true })
	c.add("u and v change places", func(r *allowed.Rules) { r.SwapUV, r.FlipU, r.FlipV = true, r.FlipV, false }) // After a flip.
	c.add("a texel's column and row change places", func(r *allowed.Rules) { r.SwapIndices = true })

	c.begin("texel-offset", "Usually bilinear filtering forgets that a texel's value belongs to its centre, or nearest rounds where it should floor.")
	c.add("texture positions are half a texel too far", func(r *allowed.Rules) { r.TexelShift = 0.5 }).blursModes = true
	c.add("texture positions are half a texel short", func(r *allowed.Rules) { r.TexelShift = -0.5 }).blursModes = true
}

func (c *catalogue) depth() {
	c.begin("affine", "Usually the values are mixed by the weights on the screen; each weight must first be divided by its corner's w, and then all by their sum.")
	if !c.holds.Depth || c.given.Affine {
		return
	}
	c.add("perspective is not corrected", func(r *allowed.Rules) { r.Affine = true })
	if c.holds.VertexColors && c.holds.Textures {
		c.add("perspective is corrected for colours, but not for uvs", func(r *allowed.Rules) { r.AffineUVs = true })
		c.add("perspective is corrected for uvs, but not for colours", func(r *allowed.Rules) { r.AffineColors = true })
	}
}

// weights adds each way of pairing corners with values, for clockwise triangles and for the others.
func (c *catalogue) weights() {
	c.begin("swapped-weights", "Usually an edge's function weighs a corner on it and not the one opposite, or corners are reordered without their values.")
	pairings := [6][3]uint8{{0, 0, 0}, {1, 1, 1}, {2, 2, 2}, {0, 1, 2}, {1, 2, 0}, {2, 0, 1}}
	for i, clockwise := range pairings {
		for j, other := range pairings {
			if i == 0 && j == 0 {
				continue
			}
			pairing, symptom := allowed.Pairing{clockwise, other}, "barycentric weights are paired with the wrong corners"
			if i == 0 || j == 0 {
				symptom += " in triangles of one orientation"
			}
			add := func(what string, plant func(*allowed.Rules)) { c.add(symptom+what, plant).rare = i != j || what != "" }
			if c.holds.VertexColors || c.holds.Textures {
				add("", func(r *allowed.Rules) { r.ColorCorners, r.UVCorners = pairing, pairing })
			}
			if c.holds.Images {
				for _, cut := range usualImageCuts() {
					add(", images too", func(r *allowed.Rules) { r.ColorCorners, r.UVCorners, r.ImageCut = pairing, pairing, cut })
				}
			}
			if c.holds.VertexColors && c.holds.Textures {
				add(", for colours", func(r *allowed.Rules) { r.ColorCorners = pairing })
				add(", for uvs", func(r *allowed.Rules) { r.UVCorners = pairing })
			}
		}
	}
}

// usualImageCuts returns the ways in which programs commonly list a rectangle's two triangles.
func usualImageCuts() []allowed.ImageCut {
	return []allowed.ImageCut{{{0, 1, 2}, {0, 2, 3}}, {{0, 1, 2}, {2, 3, 0}}, {{0, 1, 3}, {3, 1, 2}}, {{0, 1, 3}, {1, 2, 3}}}
}

func (c *catalogue) order() {
	c.begin("draw-order", "Usually the elements come off a stack, or a sample keeps the first colour that it is given.")
	c.add("shapes are drawn last to first", func(r *allowed.Rules) { r.Order = allowed.PrimitivesReversed })
	c.add("shapes are drawn last to first", func(r *allowed.Rules) { r.Order = allowed.ElementsReversed })

	c.begin("transform-order", "Usually the product is local × outer; with column vectors it must be outer × local.")
	reverse := func(symptom string, order allowed.TransformOrder) {
		c.add(symptom+" multiplied the other way round", func(r *allowed.Rules) { r.Transforms = order })
	}
	if c.holds.Transforms {
		reverse("the transforms of nested elements are", allowed.ReverseGroups)
		reverse("the transforms of elements and of the view are", allowed.ReverseGroups|allowed.ReverseView)
	}
	if c.holds.TransformLists {
		reverse("the transforms within an attribute are", allowed.ReverseLists)
		reverse("all transforms are", allowed.ReverseLists|allowed.ReverseGroups)
		reverse("all transforms, with the view's, are", allowed.ReverseLists|allowed.ReverseGroups|allowed.ReverseView)
	}
}

// seams comes late because it only ever allows more, and so no pixel can speak against it.
func (c *catalogue) seams() {
	c.begin("seams", "Usually every edge is tested with > or every edge with >=; the top-left rule gives a tie to just one side.")
	c.add("samples on a shared edge go to neither shape", func(r *allowed.Rules) { r.Gaps = true })
	if c.holds.Translucency {
		c.add("samples on a shared edge go to both shapes", func(r *allowed.Rules) { r.Overlaps = true })
		c.add("samples on a shared edge go to neither shape, or to both", func(r *allowed.Rules) { r.Gaps, r.Overlaps = true, true }).rare = true
	}
}

func (c *catalogue) omissions(framed bool) {
	if c.holds.Translucency {
		c.begin("", "The course's starter code does that.")
		c.add("opacity is ignored", func(r *allowed.Rules) { r.Opaque = true })
	}
	if c.holds.Wraps {
		c.begin("", "A texture's wrap attribute asks for it to repeat or to be mirrored.")
		c.add("every texture is clamped", func(r *allowed.Rules) { r.ClampAll = true })
	}
	if c.given.PerPixel && (c.holds.VertexColors || c.holds.Textures) {
		c.begin("", "It was asked to shade once a pixel, at its centre.")
		c.add("each sample is shaded on its own", func(r *allowed.Rules) { r.PerPixel = false })
	}
	if framed {
		c.begin("", "A course scene has one: four black lines, as docs/svg.md says.")
		c.add("the canvas has no frame", func(r *allowed.Rules) { r.NoFrame = true })
	}
}
