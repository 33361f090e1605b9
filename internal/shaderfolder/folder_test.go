package shaderfolder

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"glview/internal/opengl"
	"glview/internal/testenv"
)

// These tests have a history of their own, so that the real shaders are free to change. A line is a word.

func lines(words string) string { return strings.ReplaceAll(words, " ", "\n") + "\n" }

func versionOf(name string, files map[string]string) version {
	mapped := fstest.MapFS{}
	for name, words := range files {
		mapped[name] = &fstest.MapFile{Data: []byte(lines(words))}
	}
	return version{name, mapped}
}

func testHistory() history {
	return history{
		versionOf("release one", map[string]string{
			"main.comp": `#include"a.glsl" main #include"gone.glsl" end #include"idle.glsl"`,
			"a.glsl":    "a b c d e f", "gone.glsl": "gone", "idle.glsl": "idle",
		}),
		versionOf("release two", map[string]string{"main.comp": `#include"a.glsl" main`, "a.glsl": "a b c d e F"}),
		versionOf("today", map[string]string{
			"main.comp": `#include"a.glsl" main #include"new.glsl"`,
			"a.glsl":    "top a b c d e F", "new.glsl": "new", "idle.glsl": "idle",
		}),
	}
}

// marked returns an a.glsl that was edited from the given lines.
func marked(base, words string) string {
	return lines(words) + markComment(fingerprint("a.glsl", strings.Fields(base))) + "\n"
}

type files = map[string]string

// folderOf makes the folder "d", in a new working folder.
func folderOf(t *testing.T, contents files) *Folder {
	t.Chdir(t.TempDir())
	if err := os.Mkdir("d", 0o777); err != nil {
		t.Fatal(err)
	}
	for name, content := range contents {
		testenv.Save(t, filepath.Join("d", name), content)
	}
	return reread(t)
}

func reread(t *testing.T) *Folder {
	f, err := read("d", testHistory())
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func expand(t *testing.T, f *Folder) (opengl.Source, string) {
	t.Helper()
	if err := f.Err(); err != nil {
		t.Fatal(err)
	}
	source, err := opengl.Expand(f, "main.comp")
	if err != nil {
		t.Fatal(err)
	}
	return source, strings.Join(strings.Fields(source.Text), " ")
}

func upgrade(t *testing.T, f *Folder) *Folder {
	u := f.Upgrade()
	for _, shader := range u.Write {
		testenv.Save(t, filepath.Join("d", shader.Name), string(shader.Content))
	}
	for _, name := range u.Remove {
		if err := os.Remove(filepath.Join("d", name)); err != nil {
			t.Fatal(err)
		}
	}
	return reread(t)
}

func TestWhatIsCompiledBeforeAndAfterAnUpgrade(t *testing.T) {
	const today = "top a b c d e F"
	for name, c := range map[string]struct {
		files         files
		want, warning string
	}{
		"untouched":             {files{"a.glsl": lines("a b c d e f"), "gone.glsl": "gone", "idle.glsl": "idle"}, today + " main new", "--upgrade"},
		"saved on Windows":      {files{"a.glsl": "\uFEFFa\r\nb\r\nc\r\nd\r\ne\r\nf"}, today + " main new", "--upgrade"},
		"edited":                {files{"a.glsl": lines("a b X d e f")}, "top a b X d e F main new", "a.glsl: your changes since release one"},
		"edited from the later": {files{"a.glsl": marked("a b c d e F", "a b c d e X")}, "top a b c d e X main new", "since release two"},
		"a line put back":       {files{"a.glsl": marked(today, "top a b c d e f")}, "top a b c d e f main new", ""},
		"every line put back":   {files{"a.glsl": marked(today, "a b c d e f")}, "a b c d e f main new", ""},
		"added after the mark":  {files{"a.glsl": marked(today, today) + "X"}, today + " X main new", ""},
		"copied from source":    {files{"a.glsl": lines("top a b c d e X")}, "top a b c d e X main new", ""},
		"from another build":    {files{"a.glsl": marked("p q", "p q")}, today + " main new", "--upgrade"},
		"an include of one's own": {
			files{"a.glsl": lines(`a b #include"lib/own.inc" c d e f`), "lib/own.inc": "own"}, "top a b own c d e F main new", "merged",
		},
		"a dropped file, still included": {
			files{"a.glsl": marked(today, `#include"gone.glsl"`), "gone.glsl": "gone"}, "gone main new", "",
		},
		"misspelt":         {files{"a.glsl": lines(today), "aa.glsl": "X", "a.glsl.txt": "X"}, today + " main new", "a.glsl.txt, aa.glsl"},
		"misplaced":        {files{"a.glsl": lines(today), "sub/a.glsl": "X"}, today + " main new", "sub/a.glsl"},
		"not shaders":      {files{"a.glsl": lines(today), "a.glsl~": "X", "a.svg": "X", "notes": "X", "before-upgrade/a.glsl": "X"}, today + " main new", ""},
		"an include cut":   {files{"main.comp": lines(`main #include"new.glsl"`), "a.glsl": lines("top a X")}, "main new", "not used"},
		"a name now taken": {files{"new.glsl": "own"}, today + " main own", "rename it"},
	} {
		t.Run(name, func(t *testing.T) {
			f := folderOf(t, c.files)
			warnings := strings.Join(f.Warnings(), "\n")
			if _, got := expand(t, f); got != c.want || !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "" {
				t.Errorf("got %q, with warnings %q", got, warnings)
			}
			f = upgrade(t, f)
			if _, got := expand(t, f); got != c.want {
				t.Errorf("after an upgrade, got %q", got)
			}
			if again := f.Upgrade(); len(again.Write)+len(again.Remove)+len(f.Outdated()) > 0 {
				t.Errorf("a second upgrade has work: %+v", again)
			}
		})
	}
}

func TestAnEditThatCannotTakeEffectIsAnError(t *testing.T) {
	for name, c := range map[string]struct {
		files        files
		want, stands string // the error, and what is left of it after an upgrade
	}{
		"a conflict":        {files{"a.glsl": lines("a b c d X Y")}, "d/a.glsl:5-6: conflict", "d/a.glsl:6-15: conflict"},
		"a removed line":    {files{"a.glsl": marked("a b c d e f", "a b c d e")}, "d/a.glsl:5: conflict", "delete the markers"},
		"a dropped file":    {files{"gone.glsl": "X"}, "d/gone.glsl: you changed this file, but", "d/gone.glsl"},
		"a file now unused": {files{"idle.glsl": "X"}, "d/idle.glsl: you changed this file, but", "d/idle.glsl"},
		"an unknown base":   {files{"a.glsl": marked("p q", "p X")}, "d/a.glsl: it was edited from a shader that", "d/a.glsl"},
		"only a stray file": {files{"aa.glsl": "X"}, "no shader has the name of aa.glsl", "aa.glsl"},
		"an empty folder":   {files{}, "d: it holds no shaders", "no shaders"},
	} {
		t.Run(name, func(t *testing.T) {
			f := folderOf(t, c.files)
			if err := f.Err(); err == nil || !strings.Contains(filepath.ToSlash(err.Error()), c.want) {
				t.Errorf("got %v", err)
			}
			if err := upgrade(t, f).Err(); err == nil || !strings.Contains(filepath.ToSlash(err.Error()), c.stands) {
				t.Errorf("after an upgrade, got %v", err)
			}
		})
	}
}

func TestMergedLinesAreTracedToTheirFiles(t *testing.T) {
	source, text := expand(t, folderOf(t, files{"a.glsl": marked("a b c d e f", "a") + lines("b X Y c d e f")}))
	for word, want := range map[string]struct {
		file string
		line int
	}{"top": {"built-in a.glsl", 1}, "a": {"d/a.glsl", 1}, "Y": {"d/a.glsl", 5}, "F": {"built-in a.glsl", 7}, "main": {"built-in main.comp", 2}} {
		file, line := source.Origin(slices.Index(strings.Fields(text), word) + 1)
		if filepath.ToSlash(file) != want.file || line != want.line {
			t.Errorf("%s is at %s:%d, want %v", word, file, line, want)
		}
	}
}

func TestAnUpgradeKeepsLineEndsAndEarlierBackups(t *testing.T) {
	const old = "\uFEFFa\r\nb\r\nX\r\nd\r\ne\r\nf\r\n"
	u := folderOf(t, files{"a.glsl": old, "gone.glsl": "gone", "before-upgrade/a.glsl": "older"}).Upgrade()
	if u.Backup != "before-upgrade-2" || len(u.Keep) != 2 || string(u.Keep[0].Content) != old || !slices.Equal(u.Remove, []string{"gone.glsl"}) {
		t.Errorf("%+v", u)
	}
	if got := string(u.Write[0].Content); !strings.HasPrefix(got, "\uFEFFtop\r\na\r\nb\r\nX\r\n") {
		t.Errorf("got %q", got)
	}
}

func TestTheFingerprintIsFixed(t *testing.T) {
	// printf 'a.glsl\none\ntwo' | sha256sum
	if got := fingerprint("a.glsl", []string{"one", "two"}); got != "a94c9361f6c4" {
		t.Error(got)
	}
}
