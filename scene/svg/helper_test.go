package svg_test

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/color"
	"image/png"
	"strings"
	"testing"

	"glview/cpu"
	"glview/scene"
	"glview/scene/svg"
)

// strip wraps elements in a canvas of four pixels in a row.
func strip(body string) string {
	return `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="1">` + body + "</svg>"
}

func read(t testing.TB, text string, o svg.Options) *svg.Document {
	t.Helper()
	doc, err := svg.Read(strings.NewReader(text), "test.svg", o)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func render(t testing.TB, s *scene.Scene, size image.Point) *image.RGBA {
	t.Helper()
	img := image.NewRGBA(image.Rectangle{Max: size})
	if err := cpu.New().Render(img, s, scene.Options{}); err != nil {
		t.Fatal(err)
	}
	return img
}

// pixels spells a scene's pixels: R, G and B for the primaries, K black, W white,
// a small letter for half opacity, a dot for nothing and a question mark for anything else.
func pixels(t testing.TB, s *scene.Scene) string {
	t.Helper()
	letters := map[[4]int]rune{
		{0, 0, 0, 0}: '.', {0, 0, 0, 4}: 'K', {4, 4, 4, 4}: 'W', {4, 0, 0, 4}: 'R', {0, 4, 0, 4}: 'G', {0, 0, 4, 4}: 'B',
		{0, 0, 0, 2}: 'k', {2, 0, 0, 2}: 'r', {0, 2, 0, 2}: 'g', {0, 0, 2, 2}: 'b',
	}
	var spelt strings.Builder
	for pix := render(t, s, s.Size()).Pix; len(pix) > 0; pix = pix[4:] {
		var quarters [4]int
		for i := range quarters {
			quarters[i] = (int(pix[i]) + 32) / 64
		}
		letter, known := letters[quarters]
		if !known {
			letter = '?'
		}
		spelt.WriteRune(letter)
	}
	return spelt.String()
}

func encodePNG(t testing.TB, img image.Image) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := png.Encode(&file, img); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

// redAndBlue returns a PNG file of two pixels.
func redAndBlue(t testing.TB) []byte {
	t.Helper()
	img := image.NewRGBA(image.Rect(0, 0, 2, 1))
	img.SetRGBA(0, 0, color.RGBA{R: 255, A: 255})
	img.SetRGBA(1, 0, color.RGBA{B: 255, A: 255})
	return encodePNG(t, img)
}

func dataURL(file []byte) string { return "data:;base64," + base64.StdEncoding.EncodeToString(file) }

// leaves returns the nodes that are not groups, in drawing order.
func leaves(nodes []scene.Node) []scene.Node {
	var all []scene.Node
	for _, node := range nodes {
		if g, ok := node.(*scene.Group); ok {
			all = append(all, leaves(g.Children)...)
		} else {
			all = append(all, node)
		}
	}
	return all
}
