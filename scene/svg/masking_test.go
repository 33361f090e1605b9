package svg_test

import (
	"testing"

	"glview/scene/svg"
)

func TestClipPaths(t *testing.T) {
	const (
		clipped = `<rect width="4" height="1" clip-path="url(#a)"/>`
		nested  = `d="M0 0H4V1H0zM1 0H2V1H1z"`
		first   = `<rect width="1" height="1"/>`
	)
	for name, c := range map[string]struct{ body, want string }{
		"user space by default":    {`<clipPath id="a"><rect width="2" height="1"/></clipPath><rect x="1" width="3" height="1" clip-path="url(#a)"/>`, ".K.."},
		"units of the box":         {`<clipPath id="a" clipPathUnits="objectBoundingBox"><rect x=".5" width="1" height="1"/></clipPath>` + clipped, "..KK"},
		"children unite":           {`<clipPath id="a">` + first + `<rect x="2" width="1" height="1"/></clipPath>` + clipped, "K.K."},
		"no child hides all":       {`<clipPath id="a"/>` + clipped, "...."},
		"a hidden child":           {`<clipPath id="a">` + first + `<rect width="4" height="1" visibility="hidden"/></clipPath>` + clipped, "K..."},
		"paint plays no part":      {`<clipPath id="a"><rect width="1" height="1" fill="none" stroke="red" stroke-width="4"/></clipPath>` + clipped, "K..."},
		"clip-rule":                {`<clipPath id="a"><path clip-rule="evenodd" ` + nested + `/></clipPath>` + clipped, "K.KK"},
		"fill-rule plays no part":  {`<clipPath id="a"><path fill-rule="evenodd" ` + nested + `/></clipPath>` + clipped, "KKKK"},
		"its own transform":        {`<clipPath id="a" transform="translate(2)">` + first + `</clipPath>` + clipped, "..K."},
		"its user's transform":     {`<clipPath id="a">` + first + `</clipPath><rect width="4" height="1" transform="translate(1)" clip-path="url(#a)"/>`, ".K.."},
		"a missing one is ignored": {clipped, "KKKK"},
		"a clip of its own": {`<clipPath id="b"><rect x="1" width="3" height="1"/></clipPath>` +
			`<clipPath id="a" clip-path="url(#b)"><rect width="3" height="1"/></clipPath>` + clipped, ".KK."},
	} {
		t.Run(name, func(t *testing.T) { expectStrip(t, c.body, c.want) })
	}
}

func TestMasks(t *testing.T) {
	const (
		masked = `<rect width="4" height="1" mask="url(#a)"/>`
		white  = `<rect x="-9" width="99" height="1" fill="white"/>`
	)
	for name, c := range map[string]struct{ body, want string }{
		"grey":                        {`<mask id="a"><rect width="2" height="1" fill="gray"/></mask>` + masked, "kk.."},
		"translucent white":           {`<mask id="a"><rect width="2" height="1" fill="white" opacity=".5"/></mask>` + masked, "kk.."},
		"by alpha":                    {`<mask id="a" mask-type="alpha"><rect width="2" height="1" opacity=".5"/></mask>` + masked, "kk.."},
		"no child hides all":          {`<mask id="a"/>` + masked, "...."},
		"a region in the box":         {`<mask id="a" x=".25" width=".5">` + white + `</mask>` + masked, ".KK."},
		"a region in user space":      {`<mask id="a" maskUnits="userSpaceOnUse" x="2" width="1">` + white + `</mask>` + masked, "..K."},
		"content in units of the box": {`<mask id="a" maskContentUnits="objectBoundingBox"><rect width=".75" height="1" fill="white"/></mask>` + masked, "KKK."},
		// The box is 10 wide and the stroke reaches far past it.
		"a tenth before the box": {`<mask id="a">` + white + `</mask><rect x="2" width="10" height="1" stroke="black" stroke-width="9" mask="url(#a)"/>`, ".KKK"},
		"a tenth after the box":  {`<mask id="a">` + white + `</mask><rect x="-8" width="10" height="1" stroke="black" stroke-width="9" mask="url(#a)"/>`, "KKK."},
		"a mask of its own":      {`<mask id="b" x=".5">` + white + `</mask><mask id="a" mask="url(#b)">` + white + `</mask>` + masked, "..KK"},
	} {
		t.Run(name, func(t *testing.T) { expectStrip(t, c.body, c.want) })
	}
}

func expectStrip(t *testing.T, body, want string) {
	t.Helper()
	if got := pixels(t, read(t, strip(body), svg.Options{}).Scene); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
