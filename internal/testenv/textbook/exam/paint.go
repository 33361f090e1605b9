package exam

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math"
	"slices"
)

// paint returns the attributes of a fill or a stroke.
func (w *writer) paint(property string) string {
	return fmt.Sprintf(`%s="#%06x"%s`, property, w.IntN(1<<24), w.opacity(property))
}

func (w *writer) opacity(property string) string {
	if w.opaque || w.chance(0.4) {
		return ""
	}
	return fmt.Sprintf(` %s-opacity="%.2f"`, property, w.between(0.1, 0.95))
}

func (w *writer) fillAndStroke() string {
	if w.chance(0.3) {
		return w.paint("fill") + " " + w.paint("stroke")
	}
	return w.paint("fill")
}

// paintTriangles writes faces that share vertices: in one colour, in a colour each, with a colour at each vertex,
// or with a texture. They wind one way, the other way, or each its own.
func (w *writer) paintTriangles(vertices []point, faces [][3]int) {
	var write func(points string, face [3]int)
	opacity, ws := w.opacity("fill"), w.ws(vertices)
	switch w.IntN(7) {
	case 0:
		fill := w.paint("fill")
		write = func(points string, _ [3]int) { w.printf(`<polygon points="%s" %s/>`, points, fill) }
	case 1, 2:
		write = func(points string, _ [3]int) { w.printf(`<polygon points="%s" %s/>`, points, w.paint("fill")) }
	case 3, 4:
		var colors []string
		for range vertices {
			colors = append(colors, fmt.Sprintf("%.3f %.3f %.3f 1", w.Float64(), w.Float64(), w.Float64()))
		}
		write = func(points string, f [3]int) {
			w.printf(`<colortri points="%s" colors="%s %s %s"%s/>`, points, colors[f[0]], colors[f[1]], colors[f[2]], opacity+ws(f))
		}
	default:
		file, uvs := w.texture(), w.uvs(vertices)
		w.printf(`<texture texid="%s" filename="%[1]s"%s/>`, file, w.wrap(uvs))
		write = func(points string, f [3]int) {
			w.printf(`<textri texid="%s" points="%s" uvs="%s"%s/>`, file, points, list(uvs[f[0]], uvs[f[1]], uvs[f[2]]), opacity+ws(f))
		}
	}
	reversed := pick(w.Rand, 0, 0.5, 1)
	for _, face := range faces {
		if w.chance(reversed) {
			slices.Reverse(face[:])
		}
		write(list(vertices[face[0]], vertices[face[1]], vertices[face[2]]), face)
	}
}

// ws returns a function that gives a face's attribute of that name. They lie up to 3 or up to 50 times apart.
func (w *writer) ws(vertices []point) func(face [3]int) string {
	if w.depth == nil {
		return func([3]int) string { return "" }
	}
	ratio := pick(w.depth, 3.0, 3, 50)
	var ws []float64
	for range vertices {
		ws = append(ws, math.Pow(ratio, w.depth.Float64()))
	}
	return func(f [3]int) string { return fmt.Sprintf(` ws="%.3f %.3f %.3f"`, ws[f[0]], ws[f[1]], ws[f[2]]) }
}

// wrap returns a texture's attribute of that name, and spreads uvs over several repeats.
func (w *writer) wrap(uvs []point) string {
	if w.depth == nil || w.depth.IntN(3) == 0 {
		return ""
	}
	repeats, from := 1+3*w.depth.Float64(), pick(w.depth, -1.5, -1.5, 30)
	for i, uv := range uvs {
		uvs[i] = point{from + repeats*uv.x, from + repeats*uv.y}
	}
	return fmt.Sprintf(` wrap="%s"`, pick(w.depth, "repeat", "mirror"))
}

// uvs map a texture at random onto a lone triangle, and evenly onto a mesh, where they may pass its edges.
func (w *writer) uvs(vertices []point) []point {
	uvs := make([]point, len(vertices))
	angle := pick(w.Rand, 0, w.between(0, 2*math.Pi))
	scaleU, scaleV := w.between(0.4, 2)/w.width, w.between(0.4, 2)/w.width
	middle := vertices[len(vertices)/2]
	for i, p := range vertices {
		turned := point{}.towards(angle, p.x-middle.x).towards(angle+math.Pi/2, p.y-middle.y)
		uvs[i] = point{0.5 + turned.x*scaleU, 0.5 + turned.y*scaleV}
		if len(vertices) == 3 {
			uvs[i] = point{w.Float64(), w.Float64()}
		}
	}
	return uvs
}

// texture makes up an image, smooth, noisy or chequered, and returns its file's name.
// The small ones are magnified in a picture, and the large ones minified.
func (w *writer) texture() string {
	side := func() int { return pick(w.Rand, 2, 4, 8, 16, 64, 128, 256, 3, 7, 25, 100, 201) }
	width := side()
	picture := image.NewNRGBA(image.Rect(0, 0, width, pick(w.Rand, width, side())))
	var waves [3][3]float64
	for i := range waves {
		waves[i] = [3]float64{w.between(-12, 12), w.between(-12, 12), w.between(0, 2*math.Pi)}
	}
	kind, square := w.IntN(3), 1+w.IntN(9)
	translucent := !w.opaque && w.chance(0.2)
	for y := range picture.Rect.Dy() {
		for x := range width {
			var rgb [3]uint8
			for i, wave := range waves {
				smooth := uint8(127.5 + 127*math.Sin(wave[0]*float64(x)/float64(width)+wave[1]*float64(y)/float64(picture.Rect.Dy())+wave[2]))
				chequered := smooth/4 + uint8((x/square+y/square)%2*190)
				rgb[i] = [3]uint8{smooth, uint8(w.IntN(256)), chequered}[kind]
			}
			texel := color.NRGBA{rgb[0], rgb[1], rgb[2], 255}
			if translucent {
				texel.A = 255 - rgb[1]
			}
			picture.SetNRGBA(x, y, texel)
		}
	}
	var file bytes.Buffer
	_ = (&png.Encoder{CompressionLevel: png.NoCompression}).Encode(&file, picture) // A buffer cannot fail.
	name := fmt.Sprintf("texture%d.png", len(w.files))
	w.files[name] = file.Bytes()
	return name
}
