package svg_test

import (
	"image"
	"image/draw"
	"path/filepath"
	"testing"

	"glview/internal/testenv"
	"glview/scene/svg"
)

// TestExports holds files in the manner of common editors to Chromium's pictures of them. Both are laid on white,
// and averaged over every square of 3×3 pixels, since the two spread an edge or a thin line over different pixels.
// No channel of any square may differ by more than the file's allowance.
func TestExports(t *testing.T) {
	for name, allowance := range map[string]int{
		"css-drop-shadow":        9,
		"drawio-dark":            0,
		"drawio-light-dark":      0,
		"excalidraw-font-face":   42, // hinting
		"exif-orientation":       2,
		"illustrator-font-names": 71, // hinting; another face would be off by 255
		"mermaid-html-labels":    35, // Chromium hints its glyphs; labels one pixel astray would be off by 95
		"root-transform":         2,
		"sketch-shadows":         15,
		"thin-lines":             5, // a missing rectangle would be off by 10
	} {
		t.Run(name, func(t *testing.T) {
			stem := filepath.Join(testenv.Data(t, "exports"), name)
			doc, err := svg.Load(stem+".svg", svg.Options{Strict: true})
			if err != nil {
				t.Fatal(err)
			}
			want := onWhite(testenv.PNG(t, stem+".png"))
			got := onWhite(render(t, doc.Scene, want.Rect.Size()))
			if off, at := worstSquare(got, want); off > allowance {
				t.Errorf("the square at %v is off by %d, want at most %d", at, off, allowance)
			}
		})
	}
}

func onWhite(img image.Image) *image.RGBA {
	flat := image.NewRGBA(img.Bounds())
	draw.Draw(flat, flat.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(flat, flat.Rect, img, image.Point{}, draw.Over)
	return flat
}

// worstSquare returns the largest difference between a channel's means over 3×3 pixels, and that square's corner.
func worstSquare(a, b *image.RGBA) (worst int, at image.Point) {
	for y := range a.Rect.Dy() - 2 {
		for x := range a.Rect.Dx() - 2 {
			for channel := range 3 {
				sum := 0
				for i := range 9 {
					offset := a.PixOffset(x+i%3, y+i/3) + channel
					sum += int(a.Pix[offset]) - int(b.Pix[offset])
				}
				if off := max(sum, -sum) / 9; off > worst {
					worst, at = off, image.Pt(x, y)
				}
			}
		}
	}
	return worst, at
}
