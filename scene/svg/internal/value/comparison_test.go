package value

import "testing"

func TestMinMaxAndClamp(t *testing.T) {
	u := Units{Font: 10}
	for text, want := range map[string]Length{
		"min(3px, 1em, 2px)":              {Units: 2},
		"max(3px,1em)":                    {Units: 10},
		"clamp(1px, 1em, 4px)":            {Units: 4},
		"clamp(5px, 1px, 4px)":            {Units: 5},
		"calc(50% + min(1px + 2px, 9px))": {Units: 3, Percent: 50},
		"max(10%, 20%)":                   {Percent: 20},
	} {
		if got, ok := u.Length(text); !ok || got != want {
			t.Errorf("%s: got %v, %v, want %v", text, got, ok, want)
		}
	}
	for _, text := range []string{"min()", "min(1px,)", "max(1px", "clamp(1px, 2px)", "min(10%, 5px)"} {
		if got, ok := u.Length(text); ok {
			t.Errorf("%s is read as %v", text, got)
		}
	}
}
