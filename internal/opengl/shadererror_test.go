package opengl

import (
	"testing"
	"testing/fstest"
)

func TestEachVendorsLogGetsTrueFilesAndLines(t *testing.T) {
	source, err := Expand(fstest.MapFS{
		"main.comp": {Data: []byte("#version 430\n#include \"a.glsl\"\n#include \"a.glsl\"\nlast")},
		"a.glsl":    {Data: []byte("one\r\n#include \"main.comp\"\r\nthree")},
	}, "main.comp", "N 1")
	if want := "#version 430\n#define N 1\none\nthree\nlast\n"; err != nil || source.Text != want {
		t.Fatalf("got %q, %v", source.Text, err)
	}
	for log, want := range map[string]string{
		"0:4(7): error: mesa":          "a.glsl:3: error: mesa",
		"0(5) : error C1008: nvidia":   "main.comp:4: error C1008: nvidia",
		"ERROR: 0:3: 'x' : amd":        "a.glsl:1: 'x' : amd",
		"something with no line in it": "main.comp: something with no line in it",
	} {
		if got := newShaderError(log, source, "main.comp").Error(); got != want {
			t.Errorf("%q became %q, want %q", log, got, want)
		}
	}
	_, err = Expand(fstest.MapFS{"main.comp": {Data: []byte("\n#include \"gone.glsl\"")}}, "main.comp")
	if want := `main.comp:2: cannot include "gone.glsl": file does not exist`; err == nil || err.Error() != want {
		t.Errorf("got %v", err)
	}
}
