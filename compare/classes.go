package compare

import (
	"image"
	"image/color"
)

// Color returns the colour that stands for a class in Judgement.Picture. Only ClassWrong's is loud.
func (c Class) Color() color.RGBA {
	return map[Class]color.RGBA{
		ClassRounding: {58, 84, 128, 255},
		ClassEdge:     {64, 178, 168, 255},
		ClassLevel:    {134, 116, 196, 255},
		ClassWrong:    {255, 64, 64, 255},
		ClassUnjudged: {132, 132, 132, 255},
		ClassIgnored:  {0, 0, 0, 255},
	}[c]
}

// Picture shows each pixel's class over a dim copy of the reference. A square with few wrong pixels is tinted,
// so that a single one is seen. It returns nil for a Judgement that came with an error.
func (j Judgement) Picture() *image.RGBA {
	if j.classes == nil {
		return nil
	}
	var palette [ClassIgnored + 1]color.RGBA
	for class := range palette {
		palette[class] = Class(class).Color()
	}
	picture := image.NewRGBA(j.ours.Rect)
	const few = 2 * haloSide
	halos, wrongIn := map[image.Point]bool{}, map[image.Point]int{}
	for i, class := range j.classes.Classes {
		at := image.Pt(i%j.classes.Width, i/j.classes.Width)
		picture.SetRGBA(at.X, at.Y, palette[class])
		if Class(class) == ClassWrong {
			square := at.Div(haloSide)
			wrongIn[square]++
			halos[square] = wrongIn[square] <= few
		}
	}
	dimTheRest(picture, j.ours, halos)
	return picture
}
