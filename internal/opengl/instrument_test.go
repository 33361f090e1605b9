package opengl

import (
	"strings"
	"testing"
	"testing/fstest"
)

func TestOnlyWritesToBuffersAreChecked(t *testing.T) {
	for line, writes := range map[string]int{
		"a[i] = 1;": 1, "a[a[i]] |= 1;": 1, "a[i].b[2].c <<= 1;": 1, "a[i]++;": 1, "--a[i];": 1, "atomicOr( a[i], 1);": 1,
		"if (x) a[0] = 1; else a[a[1]++] = 2;": 3,

		"x = a[i];": 0, "a[i] == 1": 0, "a[i] <= 1": 0, "a[i] != 1": 0, "b[a[i]] = 1;": 0, "s.a[i] = 1;": 0, "data[i] = 1;": 0,
		"int a[2] = x;": 0, "// a[i] = 1;": 0, "/* a[i] = 1; */": 0, "a[i = 1;": 0,
	} {
		source, err := Expand(fstest.MapFS{"f": {Data: []byte("/* two\nlines */ buffer A { int a[]; };\n" + line)}}, "f")
		if err != nil {
			t.Fatal(err)
		}
		text, sites := checkWrites(source, nil)
		if len(sites) != writes || strings.Count(text, "a.length()") != writes || writes > 0 && sites[0].line != 3 {
			t.Errorf("%s: want %d writes on line 3; got %v in %s", line, writes, sites, text)
		}
	}
}
