package testenv

import (
	"path/filepath"
	"runtime"
	"testing"
)

// recorder notes how a test would have ended.
type recorder struct {
	testing.TB
	outcome string
}

func (r *recorder) end(outcome string) {
	r.outcome = outcome
	runtime.Goexit()
}

func (r *recorder) Skip(...any)          { r.end("skips") }
func (r *recorder) Skipf(string, ...any) { r.end("skips") }
func (r *recorder) Fatal(...any)         { r.end("fails") }

func TestWhereDataIsFound(t *testing.T) {
	const fetched, beside = "project/testdata/outside/", "shared/data/"
	for name, c := range map[string]struct {
		files               []string
		only, require, asks string
		want                string
	}{
		"fetched first":          {files: []string{fetched + "art", beside + "art"}, asks: "art", want: fetched + "art"},
		"then beside":            {files: []string{fetched + "art", beside + "exports"}, asks: "exports", want: beside + "exports"},
		"a named folder":         {files: []string{fetched + "art", "project/mine/art"}, only: "mine", asks: "art", want: "project/mine/art"},
		"and no other":           {files: []string{fetched + "art", beside + "art"}, only: "mine", asks: "art", want: "skips"},
		"absent":                 {asks: "art", want: "skips"},
		"absent and required":    {require: "1", asks: "art", want: "fails"},
		"not to be fetched":      {files: []string{fetched + ".list"}, require: "1", asks: "exports/a.svg", want: "skips"},
		"nor in a named folder":  {files: []string{fetched + ".list"}, only: "testdata/outside", require: "1", asks: "exports", want: "skips"},
		"lost from its own home": {files: []string{beside + "art"}, require: "1", asks: "exports", want: "fails"},
	} {
		t.Run(name, func(t *testing.T) {
			top := t.TempDir()
			for _, file := range append(c.files, "project/go.mod") {
				Save(t, filepath.Join(top, file), "")
			}
			t.Chdir(filepath.Join(top, "project"))
			t.Setenv("GLVIEW_DATA", c.only)
			t.Setenv("GLVIEW_REQUIRE_ALL", c.require)
			r, done := &recorder{TB: t}, make(chan struct{})
			go func() {
				defer close(done)
				r.outcome = filepath.ToSlash(Data(r, c.asks)[len(top)+1:])
			}()
			<-done
			if r.outcome != c.want {
				t.Errorf("got %s, want %s", r.outcome, c.want)
			}
		})
	}
}
