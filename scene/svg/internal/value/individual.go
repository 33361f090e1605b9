package value

import (
	"strings"

	"glview/scene"
)

// TranslateFunction turns the value of the translate property into a function of transform.
func TranslateFunction(text string) (string, bool) { return individual("translate", text) }

// ScaleFunction turns the value of the scale property into a function of transform.
func ScaleFunction(text string) (string, bool) { return individual("scale", text) }

// RotateFunction turns the value of the rotate property into a function of transform. Its axis must be z.
func RotateFunction(text string) (string, bool) {
	if strings.EqualFold(text, "none") {
		return "", true
	}
	angle := strings.Join(strings.Fields(text), " ")
	for _, axis := range [2]string{"z", "0 0 1"} {
		angle = strings.TrimSuffix(strings.TrimPrefix(angle, axis+" "), " "+axis)
	}
	_, ok := Angle(angle)
	return "rotate(" + angle + ")", ok
}

// individual keeps the first two of up to three values. The third is along z, which a flat picture does not show.
func individual(function, text string) (string, bool) {
	if strings.EqualFold(text, "none") {
		return "", true
	}
	s, kept, units := Scanner{Text: text}, text, Units{Font: 1, RootFont: 1, Canvas: scene.Point{X: 1, Y: 1}}
	for count := 0; !s.Done(); count++ {
		if count == 2 {
			kept = text[:s.pos]
		}
		if _, ok := s.Length(units); !ok || count == 3 {
			return "", false
		}
	}
	return function + "(" + kept + ")", true
}
