package verify

import (
	"image"
	"strings"
	"testing"

	"glview/cmd/glview/internal/report"
	"glview/cmd/glview/internal/suite"
	"glview/scene"
)

func TestALiftedWorkLimitReachesEachModeAndTheSavedCommand(t *testing.T) {
	s := &scene.Scene{Width: 9, Height: 9}
	for _, lifted := range []bool{false, true} {
		c := suite.BuiltIn()[0].With(scene.Options{NoWorkLimit: lifted}, image.Point{})
		if flags := report.Flags(s, c.Size, c.Modes[0].WithDefaults(s)); strings.Contains(flags, "--no-work-limit") != lifted {
			t.Errorf("lifted: %v, but the flags are %s", lifted, flags)
		}
	}
}
