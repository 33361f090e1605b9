// Package svgwriter helps to write the SVG of the built-in suite, the examples and the benchmark's plot.
package svgwriter

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image"
	"image/png"
	"strconv"
	"strings"
)

// A Document is an SVG file being written, one element to a line.
type Document struct{ bytes.Buffer }

// New starts a document with a canvas of the given size.
func New(width, height int) *Document {
	d := new(Document)
	d.Add(fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d">`, width, height))
	return d
}

// Add writes the parts as one line.
func (d *Document) Add(parts ...string) { d.WriteString(strings.Join(parts, "") + "\n") }

// Finish closes the document and returns it.
func (d *Document) Finish() []byte {
	d.Add("</svg>")
	return d.Bytes()
}

// Polygon adds a filled polygon.
func (d *Document) Polygon(fill string, points ...float64) {
	d.Add(`<polygon fill="`, fill, `" points="`, Numbers(points...), `"/>`)
}

// Line adds a line, which in a course scene is a hairline.
func (d *Document) Line(stroke string, x1, y1, x2, y2 float64) {
	d.Add(fmt.Sprintf(`<line stroke=%q x1=%q y1=%q x2=%q y2=%q/>`, stroke, Numbers(x1), Numbers(y1), Numbers(x2), Numbers(y2)))
}

// Rect adds a filled rectangle. In a course scene, one of no size is a point.
func (d *Document) Rect(fill string, x, y, width, height float64) {
	d.Add(fmt.Sprintf(`<rect fill=%q x=%q y=%q width=%q height=%q/>`, fill, Numbers(x), Numbers(y), Numbers(width), Numbers(height)))
}

// Colortri adds a triangle with a colour at each corner.
func (d *Document) Colortri(points [6]float64, a, b, c [3]float64) {
	d.Add(`<colortri points="`, Numbers(points[:]...), `" colors="`, opaque(a, b, c), `"/>`)
}

// ColortriInDepth is Colortri with each corner's w.
func (d *Document) ColortriInDepth(points [6]float64, a, b, c, ws [3]float64) {
	d.Add(`<colortri points="`, Numbers(points[:]...), `" colors="`, opaque(a, b, c), `" ws="`, Numbers(ws[:]...), `"/>`)
}

func opaque(a, b, c [3]float64) string {
	return Numbers(a[:]...) + " 1 " + Numbers(b[:]...) + " 1 " + Numbers(c[:]...) + " 1"
}

// Textri adds a textured triangle.
func (d *Document) Textri(id string, points, uvs [6]float64) {
	d.Add(`<textri texid="`, id, `" points="`, Numbers(points[:]...), `" uvs="`, Numbers(uvs[:]...), `"/>`)
}

// TextriInDepth adds a textured triangle with each corner's w.
func (d *Document) TextriInDepth(id string, points, uvs [6]float64, ws [3]float64) {
	d.Add(`<textri texid="`, id, `" points="`, Numbers(points[:]...), `" uvs="`, Numbers(uvs[:]...), `" ws="`, Numbers(ws[:]...), `"/>`)
}

// WrappedTexture is Texture with a wrap.
func (d *Document) WrappedTexture(id string, img image.Image, wrap string) {
	d.Add(`<texture texid="`, id, `" wrap="`, wrap, `" filename="`, ImageURL(img), `"/>`)
}

// Texture declares a texture, embedded in the file.
func (d *Document) Texture(id string, img image.Image) {
	d.Add(`<texture texid="`, id, `" filename="`, ImageURL(img), `"/>`)
}

// Numbers writes numbers to a millionth, which is finer than snapping, with spaces between.
func Numbers(values ...float64) string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(value, 'f', 6, 64), "0"), ".")
	}
	return strings.Join(texts, " ")
}

// ImageURL returns a data: URL of an image as PNG.
func ImageURL(img image.Image) string {
	var file bytes.Buffer
	_ = png.Encode(&file, img) // Only an empty image fails, and the reader then says so.
	return DataURL("image/png", file.Bytes())
}

// DataURL returns a URL that holds a file.
func DataURL(mediaType string, file []byte) string {
	return "data:" + mediaType + ";base64," + base64.StdEncoding.EncodeToString(file)
}
